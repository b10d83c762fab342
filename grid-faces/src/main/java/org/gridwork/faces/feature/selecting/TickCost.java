package org.gridwork.faces.feature.selecting;

import java.util.List;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.ItemCommandEvent;
import org.gridwork.faces.ItemCreatedEvent;
import org.gridwork.faces.ItemDataBoundEvent;
import org.gridwork.faces.SelectedIndexChangedEvent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.state.BoundKeys;
import org.gridwork.faces.state.BoundState;

/** Whether anything on the server waits for a tick. If not, it stays in the browser until the form is next sent. */
record TickCost(PlacedControl control, ShownColumns columns, AjaxTags ajax) {
    private static final List<String> BINDINGS =
            List.of("binding", BoundState.KEY, BoundKeys.KEYS, "selectedIndex", RowBinding.ONE, RowBinding.SEVERAL);

    boolean isFree(SelectionMode mode) {
        DataControl grid = control.component();
        String style = Styles.settingName(ItemType.SELECTED_ITEM);
        return BINDINGS.stream().allMatch(name -> grid.getValueExpression(name) == null)
                && Stream.of(SelectedIndexChangedEvent.class, ItemCreatedEvent.class, ItemDataBoundEvent.class)
                        .noneMatch(event -> Tags.hears(grid, event))
                // A radio button raises the command Select, and a checkbox none.
                && (mode == SelectionMode.MULTIPLE || commandsAreUnheard())
                && !hasAjax()
                && TemplateKind.TOOLBAR.in(control.settings()).isEmpty()
                && control.settings().get(style) == null
                && columns.declared().stream().map(Column::settings).allMatch(column -> column.get(style) == null);
    }

    boolean commandsAreUnheard() {
        return !Tags.hears(control.component(), ItemCommandEvent.class);
    }

    private boolean hasAjax() {
        StringBuilder attributes = new StringBuilder();
        ajax.writeAttributes(control.component(), Command.SELECT, (name, value) -> attributes.append(name));
        return !attributes.isEmpty();
    }
}
