package org.gridwork.core.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridwork.core.field.DescribedRow;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.Term;
import org.jspecify.annotations.Nullable;

/** A row as it was read: a map that cannot be changed, whose keys ignore case and come in the columns' order. */
final class JdbcRow extends AbstractMap<String, @Nullable Object> implements DescribedRow {
    private static final Object UNREAD = new Object();

    private final Layout layout;
    private final @Nullable Object[] stored;
    private final BiConsumer<JdbcRow, SqlColumn> late;

    /** Reads the columns that were selected. {@code late} is asked to {@link #fill} another when it is first wanted. */
    JdbcRow(Layout layout, Predicate<SqlColumn> selected, ResultSet row, BiConsumer<JdbcRow, SqlColumn> late)
            throws SQLException {
        this.layout = layout;
        this.late = late;
        stored = new Object[layout.columns().size()];
        for (int i = 0, index = 1; i < stored.length; i++) {
            SqlColumn column = layout.columns().get(i);
            stored[i] = selected.test(column) ? column.type().read(row, index++) : UNREAD;
        }
    }

    @Override
    public Schema schema() {
        return layout.schema();
    }

    Layout layout() {
        return layout;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isRead(int index) {
        return stored[index] != UNREAD;
    }

    boolean isRead(SqlColumn column) {
        return isRead(layout.indexOf(column.name()));
    }

    void fill(SqlColumn column, @Nullable Object value) {
        stored[layout.indexOf(column.name())] = value;
    }

    /** A column's value as the database has it. */
    @Nullable
    Object stored(SqlColumn column) {
        return stored(layout.indexOf(column.name()));
    }

    private @Nullable Object stored(int index) {
        if (!isRead(index)) {
            late.accept(this, layout.columns().get(index));
        }
        return stored[index];
    }

    /** The condition that a row has this one's key. */
    Term identity() {
        return Term.allOf(layout.key().stream()
                .map(layout::require)
                .map(column -> column.has(stored(column)))
                .toList());
    }

    /** The stored values of the key, as text that is equal for the same row. */
    String keyText() {
        return Arrays.deepToString(layout.key().stream()
                .map(name -> stored(layout.indexOf(name)))
                .map(value -> value instanceof String text ? text.length() + ":" + text : value)
                .toArray());
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return layout.indexOf(name) >= 0;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        int index = layout.indexOf(name);
        return index < 0 ? null : layout.columns().get(index).type().shown(stored(index));
    }

    @Override
    public int size() {
        return stored.length;
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(layout.columns().stream()
                .map(SqlColumn::name)
                .collect(Collectors.<String, Set<String>>toCollection(LinkedHashSet::new)));
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        layout.columns().forEach(column -> all.put(column.name(), get(column.name())));
        return Collections.unmodifiableMap(all).entrySet();
    }
}
