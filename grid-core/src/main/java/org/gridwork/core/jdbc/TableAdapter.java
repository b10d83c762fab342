package org.gridwork.core.jdbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.jdbc.WriteBackException.Conflict;
import org.gridwork.core.table.DataColumn;
import org.gridwork.core.table.DataRow;
import org.gridwork.core.table.DataRowState;
import org.gridwork.core.table.DataRowVersion;
import org.gridwork.core.table.DataRowView;
import org.gridwork.core.table.DataTable;
import org.jspecify.annotations.Nullable;

/** Copies a {@link JdbcSource}'s rows into a {@link DataTable}, and writes that table's changes back. */
public final class TableAdapter {
    private final JdbcSource source;

    public TableAdapter(JdbcSource source) {
        this.source = source;
    }

    /** A table for each source under the same name, as a control's {@code dataMember} takes them. */
    public static Map<String, DataTable> fill(Map<String, JdbcSource> sources) {
        Map<String, DataTable> tables = new LinkedHashMap<>();
        sources.forEach((name, source) -> tables.put(name, new TableAdapter(source).fill()));
        return tables;
    }

    /**
     * A new table with all the rows, unchanged. An auto-increment column counts down from -1 there, so that a new row
     * never takes a stored one's number before the database has given it its own.
     */
    public DataTable fill() {
        List<Map<String, @Nullable Object>> rows =
                source.withoutCount().fetch(Query.all()).rows(Query.all());
        try {
            return filled(builder(rows).build(), rows);
        } catch (ChangeRefusedException keysDifferOnlyInCase) {
            return filled(builder(rows).caseSensitive().build(), rows);
        }
    }

    private DataTable.Builder builder(List<Map<String, @Nullable Object>> rows) {
        Layout layout = source.layout();
        DataTable.Builder builder = DataTable.builder().primaryKey(layout.key().toArray(String[]::new));
        for (SqlColumn stored : layout.columns()) {
            DataColumn column = DataColumn.of(stored.name(), typeOf(stored, rows));
            if (stored.autoIncrement()
                    && Number.class.isAssignableFrom(stored.type().shownType())) {
                column = column.autoIncrement(-1, -1);
            } else if (source.isGenerated(stored.name())) {
                column = column.generated();
            } else if (!stored.nullable()
                    && stored.declared().filling() == DeclaredColumn.Filling.NOTHING
                    && rows.stream().allMatch(row -> row.get(stored.name()) != null)
                    && !source.isReadOnly()) {
                column = column.notNull();
            }
            builder.column(column);
        }
        return builder;
    }

    /** The declared type, unless the values say otherwise, as they can in SQLite. */
    private static Class<?> typeOf(SqlColumn column, List<Map<String, @Nullable Object>> rows) {
        Class<?> declared = column.type().shownType();
        List<Object> values = rows.stream()
                .map(row -> row.get(column.name()))
                .filter(Objects::nonNull)
                .toList();
        if (!values.isEmpty() && declared == Long.class && values.stream().allMatch(Integer.class::isInstance)) {
            return Integer.class;
        }
        return values.stream()
                        .allMatch(value -> TypedValues.fit(value, declared).isPresent())
                ? declared
                : Object.class;
    }

    private static DataTable filled(DataTable table, List<Map<String, @Nullable Object>> rows) {
        rows.forEach(table::add);
        table.acceptChanges();
        return table;
    }

    /**
     * Writes a table's deleted, modified and added rows in one transaction, and accepts the changes. The rows then hold
     * what the database has stored, generated keys included. Other users of the table wait meanwhile.
     *
     * @throws WriteBackException with every row that is in the way; nothing is then written, and the table is as it was
     */
    public void update(DataTable table) {
        table.atomically(() -> {
            table.getRows().forEach(DataRow::endEdit);
            if (table.hasChanges()) {
                source.writing(writer -> writeAll(table, writer));
                table.acceptChanges();
            }
        });
    }

    /** Deleting comes first and adding last, so that a unique value is free before another row takes it. */
    private boolean writeAll(DataTable table, JdbcWriter writer) {
        List<Conflict> conflicts = new ArrayList<>();
        for (DataRowState state : List.of(DataRowState.DELETED, DataRowState.MODIFIED, DataRowState.ADDED)) {
            for (DataRow row : table.getRows().stream()
                    .filter(each -> each.getState() == state)
                    .toList()) {
                try {
                    Transactions.guarded(writer.store().connection(), () -> write(row, writer))
                            .ifPresent(conflicts::add);
                } catch (ChangeRefusedException refused) {
                    conflicts.add(new Conflict(row, refused, false, Map.of()));
                }
            }
        }
        if (!conflicts.isEmpty()) {
            throw new WriteBackException(conflicts);
        }
        return true;
    }

    private Optional<Conflict> write(DataRow row, JdbcWriter writer) {
        Map<String, @Nullable Object> before = new HashMap<>();
        Map<String, @Nullable Object> changes = new LinkedHashMap<>();
        DataRowState state = row.getState();
        for (DataColumn column : row.getTable().getColumns()) {
            String name = column.name();
            before.put(name, state == DataRowState.ADDED ? null : row.get(name, DataRowVersion.ORIGINAL));
            if (state != DataRowState.DELETED
                    && !source.isGenerated(name)
                    && !Objects.deepEquals(before.get(name), row.get(name))) {
                changes.put(name, row.get(name));
            }
        }
        if (state == DataRowState.ADDED) {
            row.setAll(writer.insert(changes));
        } else if (state == DataRowState.DELETED ? !writer.delete(before) : !writer.update(before, changes)) {
            Optional<Map<String, @Nullable Object>> stored = writer.reread(before);
            // A row that somebody else has deleted too is no conflict.
            if (stored.isPresent() || state != DataRowState.DELETED) {
                return Optional.of(new Conflict(
                        row,
                        ChangeRefusedException.captioned(
                                "", stored.isPresent() ? "changedMeanwhile" : "deletedMeanwhile", ""),
                        true,
                        stored.orElse(Map.of())));
            }
        } else if (state == DataRowState.MODIFIED) {
            writer.reread(row).ifPresent(row::setAll);
        }
        return Optional.empty();
    }

    /**
     * A table that this adapter filled, as a source that writes each change to the database at once. If somebody else has
     * changed that row there, the table takes their values, and the change counts as a conflict.
     */
    public WritableSource<DataRowView> writingThrough(DataTable table) {
        return new WriteThrough(this, table);
    }
}
