package org.gridwork.core.item;

/** The order in which a data list fills its columns. */
public enum RepeatDirection {
    /** Down the first column, then the next. */
    VERTICAL,
    /** Along the first row, then the next. */
    HORIZONTAL
}
