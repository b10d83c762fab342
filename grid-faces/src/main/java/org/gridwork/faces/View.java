package org.gridwork.faces;

import java.util.List;
import java.util.Objects;
import org.gridwork.core.command.GridState;
import org.gridwork.core.field.Schema;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.Page;
import org.jspecify.annotations.Nullable;

/**
 * One page of a control, ready to render.
 *
 * @param table names the table and its key fields
 * @param checksSorts whether the control can tell which fields may be sorted by
 */
record View(
        String table, GridState state, Page page, List<Item> items, Schema schema, boolean keyed, boolean checksSorts) {

    /** The index of the selected row on this page, or -1. */
    int selectedIndex() {
        return items.stream()
                .filter(item -> item.type() == ItemType.SELECTED_ITEM)
                .mapToInt(Item::itemIndex)
                .findFirst()
                .orElse(-1);
    }

    /** This page with another row selected, or none. */
    View selecting(@Nullable DataKey key) {
        List<Item> retyped = items.stream()
                .map(item -> item.as(ItemType.ofRow(item.itemIndex(), Objects.equals(item.key(), key))))
                .toList();
        return new View(table, state.selecting(key), page, retyped, schema, keyed, checksSorts);
    }
}
