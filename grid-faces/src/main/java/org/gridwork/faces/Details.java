package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.LoadedPage;

/** The rows of a grid whose detail template is open. */
record Details(Occurrence occurrence) {
    private static final String OPEN = "openDetails";
    /** They stay open across pages, so the oldest must close at some point. */
    private static final int MAX_OPEN = 1_000;

    boolean isAnyOpen() {
        return !occurrence.state().attributes().kept(OPEN).get().isEmpty();
    }

    Predicate<Item> open() {
        Set<String> keys = Set.copyOf(occurrence.state().attributes().kept(OPEN).get());
        return item -> item.key() != null && keys.contains(item.key().text());
    }

    void toggle(DataKey key) {
        List<String> keys =
                new ArrayList<>(occurrence.state().attributes().kept(OPEN).get());
        if (!keys.remove(key.text())) {
            keys.add(key.text());
        }
        occurrence.state().attributes().kept(OPEN).set(keys.subList(Math.max(0, keys.size() - MAX_OPEN), keys.size()));
    }

    /** In another order or under another filter, a position is another row's. */
    void closeIfMoved(LoadedPage view) {
        Shown shown = occurrence.shown();
        if (!view.keyed()
                && shown != null
                && !(shown.sort().equals(view.state().sort()) && shown.filter().equals(view.filter()))) {
            occurrence.state().attributes().kept(OPEN).set(List.of());
        }
    }

    String rowId(Item item) {
        return occurrence.prefixOf(requireNonNull(item.key())) + "gw-detail";
    }

    void writeButton(Markup out, Item item, boolean isOpen) {
        out.commands()
                .start(Command.TOGGLE_DETAIL, "")
                .attribute("class", "gw-expand")
                .attribute("aria-label", out.captions().get("details"))
                .attribute("aria-expanded", Boolean.toString(isOpen))
                .attribute("aria-controls", isOpen ? rowId(item) : "")
                .end("button");
    }

    void fill(TableSlots slots, Template detail) {
        Predicate<Item> isOpen = open();
        slots.rowsTakeCommands();
        slots.leadingCell((out, item) -> {
            if (item.type().isRow() && !item.isNew()) {
                writeButton(out, item, isOpen.test(item));
            }
        });
        slots.afterRow((out, item, width) -> {
            if (isOpen.test(item)) {
                out.start("tr")
                        .attribute("id", rowId(item))
                        .attribute("class", "gw-detail")
                        .start("td")
                        .attribute("colspan", Integer.toString(width));
                out.content(detail, null);
                out.end("td").end("tr");
            }
        });
    }
}
