package org.gridwork.core.jdbc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.Schema;
import org.gridwork.core.jdbc.WriteBackException.Conflict;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.table.DataRowView;
import org.gridwork.core.table.DataTable;
import org.jspecify.annotations.Nullable;

/** Reads from a table, and changes it together with its database. */
record WriteThrough(TableAdapter adapter, DataTable table) implements WritableSource<DataRowView> {
    @Override
    public Slice<DataRowView> fetch(Query query) {
        return table.fetch(query);
    }

    @Override
    public Map<DataKey, DataRowView> find(KeyLookup lookup) {
        return table.find(lookup);
    }

    @Override
    public Optional<List<@Nullable Object>> distinctValues(Query query, String field) {
        return table.distinctValues(query, field);
    }

    @Override
    public KeyFields keyFields() {
        return table.keyFields();
    }

    @Override
    public Optional<Schema> schema() {
        return table.schema();
    }

    @Override
    public boolean takesFilters() {
        return true;
    }

    @Override
    public boolean isGenerated(String field) {
        return table.isGenerated(field);
    }

    @Override
    public boolean update(DataRowView row, Map<String, @Nullable Object> changes) {
        return through(() -> table.update(row, changes), row).orElse(false);
    }

    @Override
    public boolean delete(DataRowView row) {
        return through(() -> table.delete(row), row).orElse(false);
    }

    @Override
    public DataRowView insert(Map<String, @Nullable Object> values) {
        return through(() -> table.add(values), null).orElseThrow().snapshot();
    }

    /** Empty if the database's row is no longer the one that the table has as {@code row}. */
    private <T> Optional<T> through(Supplier<T> change, @Nullable DataRowView row) {
        List<T> result = new ArrayList<>();
        try {
            table.atomically(() -> {
                result.add(change.get());
                adapter.update(table);
            });
            return Optional.of(result.get(0));
        } catch (WriteBackException failure) {
            Conflict conflict = failure.conflicts().get(0);
            if (row == null || !conflict.row().equals(row.getRow()) || !conflict.isOutdated()) {
                throw conflict.reason();
            }
            table.atomically(() -> {
                if (conflict.stored().isEmpty()) {
                    conflict.row().delete();
                } else {
                    conflict.row().setAll(conflict.stored());
                }
                conflict.row().acceptChanges();
            });
            return Optional.empty();
        }
    }

    @Override
    public void forEach(Query query, Consumer<? super DataRowView> action) {
        table.forEach(query, action);
    }
}
