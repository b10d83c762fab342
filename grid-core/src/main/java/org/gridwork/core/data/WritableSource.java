package org.gridwork.core.data;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row source that takes changes. Each change is made whole or not at all, and is refused with a {@link
 * ChangeRefusedException}.
 *
 * @param <T> the type of a row
 */
public interface WritableSource<T> extends RowSource<T> {
    /**
     * Changes some fields of a row that this source gave.
     *
     * @return false, with nothing changed, if the stored row is no longer as it was read
     */
    boolean update(T row, Map<String, @Nullable Object> changes);

    /**
     * Deletes a row that this source gave.
     *
     * @return false, with nothing deleted, if the stored row is no longer as it was read
     */
    boolean delete(T row);

    /** Adds a row, and gives it as it was stored. Fields that are left out get their defaults. */
    T insert(Map<String, @Nullable Object> values);

    /** Whether the source fills this field itself, so that users get no editor for it. */
    default boolean isGenerated(String field) {
        return false;
    }

    /** Whether a field gets an editor, where that differs between a new row and a stored one. */
    default boolean takesValue(String field, boolean isNew) {
        return !isGenerated(field);
    }

    /** The values that the editors of a new row start from. */
    default Map<String, Object> defaults() {
        return Map.of();
    }

    /** True if this source turns out to take no changes, as a table without a key does not. Users then get no editors. */
    default boolean isReadOnly() {
        return false;
    }

    /** These rows, without the means to change them. */
    default RowSource<T> readOnly() {
        return new ExtendedSource<>(this, this::keyFields, null, takesFilters());
    }
}
