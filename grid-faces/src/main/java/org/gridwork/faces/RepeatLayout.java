package org.gridwork.faces;

/** The elements that a data list is made of. */
public enum RepeatLayout {
    TABLE,
    /** Spans, with line breaks between the rows. */
    FLOW,
    /** A {@code ul}; a page may also write {@code ul}. */
    UNORDERED_LIST,
    /** An {@code ol}; a page may also write {@code ol}. */
    ORDERED_LIST
}
