package org.gridwork.faces;

/** Where something stands across the space that it has. */
public enum HorizontalAlign {
    NOT_SET,
    LEFT,
    CENTER,
    RIGHT,
    JUSTIFY
}
