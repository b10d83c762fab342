package org.gridwork.faces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.caption.Headings;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.GeneratedColumns;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.sort.SortField;

/** A grid's columns as one user has them: which are shown, and what they can be filtered and sorted by. Used outside any row. */
record GridColumns(Occurrence occurrence, DataGrid grid) {
    static final String TOGGLED = "toggledColumns";
    private static final Query SAMPLE = Query.all().window(0, 100);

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

    boolean isShown(Column column) {
        List<String> toggled = occurrence.state().kept(TOGGLED);
        return column.isVisible() && column.isHidden() == (!toggled.isEmpty() && toggled.contains(keyOf(column)));
    }

    /** A hidden column's filter goes with it, since nobody could see why rows are missing. */
    void toggle(String key) {
        List<String> toggled = new ArrayList<>(occurrence.state().kept(TOGGLED));
        if (!toggled.remove(key)) {
            toggled.add(key);
        }
        occurrence.state().keep(TOGGLED, toggled);
        FilterRow filters = new FilterRow(occurrence);
        filters.apply(FilterTexts.read(filters.columns(), filters.applied()::of));
    }

    /** The shown columns, before any page is loaded. */
    List<Column> shown(Schema schema) {
        return Stream.concat(
                        grid.getColumns().stream(),
                        grid.isAutoGenerateColumns() ? GeneratedColumns.of(schema, List.of()).stream() : Stream.empty())
                .filter(this::isShown)
                .toList();
    }

    private static Supplier<List<?>> sampleOf(RowSource<?> source) {
        Map<Query, List<?>> once = new HashMap<>();
        return () -> once.computeIfAbsent(SAMPLE, query -> source.fetch(query).rows(query));
    }

    List<ColumnFilter> filters(RowSource<?> source) {
        if (!source.takesFilters()) {
            return List.of();
        }
        Supplier<List<?>> sample = sampleOf(source);
        Schema schema = source.schema().orElseGet(() -> Schema.ofRows(sample.get()));
        Map<String, ColumnFilter> filters = new LinkedHashMap<>();
        for (Column column : shown(schema)) {
            String field = column.field();
            if (column.isFilterable() && !field.isEmpty() && schema.isComparable(field)) {
                // A column with no values at all keeps its filter, as one of text.
                column.settings().checking("dataField", () -> schema.require(FieldPath.of(field)));
                Query withValue =
                        SAMPLE.filteredBy(RowFilter.field(field).isNull().not()).window(0, 1);
                schema.valueType(
                                field,
                                () -> sample.get().isEmpty()
                                        ? List.of()
                                        : source.fetch(withValue).rows(withValue))
                        .or(() -> Optional.of(String.class))
                        .map(TypedValues::boxed)
                        .filter(ColumnFilter::suits)
                        .ifPresent(
                                type -> filters.putIfAbsent(field, new ColumnFilter(field, headingOf(column), type)));
            }
        }
        return List.copyOf(filters.values());
    }

    static String headingOf(Column column) {
        return column.getHeaderText().isBlank() ? Headings.of(column.field()) : column.getHeaderText();
    }

    List<SortField> sortFields(RowSource<?> source) {
        Schema schema =
                source.schema().orElseGet(() -> Schema.ofRows(sampleOf(source).get()));
        return shown(schema).stream()
                .filter(column -> column.header().isEmpty())
                .flatMap(column -> column.sortOrder().fields().stream())
                .filter(field -> schema.isComparable(field.name()))
                .toList();
    }
}
