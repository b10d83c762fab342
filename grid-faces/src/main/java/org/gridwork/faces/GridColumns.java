package org.gridwork.faces;

import java.util.ArrayList;
import java.util.List;
import org.gridwork.core.column.Column;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;
import org.gridwork.faces.columns.ColumnPresentations;

/** A grid's columns as one user has them: which are shown, and what they can be filtered and sorted by. Used outside any row. */
record GridColumns(Occurrence occurrence, DataGrid grid) {
    static final String TOGGLED = "toggledColumns";

    /** What a column is remembered by: its field, or its header if it has none or an earlier column has the same. */
    @SuppressWarnings("ReferenceEquality")
    String keyOf(Column column) {
        boolean first = grid.getColumns().stream()
                        .filter(other -> other.field().equals(column.field()))
                        .findFirst()
                        .orElse(column)
                == column;
        return column.field().isEmpty() || !first ? column.getHeaderText() : column.field();
    }

    /** A hidden column's filter goes with it, since nobody could see why rows are missing. */
    void toggle(String key) {
        List<String> toggled =
                new ArrayList<>(occurrence.state().attributes().kept(TOGGLED).get());
        if (!toggled.remove(key)) {
            toggled.add(key);
        }
        occurrence.state().attributes().kept(TOGGLED).set(toggled);
        FilterRow filters = new FilterRow(occurrence);
        filters.apply(FilterTexts.read(filters.columns(), filters.applied()::of));
    }

    /** Of several columns with one field, the first has the filter, and all are searched. */
    List<ColumnFilter> filters() {
        ColumnPresentations presented = occurrence.rows().presentations();
        Schema schema = presented.around(presented.types().schema());
        List<ColumnFilter> filters = new ArrayList<>();
        for (Column column : occurrence.columns().shown(schema)) {
            if (!column.isFilterable() || column.field().isEmpty()) {
                continue;
            }
            ShownField shown = presented.of(column);
            FieldPath path = shown.path();
            if (path.isComputed() ? presented.kind() == SourceKind.MEMORY : schema.isComparable(shown.name())) {
                if (!path.isComputed()) {
                    column.settings().checking("dataField", () -> schema.require(path));
                }
                // A column with no values at all keeps its filter, as one of text.
                ColumnFilter filter = new ColumnFilter(
                        shown,
                        presented.types().of(path).orElse(String.class),
                        presented.kind(),
                        presented.referenceId(column));
                if (filter.isPossible()) {
                    filters.add(filter);
                }
            }
        }
        return filters;
    }

    /** What a click on the header asks for. Only in memory can a computed column be sorted by its own values. */
    SortExpression orderOf(Column column) {
        if (column.header().isPresent()) {
            return SortExpression.NONE;
        }
        ColumnPresentations presented = occurrence.rows().presentations();
        if (!column.isSortable() || !column.settings().text("sortExpression").isBlank()) {
            return column.sortOrder();
        } else if (presented.of(column).path().isComputed()) {
            return presented.kind() == SourceKind.MEMORY ? SortExpression.by(column.field()) : SortExpression.NONE;
        }
        return presented.canSort(column) ? column.sortOrder() : SortExpression.NONE;
    }

    List<SortField> sortFields() {
        ColumnPresentations presented = occurrence.rows().presentations();
        Schema schema = presented.around(presented.types().schema());
        return occurrence.columns().shown(schema).stream()
                .flatMap(column -> orderOf(column).fields().stream())
                .filter(field -> schema.isComparable(field.name()))
                .toList();
    }
}
