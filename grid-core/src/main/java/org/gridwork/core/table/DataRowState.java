package org.gridwork.core.table;

/** What has happened to a row since changes were last accepted. */
public enum DataRowState {
    /** Not in the table: new and not yet added, or removed. */
    DETACHED,
    ADDED,
    UNCHANGED,
    MODIFIED,
    DELETED
}
