package org.gridwork.faces.feature.selecting;

import static java.util.Objects.requireNonNull;

import org.gridwork.core.command.Command;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.LoadedPage;

/** Writes the tick boxes or radio buttons of one page, and the count of selected rows. */
record SelectionRenderer(PlacedControl control, RowScope scope, MultipleSelection selection, LoadedPage page) {
    /** Each ticked box is a parameter, and Tomcat takes 1,000 of those for a whole form. */
    private static final int MOST_BOXES = 250;

    /** The toolbar keeps room for a count as wide as this one. */
    private static final int WIDE_COUNT = 8_888;

    /** Whether a page is so long that its checkboxes are buttons, each of which sends a Select. */
    private boolean usesButtons() {
        return page.items().size() > MOST_BOXES;
    }

    private void writeInput(Markup out, SelectionMode mode, Item item) {
        DataKey key = requireNonNull(item.key());
        if (mode == SelectionMode.MULTIPLE && usesButtons()) {
            writeButton(out, Command.SELECT, Boolean.toString(item.selected()), "selectRow");
            return;
        }
        out.start("input")
                .attribute("type", mode == SelectionMode.SINGLE ? "radio" : "checkbox")
                .attribute("id", control.prefixOf(key) + "gw-select")
                .attribute("name", TickDecoder.inputName(control))
                .attribute("value", key.token())
                .attribute("checked", item.selected() ? "checked" : "")
                .attribute("autocomplete", "off")
                .attribute("aria-label", out.captions().get("selectRow"))
                .attribute("data-gw-selects", control.clientId());
        out.commands().writeAjax(control.component(), Command.SELECT);
        out.commands().describedByRow().end("input");
    }

    private void writePageButton(Markup out, LoadedPage view) {
        long selected = view.items().stream().filter(Item::selected).count();
        writeButton(
                out,
                Command.SELECT_PAGE,
                selected == 0
                        ? "false"
                        : selected == MultipleSelection.keysOf(view.items()).size() ? "true" : "mixed",
                "selectPage");
    }

    private static void writeButton(Markup out, String command, String checked, String caption) {
        out.commands()
                .start(command, "")
                .attribute("class", "gw-check")
                .attribute("role", "checkbox")
                .attribute("aria-checked", checked)
                .attribute("aria-label", out.captions().get(caption))
                .end("button");
    }

    /** The count has its room before it appears, so that the first tick moves no row. */
    private void writeCount(Markup out) {
        if (!usesButtons()) {
            out.hidden(
                    TickDecoder.inputName(control), "0"); // tells a page with no tick from a form that lacks the grid
        }
        int count = scope.outside(selection::keys).keys().size();
        String clear = out.captions().get("clearSelection");
        out.start("div")
                .attribute("class", "gw-selection")
                .attribute("data-gw-room", out.captions().get("selected", out.number(WIDE_COUNT)) + " " + clear);
        if (count > 0) {
            out.start("div")
                    .start("span")
                    .attribute("class", "gw-count")
                    .text(out.captions().get("selected", out.number(count)));
            out.end("span");
            out.button(Button.of(clear, Command.CLEAR_SELECTION));
            out.end("div");
        }
        out.end("div");
    }

    void fill(TableSlots slots, SelectionMode mode) {
        slots.rowsTakeCommands();
        slots.leadingCell((out, item) -> {
            out.commands().requireForm();
            if (item.type().isRow() && !item.isNew()) {
                writeInput(out, mode, item);
            } else if (item.type() == ItemType.HEADER && mode == SelectionMode.MULTIPLE) {
                writePageButton(out, slots.page());
            }
        });
        if (mode == SelectionMode.MULTIPLE) {
            slots.toolbar(TableSlots.ToolbarPlace.MIDDLE, this::writeCount);
        }
    }
}
