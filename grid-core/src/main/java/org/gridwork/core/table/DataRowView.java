package org.gridwork.core.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A row as a view showed it: the values of one moment, which later changes by others do not touch. */
public final class DataRowView extends RowValues {
    /** The key of a table that has no primary key. It is no column, and no entry of the map. */
    static final String NUMBER = "$row";

    private static final long serialVersionUID = 1L;

    private final DataRow row;

    @SuppressWarnings("serial") // always a serialisable list
    private volatile List<@Nullable Object> values;

    DataRowView(DataRow row, List<@Nullable Object> values) {
        this.row = row;
        this.values = values;
    }

    /** The row itself, as it is now. */
    public DataRow getRow() {
        return row;
    }

    @Override
    Columns columns() {
        return row.columns();
    }

    @Override
    List<@Nullable Object> read() {
        return values;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        return NUMBER.equals(name) ? Long.valueOf(row.number()) : super.get(name);
    }

    /** Sets one value of the row, as an input that is bound to it does. A value that is the same changes nothing. */
    @Override
    public @Nullable Object put(String column, @Nullable Object value) {
        Object before = get(column);
        Map<String, @Nullable Object> change = Collections.singletonMap(column, value);
        List<@Nullable Object> next = columns().with(values, change);
        if (!next.equals(values)) {
            row.setAll(change);
            values = next;
        }
        return before;
    }

    /** Changes the row if it still has these values. */
    boolean ifUnchanged(DataTable table, Consumer<DataRow> change) {
        row.requireTable(table);
        return table.locked(store -> {
            boolean unchanged = values.equals(row.versions().current()) && !row.hasVersion(DataRowVersion.PROPOSED);
            if (unchanged) {
                change.accept(row);
            }
            return unchanged;
        });
    }

    /** Views of one row are equal, whenever they were taken. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DataRowView view && row.equals(view.row);
    }

    @Override
    public int hashCode() {
        return row.hashCode();
    }
}
