package org.gridwork.core.presentation;

import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The values of a column with their labels, as its author lists them.
 *
 * @param items in the author's order; one without a value labels the editor's empty choice
 * @param idField the field that identifies a value which is an entity; empty to go by its class
 * @param owner is blamed for items that do not suit the column
 *
 * @hidden
 */
@Internal
public record Lookup(List<Item> items, String idField, Settings owner) {
    /**
     * One value.
     *
     * @param label null if the author has given none
     * @param group the heading that it stands under in an editor; mostly empty
     * @param enabled false if it is shown, but cannot be chosen
     */
    public record Item(@Nullable Object value, @Nullable String label, String group, boolean enabled) {
        Item with(Object other) {
            return new Item(other, label, group, enabled);
        }
    }
}
