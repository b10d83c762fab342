package org.gridwork.core.paging;

/** Which buttons a pager has. */
public enum PagerMode {
    /** Previous and next. */
    NEXT_PREV,
    /** A block of page numbers, with "..." to the neighbouring blocks. */
    NUMERIC_PAGES
}
