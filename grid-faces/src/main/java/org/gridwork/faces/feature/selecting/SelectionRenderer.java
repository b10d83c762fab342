package org.gridwork.faces.feature.selecting;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import java.util.Set;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.LoadedPage;

/**
 * Writes the tick boxes or radio buttons of one page, and the count of selected rows.
 *
 * @param open the rows that can be selected
 * @param picks whether a click on a row selects it
 */
record SelectionRenderer(PlacedControl control, LoadedPage page, SelectionMode mode, Set<DataKey> open, boolean picks) {
    /** Each ticked box is a parameter, and Tomcat takes 1,000 of those for a whole form. */
    private static final int MOST_BOXES = 250;

    /** The toolbar keeps room for a count as wide as this one. */
    private static final int WIDE_COUNT = 8_888;

    /** Whether a page is so long that its checkboxes are buttons, each of which sends a Select. */
    static boolean usesButtons(LoadedPage page, SelectionMode mode) {
        return mode == SelectionMode.MULTIPLE && page.items().size() > MOST_BOXES;
    }

    private void writeInput(Markup out, Item item) {
        DataKey key = requireNonNull(item.key());
        if (usesButtons(page, mode) && open.contains(key)) {
            startBox(out, Command.SELECT, Boolean.toString(item.selected()), "selectRow");
            out.attribute("data-gw-ticks", "row").end("button");
            return;
        }
        out.start("input")
                .attribute("type", mode == SelectionMode.SINGLE ? "radio" : "checkbox")
                .attribute("id", control.prefixOf(key) + "gw-select")
                .attribute("name", TickDecoder.inputName(control))
                .attribute("value", key.token())
                .attribute("checked", item.selected() ? "checked" : "")
                .attribute("disabled", open.contains(key) ? "" : "disabled")
                .attribute("autocomplete", "off")
                .attribute("aria-label", out.captions().get("selectRow"))
                .attribute("data-gw-selects", control.clientId());
        out.commands().writeAjax(control.component(), Command.SELECT);
        out.commands().describedByRow().end("input");
    }

    /** What a click on the row presses. It shows only with JavaScript off. */
    private static void writePick(Markup out) {
        out.commands()
                .start(Command.SELECT, "")
                .attribute("class", "gw-link gw-select-row")
                .text(out.captions().get("select"));
        out.end("button");
    }

    private void writePageBox(Markup out) {
        long selected = page.items().stream().filter(Item::selected).count();
        startBox(
                out,
                Command.SELECT_PAGE,
                selected == 0 ? "false" : selected == open.size() ? "true" : "mixed",
                "selectPage");
        out.attribute("data-gw-ticks", "page").end("button");
    }

    private static void startBox(Markup out, String command, String checked, String caption) {
        out.commands()
                .start(command, "")
                .attribute("class", "gw-check")
                .attribute("role", "checkbox")
                .attribute("aria-checked", checked)
                .attribute("aria-label", out.captions().get(caption));
    }

    /**
     * The count has its room before it appears, so that the first tick moves no row.
     *
     * @param count empty if all rows are selected, and their number is not known
     * @param leftOut how many of all those are not
     */
    void writeCount(Markup out, OptionalLong count, int leftOut) {
        if (!usesButtons(page, mode)) {
            // It tells a page with no tick from a form that lacks the grid.
            out.hidden(TickDecoder.inputName(control), "0");
        }
        String clear = out.captions().get("clearSelection");
        boolean none = count.equals(OptionalLong.of(0));
        out.start("div")
                .attribute("class", "gw-selection")
                .attribute("data-gw-room", out.captions().get("selected", out.number(WIDE_COUNT)) + " " + clear)
                .attribute("data-gw-count", count.isPresent() ? Long.toString(count.getAsLong()) : "")
                .attribute("data-gw-caption", out.captions().get("selected"))
                .attribute(
                        "data-gw-locale",
                        control.context().getViewRoot().getLocale().toLanguageTag());
        out.start("div").attribute("hidden", none ? "hidden" : "");
        if (!none) {
            out.start("span")
                    .attribute("class", "gw-count")
                    .text(
                            count.isPresent()
                                    ? out.captions().get("selected", out.number(count.getAsLong()))
                                    : out.captions()
                                            .get(leftOut == 0 ? "allSelected" : "allSelectedBut", out.number(leftOut)));
            out.end("span");
        }
        out.button(Button.of(clear, Command.CLEAR_SELECTION));
        out.end("div").end("div");
    }

    static void writeSelectAll(Markup out, OptionalLong count) {
        if (!count.equals(OptionalLong.of(0))) {
            out.button(Button.of(
                    count.isPresent()
                            ? out.captions().get("selectAll", out.number(count.getAsLong()))
                            : out.captions().get("selectAllRows"),
                    Command.SELECT_ALL));
        }
    }

    void fillCells(TableSlots slots) {
        slots.rowsTakeCommands();
        slots.leadingCell((out, item) -> {
            out.commands().requireForm();
            if (item.type().isRow() && !item.isNew()) {
                writeInput(out, item);
                if (picks && open.contains(item.key()) && item.type() != ItemType.EDIT_ITEM) {
                    writePick(out);
                }
            } else if (item.type() == ItemType.HEADER && mode == SelectionMode.MULTIPLE) {
                writePageBox(out);
            }
        });
    }
}
