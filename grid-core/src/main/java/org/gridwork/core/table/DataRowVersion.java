package org.gridwork.core.table;

/** Which of a row's sets of values to read. */
public enum DataRowVersion {
    /** As when changes were last accepted. */
    ORIGINAL,
    CURRENT,
    /** Of a row that is not yet added, or is between {@code beginEdit} and the edit's end. */
    PROPOSED,
    /** Proposed if there is one, and otherwise current. */
    DEFAULT
}
