package org.gridwork.core.item;

import org.gridwork.core.Internal;

/**
 * Where a data list's items stand.
 *
 * @param count the number of items
 * @param repeatColumns 0 means one column if the direction is vertical, and one row if not
 * @hidden
 */
@Internal
public record ListLayout(int count, int repeatColumns, RepeatDirection direction) {
    /** A place that holds no item. */
    public static final int EMPTY = -1;

    public int columns() {
        if (repeatColumns > 0) {
            return repeatColumns;
        }
        return direction == RepeatDirection.VERTICAL ? 1 : Math.max(1, count);
    }

    public int rows() {
        return count == 0 ? 0 : (count - 1) / columns() + 1;
    }

    /** Whether a separator gets a row of its own, rather than a cell beside its item. */
    public boolean isSingleVerticalColumn() {
        return direction == RepeatDirection.VERTICAL && columns() == 1;
    }

    /** The index of the item at a place, or {@link #EMPTY}. Vertical columns are balanced, the longer ones first. */
    public int itemAt(int row, int column) {
        if (direction == RepeatDirection.HORIZONTAL) {
            int index = row * columns() + column;
            return index < count ? index : EMPTY;
        }
        int shortLength = count / columns();
        int longColumns = count % columns();
        int length = column < longColumns ? shortLength + 1 : shortLength;
        return row < length ? column * shortLength + Math.min(column, longColumns) + row : EMPTY;
    }
}
