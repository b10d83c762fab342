package org.gridwork.core.paging;

/** Where a control shows its pager. */
public enum PagerPosition {
    BOTTOM,
    TOP,
    TOP_AND_BOTTOM;

    public boolean isTop() {
        return this != BOTTOM;
    }

    public boolean isBottom() {
        return this != TOP;
    }
}
