package org.gridwork.faces.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.item.Template;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.columns.ColumnAttributes;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.tags.TagRules;

/**
 * A shown column, prepared for one page.
 *
 * @param index among all columns, as an item's cells count
 * @param source the id of its tag; empty if it has none
 * @param plainTag the start tag of its data cells, if no style can vary that; else empty
 * @param writesButtons whether it may, other than by the components in its templates
 */
record PreparedColumn(
        Column column,
        int index,
        String source,
        Template cells,
        ColumnLook look,
        Styles styles,
        String plainTag,
        boolean writesButtons) {

    /** Those of a grid's columns that the user sees, each checked against the rows. */
    static List<PreparedColumn> of(
            DataGrid grid, ShownColumns columns, List<Column> all, LoadedPage view, ColumnContext context) {
        List<PreparedColumn> prepared = new ArrayList<>();
        for (Column column : columns.inOrder(all)) {
            Optional<ColumnComponent> tag = columns.tagOf(column);
            tag.ifPresent(TagRules::checkColumn);
            Template cells = cellsOf(column, view, context);
            ColumnLook look = new ColumnLook(
                    new ColumnAttributes(column, tag.orElse(null)), column.settings(), grid, column.cellClass(context));
            Styles styles = new Styles(column.settings());
            prepared.add(new PreparedColumn(
                    column,
                    indexOf(column, all),
                    tag.map(ColumnComponent::getId).orElse(""),
                    cells,
                    look,
                    styles,
                    styles.isEmpty() ? look.plainTag() : "",
                    column.hasCommands() && !(tag.orElse(null) instanceof ColumnComponent.Templates)));
        }
        return prepared;
    }

    @SuppressWarnings("ReferenceEquality") // an application's own kind may call two columns equal
    private static int indexOf(Column column, List<Column> all) {
        int index = 0;
        while (all.get(index) != column) {
            index++;
        }
        return index;
    }

    /** With what the features have given to it. */
    PreparedColumn with(FilledColumnSlots filled) {
        ColumnLook fuller = look.with(filled);
        return new PreparedColumn(
                column, index, source, cells, fuller, styles, styles.isEmpty() ? fuller.plainTag() : "", writesButtons);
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
}
