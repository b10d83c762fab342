package org.gridwork.faces.markup;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.faces.Cell;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.GridItem;
import org.gridwork.faces.ItemCreatedEvent;
import org.gridwork.faces.ItemDataBoundEvent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.commands.ControlListeners;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.jspecify.annotations.Nullable;

/**
 * Raises ItemCreated and ItemDataBound for a page's items, and keeps what the listeners set. All are raised before
 * anything is written, since a list in vertical columns does not write its items in their order.
 */
@Internal
public final class ItemEvents {
    private final IdentityHashMap<Item, GridItem> items = new IdentityHashMap<>();

    public void raise(DataControl control, RowScope scope, RowCursor cursor, Supplier<List<Item>> inOrder) {

        if (!Tags.hears(control, ItemCreatedEvent.class) && !Tags.hears(control, ItemDataBoundEvent.class)) {
            return;
        }
        // A row that is being added is no row of the application's yet.
        for (Item item : inOrder.get().stream().filter(each -> !each.isNew()).toList()) {
            GridItem changeable = scope.item(item);
            items.put(item, changeable);
            cursor.moveTo(item);
            ControlListeners.raise(new ItemCreatedEvent(control, changeable));
            if (item.type() != ItemType.PAGER) {
                ControlListeners.raise(new ItemDataBoundEvent(control, changeable));
            }
        }
        cursor.moveTo(null);
    }

    /** Null if no listener has seen the item. */
    public @Nullable GridItem changed(Item item) {
        return items.isEmpty() ? null : items.get(item);
    }

    /** Null if no listener has asked for the item's cells. */
    public @Nullable Cell changed(Item item, int cellIndex) {
        GridItem changeable = changed(item);
        return changeable == null ? null : changeable.cellIfMade(cellIndex);
    }

    /** Whether a listener has appended content that may hold a button. */
    public boolean appendedAny() {
        return items.values().stream().anyMatch(GridItem::hasAppendedTemplates);
    }
}
