package org.gridwork.faces.feature.selecting;

import jakarta.faces.component.UIComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.column.ButtonColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.EditCommandColumn;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.view.ComponentTree;

/**
 * {@code rowClickCommand} and {@code rowDoubleClickCommand}. A click presses a button in its row, which also serves the keyboard, and
 * a browser with JavaScript off. Where no column has that button, a leading cell does.
 */
record RowClicks(PlacedControl control, ShownColumns columns) {
    private static final String CLICK = "rowClickCommand";
    private static final String DOUBLE_CLICK = "rowDoubleClickCommand";
    private static final String SCRIPT = "clicking";
    private static final Map<String, String> CAPTIONS =
            Map.of("select", "select", "edit", "edit", "delete", "deleteRow", "toggledetail", "details");

    private String command(String attribute) {
        return control.settings().text(attribute).strip();
    }

    boolean select() {
        return Stream.of(CLICK, DOUBLE_CLICK).map(this::command).anyMatch(Command.SELECT::equalsIgnoreCase);
    }

    void fill(ControlSlots slots) {
        mark(slots, CLICK, "data-gw-click");
        mark(slots, DOUBLE_CLICK, "data-gw-double");
    }

    private void mark(ControlSlots slots, String attribute, String mark) {
        String name = command(attribute);
        if (!name.isEmpty()) {
            control.settings().checking(attribute, () -> Command.check(name, "", order -> {}));
            slots.markButtons(name, mark);
            slots.script(SCRIPT);
            slots.stylesheet("clickable");
        }
    }

    /** {@code hasBoxes} tells whether the cell of tick boxes or radio buttons has the button for Select. */
    void fill(TableSlots slots, boolean hasBoxes) {
        String click = command(CLICK);
        String twice = command(DOUBLE_CLICK);
        List<String> lacking = click.isEmpty() && twice.isEmpty()
                ? List.of()
                : Stream.of(click, twice.equalsIgnoreCase(click) ? "" : twice)
                        .filter(name -> !name.isEmpty() && !(hasBoxes && name.equalsIgnoreCase(Command.SELECT)))
                        .filter(name -> !isOffered(name, slots.shownColumns()))
                        .toList();
        if (!lacking.isEmpty()) {
            slots.rowsTakeCommands();
            slots.leadingCell((out, item) -> {
                out.commands().requireForm();
                if (item.type().isRow()) {
                    out.start("span").attribute("class", "gw-clicks");
                    lacking.forEach(name -> writeButtons(out, item, name));
                    out.end("span");
                }
            });
        }
    }

    private void writeButtons(Markup out, Item item, String name) {
        if (item.type() == ItemType.EDIT_ITEM) {
            // The row needs a way out of the editor that a click has opened.
            if (name.equalsIgnoreCase(Command.EDIT)) {
                out.button(Button.of(out.captions().get("update"), Command.UPDATE));
                out.button(Button.of(out.captions().get("cancel"), Command.CANCEL));
            }
        } else if (!name.equalsIgnoreCase(Command.SELECT) || new Selectable(control).allows(item.row())) {
            String caption = CAPTIONS.get(name.toLowerCase(Locale.ROOT));
            out.button(Button.of(caption == null ? name : out.captions().get(caption), name));
        }
    }

    private boolean isOffered(String name, List<Column> shown) {
        return (name.equalsIgnoreCase(Command.TOGGLE_DETAIL)
                        && TemplateKind.DETAIL.in(control.settings()).isPresent())
                || shown.stream().anyMatch(column -> offers(column, name));
    }

    /** A name that is an expression may differ from row to row, and so does not count. */
    private boolean offers(Column column, String name) {
        ColumnComponent tag = columns.tagOf(column).orElse(null);
        if (column instanceof EditCommandColumn) {
            return name.equalsIgnoreCase(Command.EDIT);
        } else if (column instanceof ButtonColumn buttons) {
            return (tag == null || tag.getValueExpression("commandName") == null)
                    && buttons.getCommandName().equalsIgnoreCase(name);
        }
        return tag != null
                && ChildTags.template(tag, TemplateKind.ITEM).stream()
                        .anyMatch(content -> ComponentTree.any(content, each -> isButtonFor(each, name)));
    }

    private boolean isButtonFor(UIComponent component, String name) {
        return component instanceof CommandButton button
                && Tags.hasOwnSetting(button, "commandName")
                && button.getCommandName().equalsIgnoreCase(name)
                && button.getValueExpression("commandArgument") == null
                && button.getCommandArgument().isEmpty()
                && ComponentTree.ancestor(button, DataControl.class)
                        .filter(control.component()::equals)
                        .isPresent();
    }
}
