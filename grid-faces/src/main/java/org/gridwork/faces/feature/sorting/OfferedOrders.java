package org.gridwork.faces.feature.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.command.Command;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.Schema;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;
import org.gridwork.core.sort.SortHeader;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.Tags;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.view.ComponentTree;

/** The orders that a control offers its user. Used outside any row. */
final class OfferedOrders {
    private final PlacedControl control;
    private final BoundRows rows;
    private final ShownColumns columns;

    OfferedOrders(PlacedControl control, BoundRows rows, ShownColumns columns) {
        this.control = control;
        this.rows = rows;
        this.columns = columns;
    }

    boolean areInHeadings() {
        return control.component() instanceof DataGrid grid && grid.isAllowSorting();
    }

    /** Makes a button of each heading that has an order. A wrong name in one is refused now, and not when some user asks for it. */
    void fill(TableSlots slots) {
        LoadedPage page = slots.page();
        List<Column> shown = slots.shownColumns();
        List<SortExpression> orders =
                shown.stream().map(column -> offeredOrder(column, page)).toList();
        List<SortHeader> headers = SortHeader.of(orders, page.state().sort());
        for (int i = 0; i < shown.size(); i++) {
            SortExpression order = orders.get(i);
            shown.get(i).settings().checking("sortExpression", () -> page.check(order));
            if (!order.isEmpty()) {
                slots.headingButton(
                        i, new SortButton(headers.get(i), page.state().sort())::write);
            }
        }
    }

    /** A column that only defaults to its field's order has no sort button where the source cannot give that order. */
    private SortExpression offeredOrder(Column column, LoadedPage view) {
        SortExpression order = orderOf(column);
        ColumnComponent tag = order.isEmpty() ? null : columns.tagOf(column).orElse(null);
        if (tag != null && Tags.namesFieldByExpression(tag, "sortExpression")) {
            try {
                view.check(order);
            } catch (IllegalArgumentException noField) {
                AuthorLog.once(
                        control.context(),
                        tag,
                        "the rows cannot be sorted by what its sortExpression leads to. Write the name of a field");
                return SortExpression.NONE;
            }
        }
        return column.settings().text("sortExpression").isBlank()
                        && order.fields().stream()
                                .anyMatch(field -> !view.schema().isComparable(field.name()))
                ? SortExpression.NONE
                : order;
    }

    /** What a click on the header asks for. Only in memory can a computed column be sorted by its own values. */
    private SortExpression orderOf(Column column) {
        if (column.header().isPresent()) {
            return SortExpression.NONE;
        }
        ColumnPresentations presented = rows.presentations();
        if (!column.isSortable() || !column.settings().text("sortExpression").isBlank()) {
            return column.sortOrder();
        } else if (presented.of(column).path().isComputed()) {
            return presented.kind() == SourceKind.MEMORY ? SortExpression.by(column.field()) : SortExpression.NONE;
        }
        return presented.canSort(column) ? column.sortOrder() : SortExpression.NONE;
    }

    private List<SortField> fieldsOfHeadings() {
        ColumnPresentations presented = rows.presentations();
        Schema schema = presented.around(presented.types().schema());
        return columns.shown(schema).stream()
                .flatMap(column -> orderOf(column).fields().stream())
                .filter(field -> schema.isComparable(field.name()))
                .toList();
    }

    /** Those of the Sort buttons in the control's templates. */
    private List<SortField> fieldsOfButtons() {
        List<SortField> fields = new ArrayList<>();
        ComponentTree.each(control.component(), component -> {
            if (component instanceof CommandButton button
                    && button.getValueExpression("commandName") == null
                    && button.getValueExpression("commandArgument") == null
                    && button.getCommandName().equalsIgnoreCase(Command.SORT)
                    && ComponentTree.ancestor(button, DataControl.class)
                            .filter(control.component()::equals)
                            .isPresent()
                    && button.isRendered()) {
                fields.addAll(SortExpression.parse(button.getCommandArgument()).fields());
            }
        });
        return fields;
    }

    /** The fields that users can sort by now. */
    List<SortField> fields() {
        return rows.ask(
                source -> Stream.concat(
                                fieldsOfButtons().stream(),
                                areInHeadings() ? fieldsOfHeadings().stream() : Stream.empty())
                        .toList(),
                List.of());
    }
}
