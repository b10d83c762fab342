package org.gridwork.core.command;

import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/**
 * What a user can change about a control. A command maps one state to the next.
 *
 * @param selected the selected row's key, which it keeps through sorting and paging
 */
public record GridState(
        int pageIndex, SortExpression sort, @Nullable DataKey selected) {

    public GridState onPage(int index) {
        return new GridState(index, sort, selected);
    }

    /** A new order starts at page one. It ends a selection by position, which would land on another row. */
    public GridState sortedBy(SortExpression order) {
        return new GridState(0, order, selected != null && selected.isPosition() ? null : selected);
    }

    public GridState selecting(@Nullable DataKey key) {
        return new GridState(pageIndex, sort, key);
    }
}
