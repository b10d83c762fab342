package org.gridwork.core.item;

/** The part that an item plays in its control. */
public enum ItemType {
    HEADER,
    FOOTER,
    ITEM,
    ALTERNATING_ITEM,
    SELECTED_ITEM,
    EDIT_ITEM,
    SEPARATOR,
    PAGER;

    /** The type of a data row: editing wins over selection, and that over alternation. */
    public static ItemType ofRow(int itemIndex, boolean selected, boolean edited) {
        if (edited || selected) {
            return edited ? EDIT_ITEM : SELECTED_ITEM;
        }
        return itemIndex % 2 == 1 ? ALTERNATING_ITEM : ITEM;
    }

    /** Whether an item of this type stands for a data row. */
    public boolean isRow() {
        return this == ITEM || this == ALTERNATING_ITEM || this == SELECTED_ITEM || this == EDIT_ITEM;
    }
}
