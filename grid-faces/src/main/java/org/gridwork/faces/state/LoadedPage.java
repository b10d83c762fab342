package org.gridwork.faces.state;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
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
@Internal
public record LoadedPage(
        String table,
        String filter,
        GridState state,
        Page page,
        long firstPosition,
        List<Item> items,
        Schema schema,
        boolean keyed,
        boolean checksSorts) {

    public static LoadedPage unbound(String table, String filter, GridState state) {
        return new LoadedPage(table, filter, state, Page.UNBOUND, 0, List.of(), Schema.ofRows(List.of()), true, false);
    }

    /** False if the value is null. */
    public boolean isBound() {
        return page.count() > 0;
    }

    /** The index of a row on this page, or -1. */
    public int indexOf(@Nullable DataKey key) {
        return key == null
                ? -1
                : items.stream()
                        .filter(item -> key.equals(item.key()))
                        .mapToInt(Item::itemIndex)
                        .findFirst()
                        .orElse(-1);
    }

    public @Nullable DataKey keyAt(int index) {
        return index >= 0 && index < items.size() ? items.get(index).key() : null;
    }

    /** This page with its rows selected and edited as a state says. */
    public LoadedPage in(GridState next) {
        return with(
                next,
                items.stream()
                        .map(item -> item.marked(next.selected(), next.editing()))
                        .toList(),
                schema);
    }

    /** This page with these rows selected. */
    public LoadedPage selecting(KeySet keys) {
        return with(
                state,
                items.stream()
                        .map(item -> item.marked(keys.contains(item.key()) ? item.key() : null, state.editing()))
                        .toList(),
                schema);
    }

    /** This page with one more row at its end, which is being edited. */
    public LoadedPage plus(DataKey key, @Nullable Object row) {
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

    private LoadedPage with(GridState next, List<Item> rows, Schema fields) {
        return new LoadedPage(table, filter, next, page, firstPosition, rows, fields, keyed, checksSorts);
    }

    /** Refuses an order with a wrong name when the page is shown, and not when some user asks for it. */
    public void check(SortExpression order) {
        if (checksSorts) {
            order.fields().forEach(field -> schema.requireComparable(field.name()));
        }
    }
}
