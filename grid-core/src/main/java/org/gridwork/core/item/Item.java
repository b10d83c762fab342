package org.gridwork.core.item;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.gridwork.core.Internal;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.paging.Page;
import org.jspecify.annotations.Nullable;

/**
 * A data row, header, footer or pager, as one request sees it.
 *
 * @param itemIndex the index within the page; -1 for a header, footer or pager
 * @param dataSetIndex the index among all rows; under custom paging, the same as {@code itemIndex}
 * @param key null unless this is a data row, or the separator after one
 * @param selected also true for a selected row that is being edited
 */
public record Item(
        ItemType type,
        int itemIndex,
        long dataSetIndex,
        @Nullable DataKey key,
        @Nullable Object row,
        boolean selected) {

    /** A header, footer or pager. */
    public static Item of(ItemType type) {
        return new Item(type, -1, -1, null, null, false);
    }

    /**
     * The items of a page's rows, with none selected or edited.
     *
     * @param firstPosition the position of the first row, which stands in for its key if there are no key fields
     * @throws IllegalArgumentException if a key is null or stands twice
     * @hidden
     */
    @Internal
    public static List<Item> ofPage(Page page, KeyFields keyFields, long firstPosition) {
        return ofPage(
                page,
                keyFields,
                index -> keyFields.isEmpty()
                        ? DataKey.atPosition(firstPosition + index)
                        : keyFields.keyOf(page.rows().get(index)));
    }

    /**
     * The same, with the key for each index given.
     *
     * @hidden
     */
    @Internal
    public static List<Item> ofPage(Page page, KeyFields keyFields, IntFunction<@Nullable DataKey> keys) {
        List<Item> items = new ArrayList<>(page.rows().size());
        Set<DataKey> seen = new HashSet<>(2 * page.rows().size());
        for (Object row : page.rows()) {
            int index = items.size();
            DataKey key = keys.apply(index);
            if (key == null || !seen.add(key)) {
                throw new IllegalArgumentException("row " + (index + 1) + " of the page has "
                        + (key == null ? "a null key" : "the duplicate key '" + key + "'") + " in " + keyFields
                        + ". Valid choices: a field, or several with commas between, that is unique and never null");
            }
            items.add(new Item(
                    ItemType.ofRow(index, false, false), index, page.query().offset() + index, key, row, false));
        }
        return items;
    }

    /**
     * This item with another type.
     *
     * @hidden
     */
    @Internal
    public Item as(ItemType other) {
        return new Item(other, itemIndex, dataSetIndex, key, row, selected);
    }

    /**
     * This data row with the type that it has while these keys are selected and edited.
     *
     * @hidden
     */
    @Internal
    public Item marked(@Nullable DataKey selectedKey, @Nullable DataKey editedKey) {
        boolean chosen = Objects.equals(key, selectedKey);
        ItemType marked = ItemType.ofRow(itemIndex, chosen, Objects.equals(key, editedKey));
        return marked == type && chosen == selected
                ? this
                : new Item(marked, itemIndex, dataSetIndex, key, row, chosen);
    }

    /** Whether this is the row that is being added. */
    public boolean isNew() {
        return DataKey.NEW_ROW.equals(key);
    }

    /** Whether this is the second, fourth or any such row of its page. */
    public boolean isOdd() {
        return itemIndex % 2 == 1;
    }
}
