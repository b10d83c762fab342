package org.gridwork.core.item;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.paging.Page;
import org.jspecify.annotations.Nullable;

/**
 * A data row, header, footer or pager, as one request sees it.
 *
 * @param itemIndex the index within the page; -1 for a header, footer or pager
 * @param dataSetIndex the index among all rows; under custom paging, the same as {@code itemIndex}
 * @param key null unless this is a data row
 */
public record Item(
        ItemType type,
        int itemIndex,
        long dataSetIndex,
        @Nullable DataKey key,
        @Nullable Object row) {

    /** A header, footer or pager. */
    public static Item of(ItemType type) {
        return new Item(type, -1, -1, null, null);
    }

    /**
     * The items of a page's rows.
     *
     * @param firstPosition the position of the first row, which stands in for its key if there are no key fields
     * @throws IllegalArgumentException if a key is null or stands twice
     */
    public static List<Item> ofPage(Page page, KeyFields keyFields, long firstPosition, @Nullable DataKey selected) {
        List<Item> items = new ArrayList<>(page.rows().size());
        Set<DataKey> seen = new HashSet<>();
        for (Object row : page.rows()) {
            int index = items.size();
            DataKey key = keyFields.isEmpty() ? DataKey.atPosition(firstPosition + index) : keyFields.keyOf(row);
            if (key == null || !seen.add(key)) {
                throw new IllegalArgumentException("row " + (index + 1) + " of the page has "
                        + (key == null ? "a null key" : "the duplicate key '" + key + "'") + " in " + keyFields
                        + ". Valid choices: a field, or several with commas between, that is unique and never null");
            }
            items.add(new Item(
                    ItemType.ofRow(index, key.equals(selected)),
                    index,
                    page.query().offset() + index,
                    key,
                    row));
        }
        return items;
    }

    /** This item with another type. */
    public Item as(ItemType other) {
        return new Item(other, itemIndex, dataSetIndex, key, row);
    }
}
