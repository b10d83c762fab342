package org.gridwork.faces.markup;

import static java.util.Objects.requireNonNull;
import static org.gridwork.faces.commands.CommandKind.Trait.DOWNLOADS;
import static org.gridwork.faces.commands.CommandKind.Trait.EXTENDS;

import jakarta.faces.component.UIComponent;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Offer;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandKinds;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.html.Scripts;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.state.LoadedPage;
import org.jspecify.annotations.Nullable;

/** Writes a control's buttons and links. Every one goes through here, so what is recorded is what was written. */
@Internal
public final class CommandWriter {
    private final PlacedControl control;
    private final Html out;
    private final CommandKinds kinds;
    private final AjaxTags ajax;
    private final boolean inForm;
    private final Set<String> scripts = new HashSet<>();
    /** Names of commands, by the attribute that their buttons get. */
    private final Map<String, String> marks = new HashMap<>();

    private final OfferedCommands offers = new OfferedCommands();

    private @Nullable Links links;
    private @Nullable LoadedPage page;
    private String source = "";
    private boolean namesRows;

    /** Where commands that only change what is shown lead, if they are links. */
    public interface Links {
        /** {@code extended} is true for a click with Shift. */
        String after(Command command, boolean extended);
    }

    CommandWriter(PlacedControl control, Html out, CommandKinds kinds, AjaxTags ajax) {
        this.control = control;
        this.out = out;
        this.kinds = kinds;
        this.ajax = ajax;
        inForm = control.isInForm();
    }

    public void useLinks(Links targets) {
        links = targets;
    }

    /** From now on, an order that this page's rows cannot have is refused. */
    public void checkOrdersAgainst(LoadedPage rendered) {
        page = rendered;
    }

    /** From now on, in rows that are not being edited, the buttons of a command without an argument have an attribute. */
    public void mark(String name, String attribute) {
        marks.put(attribute, name);
    }

    public OfferedCommands offers() {
        return offers;
    }

    public boolean isInForm() {
        return inForm;
    }

    public void requireForm() {
        if (!inForm) {
            control.requireForm();
        }
    }

    /** Says on behalf of which component id the next buttons are written; empty for the control. */
    public void source(String id) {
        source = id;
    }

    public String source() {
        return source;
    }

    private Item item() {
        return requireNonNull(control.current());
    }

    /** Starts a button that raises a command for the current item, and skips validation. */
    public Html start(String name, String argument) {
        return start(name, argument, false);
    }

    public Html start(String name, String argument, boolean causesValidation) {
        requireForm();
        out.start("button");
        return offer(control.component(), source, name, argument, causesValidation);
    }

    /** Makes the started button a submit button of this control. One that skips validation skips the browser's too. */
    public Html submits(String value, boolean validates) {
        return out.attribute("type", "submit")
                .attribute("name", control.clientId())
                .attribute("value", value)
                .attribute("formnovalidate", validates ? "" : "formnovalidate");
    }

    /** Makes the started button raise a command for the current item, and records the offer. */
    public Html offer(UIComponent origin, String by, String name, String argument, boolean causesValidation) {
        Offer offer = record(by, name, argument, causesValidation);
        submits(offers.valueOf(item(), offer), offer.validates());
        nameOffer(name, argument);
        tellScript(name);
        if (!marks.isEmpty() && argument.isEmpty() && item().type().isRow() && item().type() != ItemType.EDIT_ITEM) {
            marks.forEach((attribute, marked) ->
                    out.attribute(attribute, marked.equalsIgnoreCase(name) ? marked.toLowerCase(Locale.ROOT) : ""));
        }
        writeAjax(origin, name);
        return describedByRow();
    }

    /** Gives the started element the scripts that the control uses. */
    public void nameScripts(Collection<String> names) {
        scripts.addAll(names);
        out.attribute(Scripts.ATTRIBUTE, Scripts.value(control.context(), names));
    }

    /** For an application's scripts. A row tells its buttons from other rows', so its arguments stay on the server. */
    private void nameOffer(String name, String argument) {
        out.attribute("data-gw-offer", name)
                .attribute("data-gw-argument", item().type().isRow() ? "" : argument);
    }

    /** Tells the script which built-in command the started element stands for, if any. A template may offer one whose feature is off. */
    private void tellScript(String name) {
        String script = kinds.of(name).script();
        if (!script.isEmpty()) {
            out.attribute("data-gw-does", name.toLowerCase(Locale.ROOT));
            if (!scripts.contains(script)) {
                nameScripts(List.of(script));
            }
        }
    }

    /** Gives the started element the settings of the {@code f:ajax} that applies to a command. */
    public void writeAjax(UIComponent origin, String name) {
        ajax.writeAttributes(origin, name, out::attribute);
    }

    private Offer record(String by, String name, String argument, boolean causesValidation) {
        Item item = item();
        Offer offer = new Offer(item.key() == null ? item.type() : ItemType.ITEM, by, name, argument, causesValidation);
        offers.add(item, offer);
        return offer;
    }

    /**
     * Starts the element for a command that only changes what is shown, and gives its name. Where the control uses links it is one,
     * which within a form the script sends as a command.
     */
    public String startNavigation(String name, String argument) {
        CommandKind kind = kinds.of(name);
        if (links == null || (inForm && kind.has(DOWNLOADS))) {
            start(name, argument);
            return "button";
        }
        Command command = new Command(name, argument, null);
        out.start("a").attribute("href", links.after(command, false)).attribute("rel", "nofollow");
        nameOffer(name, argument);
        tellScript(name);
        out.attribute("data-gw-name", control.clientId())
                .attribute("data-gw-extended", kind.has(EXTENDS) ? links.after(command, true) : "")
                .attribute(
                        "data-gw-command", inForm ? offers.valueOf(item(), record(source, name, argument, false)) : "");
        writeAjax(control.component(), name);
        return "a";
    }

    /** Refuses an argument that a built-in command cannot take, before anybody clicks. */
    public void check(String name, String argument) {
        Command.check(name, argument, order -> {
            if (page != null) {
                page.check(order);
            }
        });
    }

    /** From now on each row has an element from {@link #namingRow}. */
    public void namesRows() {
        namesRows = true;
    }

    /** Makes the started element the one whose text says which row a button is for. */
    public Html namingRow() {
        return out.attribute("id", rowNameId());
    }

    public Html describedByRow() {
        return namesRows && item().type().isRow() ? out.attribute("aria-describedby", rowNameId()) : out;
    }

    private String rowNameId() {
        return control.prefixOf(requireNonNull(item().key())) + "gw-name";
    }

    /** A button for a value that is on offer already. */
    public void repeat(String value, String caption) {
        out.start("button");
        submits(value, false).attribute("class", "gw-push").text(caption);
        out.end("button").text(" ");
    }
}
