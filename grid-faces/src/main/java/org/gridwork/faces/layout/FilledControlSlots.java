package org.gridwork.faces.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.item.Item;
import org.gridwork.faces.html.Scripts;
import org.gridwork.faces.markup.CommandWriter;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.state.LoadedPage;

/** What the features have put around a control's rows for one response. */
final class FilledControlSlots implements ControlSlots {
    final List<Block> above = new ArrayList<>();
    final List<Block> below = new ArrayList<>();
    final List<Consumer<Markup>> notices = new ArrayList<>();
    final Map<String, Supplier<String>> forScript = new LinkedHashMap<>();
    final List<Function<Markup, String>> announcements = new ArrayList<>();
    private final LoadedPage page;
    private final Markup out;
    private final List<Item> before = new ArrayList<>();
    private final List<Item> after = new ArrayList<>();

    final Set<String> scripts = new LinkedHashSet<>();
    boolean takesCommands;
    boolean holdsEnter;
    boolean keepsFocus;

    FilledControlSlots(LoadedPage page, Markup out) {
        this.page = page;
        this.out = out;
    }

    /** A body's items between those of the features. None if the body has none. */
    List<Item> around(List<Item> items) {
        return items.isEmpty()
                ? items
                : Stream.of(before, items, after).flatMap(List::stream).toList();
    }

    @Override
    public LoadedPage page() {
        return page;
    }

    @Override
    public void above(Block block) {
        above.add(block);
    }

    @Override
    public void below(Block block) {
        below.add(block);
    }

    @Override
    public void itemsAround(Item first, Item last) {
        before.add(first);
        after.add(last);
    }

    @Override
    public void notice(Consumer<Markup> notice) {
        notices.add(notice);
    }

    @Override
    public void takesCommands() {
        takesCommands = true;
    }

    @Override
    public void holdsEnter() {
        holdsEnter = true;
    }

    @Override
    public void keepsFocus() {
        keepsFocus = true;
    }

    @Override
    public void script(String name) {
        scripts.add(name);
    }

    @Override
    public void stylesheet(String name) {
        scripts.add(name + Scripts.STYLESHEET);
    }

    @Override
    public void tellScript(String attribute, Supplier<String> value) {
        forScript.put(attribute, value);
    }

    @Override
    public void announce(Function<Markup, String> text) {
        announcements.add(text);
    }

    @Override
    public void links(CommandWriter.Links links) {
        out.commands().useLinks(links);
    }

    @Override
    public void markButtons(String command, String attribute) {
        out.commands().mark(command, attribute);
    }

    @Override
    public void editors(Markup.Editors editors) {
        out.useEditors(editors);
    }
}
