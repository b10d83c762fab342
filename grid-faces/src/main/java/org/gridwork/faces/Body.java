package org.gridwork.faces;

/** The part of a control's markup that is its own: what stands between the pagers. */
interface Body {
    /** The class of the element around the whole control. */
    String rootClass();

    /** Whether the body writes submit buttons of its own. */
    boolean hasCommands();

    void write(Markup out, RowCursor cursor);
}
