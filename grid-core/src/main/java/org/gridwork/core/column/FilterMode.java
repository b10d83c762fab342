package org.gridwork.core.column;

/** How the filter above a column takes what the user gives it. */
public enum FilterMode {
    /** A text is found anywhere in a value. */
    CONTAINS,
    /** A value must start with the text. */
    STARTS_WITH,
    /** The text must be the whole value. */
    EQUALS,
    /** The user ticks some of the column's distinct values. */
    CHOICES
}
