package org.gridwork.core.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/**
 * Rows in memory, with typed columns, constraints, and a record of what has changed. It binds to a control as its
 * {@linkplain #getDefaultView() default view} does.
 *
 * <p>All of an application's users can share one table. Each method of the table, its rows and its views is atomic, and
 * one that fails leaves the table as it was. {@link #atomically} makes several calls one.
 */
public final class DataTable implements WritableSource<DataRowView>, Iterable<DataRowView>, Serializable {
    private static final long serialVersionUID = 1L;

    private final ReentrantLock lock = new ReentrantLock();
    private final Columns columns;
    private final RowStore store;

    private DataTable(Builder builder) {
        Columns unkeyed = new Columns(List.copyOf(builder.columns), List.of());
        columns = new Columns(
                unkeyed.all(), builder.primaryKey.stream().map(unkeyed::indexOf).toList());
        store = new RowStore(columns, builder.locale, builder.caseSensitive);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Collects a table's columns and settings, which are fixed once it is built. */
    public static final class Builder {
        private final List<DataColumn> columns = new ArrayList<>();
        private List<String> primaryKey = List.of();
        private Locale locale = Locale.getDefault();
        private boolean caseSensitive;

        private Builder() {}

        public Builder column(String name, Class<?> type) {
            return column(DataColumn.of(name, type));
        }

        public Builder column(DataColumn column) {
            if (columns.stream().anyMatch(known -> known.name().equals(column.name()))) {
                throw new IllegalArgumentException("there already is a column '" + column.name() + "'");
            }
            columns.add(column);
            return this;
        }

        /** Makes these columns unique together, and each not null. */
        public Builder primaryKey(String... names) {
            primaryKey = List.of(names);
            return this;
        }

        /** The locale that compares text in keys, and in the filters and orders of views. The default is the JVM's. */
        public Builder locale(Locale textLocale) {
            locale = textLocale;
            return this;
        }

        /** Makes case count wherever text is compared. */
        public Builder caseSensitive() {
            caseSensitive = true;
            return this;
        }

        public DataTable build() {
            return new DataTable(this);
        }
    }

    Columns columns() {
        return columns;
    }

    <T extends @Nullable Object> T locked(Function<RowStore, T> work) {
        lock.lock();
        try {
            return work.apply(store);
        } finally {
            lock.unlock();
        }
    }

    /** Runs several reads and changes as one. Others wait meanwhile, and if it fails, its changes are undone. */
    public void atomically(Runnable work) {
        lock.lock();
        try {
            store.transaction(work);
        } finally {
            lock.unlock();
        }
    }

    public List<DataColumn> getColumns() {
        return columns.all();
    }

    public List<DataColumn> getPrimaryKey() {
        return columns.primaryKey().stream().map(columns.all()::get).toList();
    }

    /** The rows as they are now, deleted ones included, in the order in which they were added. */
    public List<DataRow> getRows() {
        return locked(rows -> List.copyOf(rows.rows()));
    }

    /** The current rows, unfiltered and unsorted. A view never changes, so every visitor can start from this one. */
    public DataView getDefaultView() {
        return new DataView(this, RowFilter.all(), SortExpression.NONE, DataViewRowState.CURRENT_ROWS);
    }

    /** A detached row with the default values. It draws its auto-increment values now, whether it is added or not. */
    public DataRow newRow() {
        return locked(rows -> new DataRow(this, rows.newValues()));
    }

    /** Adds a row from {@link #newRow}. */
    public DataRow add(DataRow row) {
        atomically(() -> row.attach(this, store));
        return row;
    }

    /** Adds a row with these values, in the order of the columns. A null or missing one gets the column's default. */
    public DataRow addValues(@Nullable Object... values) {
        if (values.length > columns.all().size()) {
            throw new IllegalArgumentException(
                    values.length + " values are too many for " + columns.all().size() + " columns");
        }
        Map<String, @Nullable Object> given = new HashMap<>();
        IntStream.range(0, values.length)
                .filter(i -> values[i] != null)
                .forEach(i -> given.put(columns.all().get(i).name(), values[i]));
        return add(given);
    }

    /** Adds a row with these values by column name. */
    public DataRow add(Map<String, ? extends @Nullable Object> values) {
        return locked(rows -> {
            DataRow row = newRow();
            row.setAll(values);
            return add(row);
        });
    }

    /** The current row with these values of the primary key, found through an index. */
    public Optional<DataRow> findByKey(Object... key) {
        List<DataColumn> keyColumns = getPrimaryKey();
        if (keyColumns.isEmpty() || key.length != keyColumns.size()) {
            throw new IllegalArgumentException(
                    keyColumns.isEmpty()
                            ? "the table has no primary key"
                            : "the key is " + columns.names(columns.primaryKey()));
        }
        Map<String, Object> parts = new HashMap<>();
        IntStream.range(0, key.length).forEach(i -> parts.put(keyColumns.get(i).name(), key[i]));
        List<@Nullable Object> values =
                columns.with(Collections.nCopies(columns.all().size(), null), parts);
        return locked(rows -> Optional.ofNullable(rows.find(values)));
    }

    /** Takes a row out for good: deletes it and accepts that. */
    public void remove(DataRow row) {
        row.requireTable(this);
        row.change(versions -> Versions.DETACHED);
    }

    public boolean hasChanges() {
        return getRows().stream().anyMatch(row -> row.getState() != DataRowState.UNCHANGED);
    }

    /** Makes the current values the original ones, and takes deleted rows out. An open edit is ended first. */
    public void acceptChanges() {
        atomically(() -> {
            store.rows().stream().toList().forEach(DataRow::endEdit);
            changeAll(Versions::accepted);
        });
    }

    /** Puts the original values back, takes added rows out, and cancels open edits. */
    public void rejectChanges() {
        atomically(() -> {
            changeAll(Versions::rejected);
            store.rows().forEach(DataRow::cancelEdit);
        });
    }

    private void changeAll(UnaryOperator<Versions> change) {
        Map<DataRow, Versions> next = new HashMap<>();
        store.rows().stream()
                .filter(row -> row.getState() != DataRowState.UNCHANGED)
                .forEach(row -> next.put(row, change.apply(row.versions())));
        store.change(next);
    }

    @Override
    public Iterator<DataRowView> iterator() {
        return getDefaultView().iterator();
    }

    @Override
    public Slice<DataRowView> fetch(Query query) {
        return getDefaultView().fetch(query);
    }

    @Override
    public Map<DataKey, DataRowView> find(KeyLookup lookup) {
        return getDefaultView().find(lookup);
    }

    /**
     * {@inheritDoc}
     *
     * @hidden
     */
    @Internal
    @Override
    public SourceKind kind() {
        return SourceKind.MEMORY;
    }

    @Override
    public boolean takesFilters() {
        return true;
    }

    /** The primary key; without one, a number that each row gets when it is added. */
    @Override
    public KeyFields keyFields() {
        return KeyFields.of(
                columns.primaryKey().isEmpty()
                        ? List.of(DataRowView.NUMBER)
                        : getPrimaryKey().stream().map(DataColumn::name).toList());
    }

    @Override
    public Optional<Schema> schema() {
        return Optional.of(Schema.declared(columns.all().stream()
                .map(column -> new Field(column.name(), column.type()))
                .toList()));
    }

    @Override
    public boolean update(DataRowView row, Map<String, @Nullable Object> changes) {
        return row.ifUnchanged(this, stored -> stored.setAll(changes));
    }

    @Override
    public boolean delete(DataRowView row) {
        return row.ifUnchanged(this, DataRow::delete);
    }

    @Override
    public DataRowView insert(Map<String, @Nullable Object> values) {
        return locked(rows -> add(values).snapshot());
    }

    @Override
    public boolean isGenerated(String field) {
        return columns.find(field) >= 0
                && columns.all().get(columns.find(field)).isGenerated();
    }

    @Override
    public Map<String, Object> defaults() {
        return columns.all().stream()
                .filter(column -> column.defaultValue() != null)
                .collect(Collectors.toMap(DataColumn::name, column -> requireNonNull(column.defaultValue())));
    }

    private void writeObject(java.io.ObjectOutputStream out) throws IOException {
        lock.lock();
        try {
            out.defaultWriteObject();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void forEach(Query query, Consumer<? super DataRowView> action) {
        getDefaultView().forEach(query, action);
    }
}
