package org.gridwork.faces;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.faces.rows.RowCursor;
import org.jspecify.annotations.Nullable;

/**
 * Raises ItemCreated and ItemDataBound for a page's items, and keeps what the listeners set. All are raised before
 * anything is written, since a list in vertical columns does not write its items in their order.
 */
final class ItemEvents {
    private static final String CREATED = "itemCreatedListener";
    private static final String DATA_BOUND = "itemDataBoundListener";

    private final IdentityHashMap<Item, GridItem> items = new IdentityHashMap<>();

    void raise(Occurrence occurrence, RowCursor cursor, Supplier<List<Item>> inOrder) {
        DataControl control = occurrence.control();
        if (!Tags.hears(control, ItemCreatedEvent.class) && !Tags.hears(control, ItemDataBoundEvent.class)) {
            return;
        }
        // A row that is being added is no row of the application's yet.
        for (Item item : inOrder.get().stream().filter(each -> !each.isNew()).toList()) {
            GridItem changeable = new GridItem(occurrence, item);
            items.put(item, changeable);
            cursor.moveTo(item);
            control.raise(CREATED, new ItemCreatedEvent(control, changeable));
            if (item.type() != ItemType.PAGER) {
                control.raise(DATA_BOUND, new ItemDataBoundEvent(control, changeable));
            }
        }
        cursor.moveTo(null);
    }

    /** Null if no listener has seen the item. */
    @Nullable
    GridItem changed(Item item) {
        return items.isEmpty() ? null : items.get(item);
    }

    /** Null if no listener has asked for the item's cells. */
    @Nullable
    Cell changed(Item item, int cellIndex) {
        GridItem changeable = changed(item);
        return changeable == null ? null : changeable.cellIfMade(cellIndex);
    }

    /** Whether a listener has appended content that may hold a button. */
    boolean appendedAny() {
        return items.values().stream().anyMatch(GridItem::hasAppendedTemplates);
    }
}
