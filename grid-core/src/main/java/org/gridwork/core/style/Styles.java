package org.gridwork.core.style;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.setting.Settings;

/**
 * The styles of one control or column: at most one for each type of item.
 *
 * @hidden
 */
@Internal
public final class Styles {
    private static final Map<ItemType, String> NAMES = Arrays.stream(ItemType.values())
            .collect(Collectors.toMap(
                    type -> type,
                    type -> Settings.camelCase(type) + "Style",
                    (first, second) -> first,
                    () -> new EnumMap<>(ItemType.class)));

    private final Map<ItemType, Supplier<Style>> styles = new EnumMap<>(ItemType.class);

    /**
     * The styles among an owner's settings. Each is a {@link Style}, or the settings of a style tag, which are read for
     * each item because they may depend on its row.
     */
    public Styles(Settings owner) {
        for (ItemType type : ItemType.values()) {
            Object value = owner.get(settingName(type));
            if (value instanceof Style style) {
                styles.put(type, () -> style);
            } else if (value instanceof Settings tag) {
                styles.put(type, () -> Style.read(tag));
            }
        }
    }

    public boolean isEmpty() {
        return styles.isEmpty();
    }

    /** The name of a style's tag and setting, such as {@code editItemStyle}. */
    public static String settingName(ItemType type) {
        return requireNonNull(NAMES.get(type));
    }

    /** For a data row, the item style under those that apply of alternating, selected and edit; else the item's own. */
    public Style of(Item item) {
        if (styles.isEmpty() || !item.type().isRow()) {
            return layer(item.type(), !styles.isEmpty());
        }
        return layer(ItemType.ITEM, true)
                .then(layer(ItemType.ALTERNATING_ITEM, item.isOdd()))
                .then(layer(ItemType.SELECTED_ITEM, item.selected()))
                .then(layer(ItemType.EDIT_ITEM, item.type() == ItemType.EDIT_ITEM));
    }

    private Style layer(ItemType type, boolean applies) {
        Supplier<Style> style = applies ? styles.get(type) : null;
        return style == null ? Style.NONE : style.get();
    }
}
