package org.gridwork.faces;

import java.util.ArrayList;
import java.util.List;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.item.Template;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortHeader;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.tags.TagRules;
import org.jspecify.annotations.Nullable;

/**
 * A shown column, prepared for one page.
 *
 * @param index among all columns, as an item's cells count
 * @param source the id of its tag; empty if it has none
 * @param plainTag the start tag of its data cells, if no style can vary that; else empty
 * @param sort null if it cannot be sorted
 */
record PreparedColumn(
        Column column,
        int index,
        String source,
        Template cells,
        String cellClass,
        Styles styles,
        String plainTag,
        @Nullable SortHeader sort) {

    /** Those of a grid's columns that the user sees, each checked against the rows. */
    static List<PreparedColumn> of(GridColumns user, List<Column> all, LoadedPage view, ColumnContext context) {
        List<Integer> indexes = new ArrayList<>();
        List<SortExpression> orders = new ArrayList<>();
        boolean sorts = user.grid().isAllowSorting();
        for (int i = 0; i < all.size(); i++) {
            if (user.occurrence().columns().isShown(all.get(i))) {
                indexes.add(i);
                orders.add(sorts ? orderOf(user, all.get(i), view) : SortExpression.NONE);
            }
        }
        List<SortHeader> headers = SortHeader.of(orders, view.state().sort());
        List<PreparedColumn> prepared = new ArrayList<>();
        for (int i = 0; i < indexes.size(); i++) {
            Column column = all.get(indexes.get(i));
            ColumnComponent tag = user.occurrence().columns().tagOf(column).orElse(null);
            if (tag != null) {
                TagRules.checkColumn(tag);
            }
            Template cells = cellsOf(column, view, context);
            SortExpression order = orders.get(i);
            column.settings().checking("sortExpression", () -> view.check(order));
            String cellClass = column.cellClass(context);
            Styles styles = new Styles(column.settings());
            prepared.add(new PreparedColumn(
                    column,
                    indexes.get(i),
                    tag == null ? "" : tag.getId(),
                    cells,
                    cellClass,
                    styles,
                    styles.isEmpty() ? plainTag(cellClass) : "",
                    order.isEmpty() ? null : headers.get(i)));
        }
        return prepared;
    }

    /** A column that only defaults to its field's order has no sort button where the source cannot give that order. */
    private static SortExpression orderOf(GridColumns user, Column column, LoadedPage view) {
        SortExpression order = user.orderOf(column);
        ColumnComponent tag = order.isEmpty()
                ? null
                : user.occurrence().columns().tagOf(column).orElse(null);
        if (tag != null && tag.orFieldNamedBy("sortExpression", null) != null) {
            try {
                view.check(order);
            } catch (IllegalArgumentException noField) {
                AuthorLog.once(
                        user.occurrence().context(),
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

    private static Template cellsOf(Column column, LoadedPage view, ColumnContext context) {
        Template content = column.cells(context);
        return column.takesNewRows() || view.indexOf(DataKey.NEW_ROW) < 0
                ? content
                : (item, out) -> {
                    if (!item.isNew()) {
                        content.write(item, out);
                    }
                };
    }

    private static String plainTag(String cellClass) {
        if (cellClass.isEmpty()) {
            return "<td>";
        }
        return cellClass.chars().allMatch(c -> c == '-' || c == ' ' || (c < 128 && Character.isLetterOrDigit(c)))
                ? "<td class=\"" + cellClass + "\">"
                : "";
    }
}
