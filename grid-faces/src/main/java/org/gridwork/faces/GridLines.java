package org.gridwork.faces;

/** Which lines a table has between its cells. */
public enum GridLines {
    NONE,
    HORIZONTAL,
    VERTICAL,
    BOTH
}
