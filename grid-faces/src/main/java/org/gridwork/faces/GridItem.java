package org.gridwork.faces;

import java.util.List;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.jspecify.annotations.Nullable;

/** A data row, header, footer or pager of a control. It is valid during the request that gave it. */
public final class GridItem {
    private final Occurrence occurrence;
    private final Item item;
    private @Nullable List<Cell> cells;

    GridItem(Occurrence occurrence, Item item) {
        this.occurrence = occurrence;
        this.item = item;
    }

    /** The index within the page; -1 outside the data rows. */
    public int getItemIndex() {
        return item.itemIndex();
    }

    /** The index among all rows, but under custom paging the same as {@link #getItemIndex()}. */
    public long getDataSetIndex() {
        return item.dataSetIndex();
    }

    public ItemType getItemType() {
        return item.type();
    }

    /** The row's key: a list for a composite one. Null outside the data rows, and where rows have no key. */
    public @Nullable Object getKey() {
        return item.key() == null ? null : item.key().value();
    }

    /** Null outside the data rows. */
    public @Nullable Object getRow() {
        return item.row();
    }

    /** The index of the page that the item is on, from 0. */
    public int getPageIndex() {
        Shown shown = occurrence.shown();
        return shown != null && occurrence.readsShownRows()
                ? shown.pageIndex()
                : occurrence.view().page().index();
    }

    public int getPageCount() {
        Shown shown = occurrence.shown();
        return shown != null && occurrence.readsShownRows()
                ? shown.pageCount()
                : occurrence.view().page().count();
    }

    /** A grid's cells in the order of its columns, invisible and generated ones included. */
    public List<Cell> getCells() {
        if (cells == null) {
            cells = occurrence.outsideRows(() -> occurrence.control().cellsOf(occurrence, item));
        }
        return cells;
    }
}
