package org.gridwork.faces;

import jakarta.faces.FacesException;
import jakarta.faces.component.EditableValueHolder;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.ValueHolder;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.jspecify.annotations.Nullable;

/** A data row, header, footer, separator or pager of a control. It is valid during the request that gave it. */
public final class GridItem extends ItemPart {
    private final ControlInRequest inRequest;
    private final DataControl control;
    private final Item item;
    private @Nullable List<Cell> cells;

    /**
     * @hidden
     */
    @Internal
    public GridItem(DataControl control, ControlInRequest inRequest, Item item) {
        this.inRequest = inRequest;
        this.control = control;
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

    /** Whether it is the first data row of its page. */
    public boolean isFirst() {
        return item.type().isRow() && item.itemIndex() == 0;
    }

    /** Whether it is the last data row of its page. */
    public boolean isLast() {
        return item.type().isRow() && item.itemIndex() == inRequest.pageAccess().rowCount() - 1;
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
        return inRequest.pageAccess().pageIndex();
    }

    public int getPageCount() {
        return inRequest.pageAccess().pageCount();
    }

    /** A grid's cells in the order of its columns, invisible and generated ones included. Any other item has one. */
    public List<Cell> getCells() {
        if (cells == null) {
            cells = item.type() == ItemType.PAGER
                    ? List.of(new Cell(inRequest.rowAccess(), item, () -> (pager, out) -> {}))
                    : inRequest.output().cellsOf(item);
        }
        return cells;
    }

    /**
     * Whether a listener has appended content that may hold a button.
     *
     * @hidden
     */
    @Internal
    public boolean hasAppendedTemplates() {
        return cells != null && cells.stream().anyMatch(Cell::hasAppendedTemplates);
    }

    /**
     * Null if nobody has asked for the cells.
     *
     * @hidden
     */
    @Internal
    public @Nullable Cell cellIfMade(int index) {
        return cells == null ? null : cells.get(index);
    }

    /**
     * The component with this id in the item's templates, rendered or not; null if there is none. In a listener for
     * this item it is the component itself, and a value that is set on it holds for this row alone. Anywhere else it is
     * a copy that has only this row's value and submitted value, since one component serves all rows.
     */
    public @Nullable UIComponent findComponent(String id) {

        UIComponent found = control.findComponent(id);
        if (found == null || !isInTemplates(found)) {
            return null;
        }
        if (item.key() == null) {
            return found;
        }
        Item current = control.current();
        if (current != null && item.key().equals(current.key())) {
            inRequest.rowAccess().track(found);
            return found;
        }
        return inRequest.rowAccess().in(item, () -> copyOf(found));
    }

    private static UIComponent copyOf(UIComponent component) {
        try {
            UIComponent copy = component.getClass().getConstructor().newInstance();
            copy.setId(component.getId());
            copy.setRendered(component.isRendered());
            if (component instanceof ValueHolder holder) {
                ((ValueHolder) copy).setValue(holder.getValue());
            }
            if (component instanceof EditableValueHolder input) {
                ((EditableValueHolder) copy).setSubmittedValue(input.getSubmittedValue());
            }
            return copy;
        } catch (ReflectiveOperationException e) {
            throw new FacesException("Cannot copy a " + component.getClass().getName(), e);
        }
    }

    /** Whether a component stands in a template of the control that is for this type of item. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isInTemplates(UIComponent component) {
        TemplateKind kind = TemplateKind.ITEM;
        UIComponent at = component;
        for (; at != null && at != control; at = at.getParent()) {
            kind = ChildTags.kindOf(at).orElse(at instanceof DataControl ? TemplateKind.ITEM : kind);
        }
        return at != null
                && component != control
                && (kind.isPerRow()
                        ? item.key() != null
                        : kind.name().equals(item.type().name())
                                || (kind == TemplateKind.TOOLBAR && item.type() == ItemType.HEADER)
                                || (kind == TemplateKind.EMPTY && item.type() == ItemType.FOOTER));
    }
}
