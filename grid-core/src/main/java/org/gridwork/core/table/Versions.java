package org.gridwork.core.table;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row's state with its values. The lists never change, so a reader who has one has a whole row. */
record Versions(
        DataRowState state,
        @Nullable List<@Nullable Object> original,
        @Nullable List<@Nullable Object> current) implements Serializable {
    static final Versions DETACHED = new Versions(DataRowState.DETACHED, null, null);

    Versions assigned(List<@Nullable Object> values) {
        return new Versions(original == null ? DataRowState.ADDED : DataRowState.MODIFIED, original, values);
    }

    Versions deleted() {
        return original == null ? DETACHED : new Versions(DataRowState.DELETED, original, null);
    }

    Versions accepted() {
        return unchanged(current);
    }

    Versions rejected() {
        return unchanged(original);
    }

    private static Versions unchanged(@Nullable List<@Nullable Object> values) {
        return values == null ? DETACHED : new Versions(DataRowState.UNCHANGED, values, values);
    }

    /** The values that a view of these states shows; null if it does not show the row. */
    @Nullable
    List<@Nullable Object> shownBy(Set<DataViewRowState> states) {
        return switch (state) {
            case UNCHANGED -> states.contains(DataViewRowState.UNCHANGED) ? current : null;
            case ADDED -> states.contains(DataViewRowState.ADDED) ? current : null;
            case DELETED -> states.contains(DataViewRowState.DELETED) ? original : null;
            case MODIFIED ->
                states.contains(DataViewRowState.MODIFIED_CURRENT)
                        ? current
                        : states.contains(DataViewRowState.MODIFIED_ORIGINAL) ? original : null;
            case DETACHED -> null;
        };
    }
}
