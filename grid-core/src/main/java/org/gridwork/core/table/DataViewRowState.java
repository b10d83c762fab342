package org.gridwork.core.table;

import java.util.Set;

/** Which rows a view shows, and which of their values. */
public enum DataViewRowState {
    UNCHANGED,
    ADDED,
    /** Deleted rows, with their original values. */
    DELETED,
    MODIFIED_CURRENT,
    MODIFIED_ORIGINAL;

    /** The table as it is now. */
    public static final Set<DataViewRowState> CURRENT_ROWS = Set.of(UNCHANGED, ADDED, MODIFIED_CURRENT);

    /** The table as it was when changes were last accepted. */
    public static final Set<DataViewRowState> ORIGINAL_ROWS = Set.of(UNCHANGED, DELETED, MODIFIED_ORIGINAL);
}
