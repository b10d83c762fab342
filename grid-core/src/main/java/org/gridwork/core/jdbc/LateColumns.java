package org.gridwork.core.jdbc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridwork.core.data.Query;
import org.gridwork.core.filter.Term;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.store.StoreReader;
import org.jspecify.annotations.Nullable;

/**
 * The large columns that a statement leaves out since nothing says that they will be shown. If one is wanted after
 * all, it is read for all the rows of that statement at once.
 *
 * @param reader reads a layout's rows that meet a condition, over a connection of its own
 */
record LateColumns(Set<String> names, BiFunction<Layout, Term, List<Map<String, @Nullable Object>>> reader) {
    static final LateColumns NONE = new LateColumns(Set.of(), (layout, condition) -> List.of());

    /** A query that names no fields may be of a grid that makes its own columns, which it does for text but not for bytes. */
    static Set<String> of(Layout layout, Query query) {
        boolean named = !query.fields().isEmpty();
        return layout.columns().stream()
                .filter(column -> column.type().is(Trait.LARGE)
                        && !layout.key().isEmpty()
                        && !layout.key().contains(column.name()))
                .filter(column ->
                        named || (column.type().shownType() == byte[].class && query.limit() < Query.NO_LIMIT))
                .map(SqlColumn::name)
                .collect(Collectors.toSet());
    }

    /** Whether a statement for these fields reads a column. */
    Predicate<SqlColumn> selected(Set<String> fields) {
        return column -> !names.contains(column.name()) || fields.stream().anyMatch(column.name()::equalsIgnoreCase);
    }

    /** A row that is gone by now gets null. */
    void fill(List<JdbcRow> rows, SqlColumn column) {
        Layout narrow = rows.get(0).layout().narrowedTo(column);
        Map<String, @Nullable Object> values = new HashMap<>();
        for (int from = 0; from < rows.size(); from += StoreReader.KEYS_AT_ONCE) {
            List<JdbcRow> some = rows.subList(from, Math.min(rows.size(), from + StoreReader.KEYS_AT_ONCE));
            reader.apply(narrow, Term.anyOf(some.stream().map(JdbcRow::identity).toList())).stream()
                    .map(JdbcRow.class::cast)
                    .forEach(row -> values.put(row.keyText(), row.stored(column)));
        }
        rows.forEach(row -> row.fill(column, values.get(row.keyText())));
    }
}
