package org.gridwork.core.command;

import org.gridwork.core.Internal;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/**
 * What a user can change about a control. A command maps one state to the next.
 *
 * @param selected the selected row's key, which it keeps through sorting and paging
 * @param editing the key of the row that is being edited
 * @hidden
 */
@Internal
public record GridState(
        int pageIndex,
        SortExpression sort,
        @Nullable DataKey selected,
        @Nullable DataKey editing) {

    public GridState onPage(int index) {
        return new GridState(index, sort, selected, editing);
    }

    /** A new order starts at page one. It ends a selection or an edit by position, which would land on another row. */
    public GridState sortedBy(SortExpression order) {
        return new GridState(0, order, unlessPosition(selected), unlessPosition(editing));
    }

    private static @Nullable DataKey unlessPosition(@Nullable DataKey key) {
        return key != null && key.isPosition() ? null : key;
    }

    public GridState selecting(@Nullable DataKey key) {
        return new GridState(pageIndex, sort, key, editing);
    }

    public GridState editing(@Nullable DataKey key) {
        return new GridState(pageIndex, sort, selected, key);
    }
}
