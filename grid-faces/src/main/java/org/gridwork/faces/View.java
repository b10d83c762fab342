package org.gridwork.faces;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.command.GridState;
import org.gridwork.core.field.Schema;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.Page;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/**
 * One page of a control, ready to render.
 *
 * @param table names the table and its key fields
 * @param filter the fingerprint of the filter
 * @param firstPosition the first row's position among all rows, under custom paging too
 * @param checksSorts whether the control can tell which fields may be sorted by
 */
record View(
        String table,
        String filter,
        GridState state,
        Page page,
        long firstPosition,
        List<Item> items,
        Schema schema,
        boolean keyed,
        boolean checksSorts) {

    static View unbound(String table, String filter, GridState state) {
        return new View(table, filter, state, Page.UNBOUND, 0, List.of(), Schema.ofRows(List.of()), true, false);
    }

    /** False if the value is null. */
    boolean isBound() {
        return page.count() > 0;
    }

    ColumnContext columnContext(Occurrence occurrence) {
        return new ColumnContext(
                occurrence.context().getViewRoot().getLocale(),
                occurrence.rows().presentations().around(schema),
                items,
                occurrence.captions());
    }

    /** The index of a row on this page, or -1. */
    int indexOf(@Nullable DataKey key) {
        return key == null
                ? -1
                : items.stream()
                        .filter(item -> key.equals(item.key()))
                        .mapToInt(Item::itemIndex)
                        .findFirst()
                        .orElse(-1);
    }

    @Nullable
    DataKey keyAt(int index) {
        return index >= 0 && index < items.size() ? items.get(index).key() : null;
    }

    /** This page with its rows selected and edited as a state says. */
    View in(GridState next) {
        return with(
                next,
                items.stream()
                        .map(item -> item.marked(next.selected(), next.editing()))
                        .toList(),
                schema);
    }

    /** This page with these rows selected. */
    View selecting(KeySet keys) {
        return with(
                state,
                items.stream()
                        .map(item -> item.marked(keys.contains(item.key()) ? item.key() : null, state.editing()))
                        .toList(),
                schema);
    }

    /** This page with one more row at its end, which is being edited. */
    View plus(DataKey key, @Nullable Object row) {
        Item more = new Item(
                ItemType.EDIT_ITEM,
                items.size(),
                page.query().offset() + items.size(),
                key,
                row,
                key.equals(state.selected()));
        // An empty list says nothing of its fields, but the row that is being added does.
        Schema known = items.isEmpty() && schema.fields().isEmpty()
                ? Schema.ofRows(Collections.singletonList(row instanceof Map ? null : row))
                : schema;
        return with(state, Stream.concat(items.stream(), Stream.of(more)).toList(), known);
    }

    private View with(GridState next, List<Item> rows, Schema fields) {
        return new View(table, filter, next, page, firstPosition, rows, fields, keyed, checksSorts);
    }

    /** Refuses an order with a wrong name when the page is shown, and not when some user asks for it. */
    void check(SortExpression order) {
        if (checksSorts) {
            order.fields().forEach(field -> schema.requireComparable(field.name()));
        }
    }
}
