package org.gridwork.core.selection;

/** Which inputs a grid gives its rows for selecting them. */
public enum SelectionMode {
    NONE,
    SINGLE,
    MULTIPLE
}
