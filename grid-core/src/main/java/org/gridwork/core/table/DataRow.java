package org.gridwork.core.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A row of a {@link DataTable}. Each read sees the row as it is at that moment; for several values that belong
 * together, take a {@link #snapshot}.
 */
public final class DataRow extends RowValues {
    private static final long serialVersionUID = 1L;

    private final DataTable table;
    private volatile Versions versions = Versions.DETACHED;
    private volatile long number;

    @SuppressWarnings("serial") // always a serialisable list
    private volatile @Nullable List<@Nullable Object> proposed;

    DataRow(DataTable table, List<@Nullable Object> values) {
        this.table = table;
        proposed = values;
    }

    Versions versions() {
        return versions;
    }

    void versions(Versions next) {
        versions = next;
    }

    long number() {
        return number;
    }

    @Override
    Columns columns() {
        return table.columns();
    }

    @Override
    List<@Nullable Object> read() {
        return values(DataRowVersion.DEFAULT);
    }

    public DataTable getTable() {
        return table;
    }

    public DataRowState getState() {
        return versions.state();
    }

    public boolean hasVersion(DataRowVersion version) {
        return valuesOrNull(version) != null;
    }

    /**
     * One value of one version.
     *
     * @throws IllegalStateException if the row has no such version, as a deleted row has no current one
     */
    public @Nullable Object get(String column, DataRowVersion version) {
        return values(version).get(columns().indexOf(column));
    }

    /** The current values, all of one moment. */
    public DataRowView snapshot() {
        return new DataRowView(this, values(DataRowVersion.CURRENT));
    }

    private List<@Nullable Object> values(DataRowVersion version) {
        List<@Nullable Object> values = valuesOrNull(version);
        if (values == null) {
            throw new IllegalStateException("a row that is " + getState() + " has no " + version + " values");
        }
        return values;
    }

    private @Nullable List<@Nullable Object> valuesOrNull(DataRowVersion version) {
        return table.locked(store -> switch (version) {
            case ORIGINAL -> versions.original();
            case CURRENT -> versions.current();
            case PROPOSED -> proposed;
            case DEFAULT -> proposed != null ? proposed : versions.current();
        });
    }

    /** Sets one value. The row counts as modified even if the value is the same. */
    @Override
    public @Nullable Object put(String column, @Nullable Object value) {
        return table.locked(store -> {
            Object before = get(column, DataRowVersion.DEFAULT);
            setAll(Collections.singletonMap(column, value));
            return before;
        });
    }

    @Override
    public void putAll(Map<? extends String, ?> values) {
        setAll(new LinkedHashMap<String, @Nullable Object>(values));
    }

    /**
     * Sets several values as one change.
     *
     * @throws org.gridwork.core.data.ChangeRefusedException if a value has the wrong type or breaks a constraint
     */
    public void setAll(Map<String, ? extends @Nullable Object> values) {
        table.atomically(() -> {
            List<@Nullable Object> next = columns().with(read(), values);
            if (proposed != null) {
                proposed = next;
            } else {
                change(before -> before.assigned(next));
            }
        });
    }

    /** Holds back later values as the proposed version. Views do not show it, but all who hold this row share it. */
    public void beginEdit() {
        table.atomically(() -> proposed = read());
    }

    /** Checks the proposed values and makes them current. If they are refused, the edit stays open. */
    @SuppressWarnings("ReferenceEquality") // a new list is what tells that something was assigned
    public void endEdit() {
        table.atomically(() -> {
            List<@Nullable Object> values = proposed;
            if (values != null && getState() != DataRowState.DETACHED) {
                change(before -> values == before.current() ? before : before.assigned(values));
            }
        });
    }

    public void cancelEdit() {
        table.atomically(() -> proposed = getState() == DataRowState.DETACHED ? proposed : null);
    }

    /** Marks the row as deleted; an added row leaves the table at once. */
    public void delete() {
        change(Versions::deleted);
    }

    public void acceptChanges() {
        table.atomically(() -> {
            endEdit();
            change(Versions::accepted);
        });
    }

    public void rejectChanges() {
        change(Versions::rejected);
    }

    /** Changes a row that is in the table, which also closes its edit. */
    void change(UnaryOperator<Versions> change) {
        table.locked(store -> {
            if (getState() != DataRowState.DETACHED) {
                store.change(Map.of(this, change.apply(versions)));
                proposed = null;
            }
            return this;
        });
    }

    void attach(DataTable target, RowStore store) {
        requireTable(target);
        if (getState() != DataRowState.DETACHED) {
            throw new IllegalArgumentException("the row is already in the table");
        }
        List<@Nullable Object> values = values(DataRowVersion.PROPOSED);
        number = store.nextNumber();
        store.change(Map.of(this, versions.assigned(values)));
        proposed = null;
    }

    @SuppressWarnings("ReferenceEquality")
    void requireTable(DataTable expected) {
        if (table != expected) {
            throw new IllegalArgumentException("the row belongs to another table");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return getState() + (hasVersion(DataRowVersion.DEFAULT) ? " " + super.toString() : "");
    }
}
