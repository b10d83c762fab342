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

    /** The type of a data row that is not being edited: selection wins over alternation. */
    public static ItemType ofRow(int itemIndex, boolean selected) {
        return selected ? SELECTED_ITEM : itemIndex % 2 == 1 ? ALTERNATING_ITEM : ITEM;
    }

    /** Whether an item of this type stands for a data row. */
    public boolean isRow() {
        return this == ITEM || this == ALTERNATING_ITEM || this == SELECTED_ITEM || this == EDIT_ITEM;
    }
}
