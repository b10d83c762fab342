package org.gridwork.faces;

import jakarta.el.MethodExpression;
import java.util.Objects;
import java.util.Optional;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.IndexedRow;
import org.jspecify.annotations.Nullable;

/** A control with a selected row and a row that is being edited. Both are kept by key. */
public abstract class MarkingControl extends DataControl {
    MarkingControl() {}

    private int index(IndexedRow row) {
        if (!isInView()) {
            return settings().number(row.attribute(), -1, -1);
        }
        return state(state ->
                state.newIndex(row).orElseGet(() -> inRequest().pageAccess().indexOf(row.of(state.get()))));
    }

    private void index(IndexedRow row, int index) {
        state(row.attribute(), index, state -> {
            state.set(row.put(state.get(), itemAt(index).map(Item::key).orElse(null)));
            state.index(row, index);
        });
    }

    private Optional<Item> itemAt(int index) {
        return index < 0
                ? Optional.empty()
                : inRequest().pageAccess().items().stream()
                        .filter(item -> item.itemIndex() == index)
                        .findFirst();
    }

    /** The selected row's key, on whichever page that row is; a list for a composite key. */
    public @Nullable Object getSelectedKey() {
        return state(state -> Optional.ofNullable(state.selected()).map(DataKey::value))
                .orElse(null);
    }

    public void setSelectedKey(@Nullable Object key) {
        DataKey selected = key == null ? null : settings().blaming(BoundState.KEY, () -> DataKey.of(key));
        state(BoundState.KEY, key, state -> state.select(selected));
    }

    /** The selected row's index on this page; -1 if no row is selected, or if that row is on another page. */
    public int getSelectedIndex() {
        return index(IndexedRow.SELECTED);
    }

    /** Selects the row at an index of this page; -1 selects none. From then on the selection follows that row's key. */
    public void setSelectedIndex(int index) {
        index(IndexedRow.SELECTED, index);
    }

    /** The selected row's item, if it is on this page. */
    public @Nullable GridItem getSelectedItem() {
        return itemAt(getSelectedIndex())
                .map(item -> new GridItem(
                        this,
                        inRequest(),
                        item.marked(item.key(), state(BoundState::get).editing())))
                .orElse(null);
    }

    /** The index of the row that is being edited, or -1. */
    public int getEditItemIndex() {
        return index(IndexedRow.EDITED);
    }

    /** Edits the row at an index of this page; -1 ends an edit. */
    public void setEditItemIndex(int index) {
        index(IndexedRow.EDITED, index);
    }

    public boolean isAllowAdding() {
        return settings().flag("allowAdding", false);
    }

    public void setAllowAdding(boolean allowAdding) {
        settings().set("allowAdding", allowAdding);
    }

    /** The caption of the button that adds a row. Null gives the default, and empty text leaves the button out. */
    public @Nullable String getAddText() {
        return Objects.toString(settings().get("addText"), null);
    }

    public void setAddText(@Nullable String addText) {
        settings().set("addText", addText);
    }

    public @Nullable Object getNewRow() {
        return settings().get("newRow");
    }

    public void setNewRow(@Nullable Object newRow) {
        settings().set("newRow", newRow);
    }

    public @Nullable MethodExpression getSelectedIndexChangedListener() {
        return method("selectedIndexChangedListener");
    }

    public void setSelectedIndexChangedListener(@Nullable MethodExpression method) {
        settings().set("selectedIndexChangedListener", method);
    }

    public @Nullable MethodExpression getEditCommandListener() {
        return method("editCommandListener");
    }

    public void setEditCommandListener(@Nullable MethodExpression method) {
        settings().set("editCommandListener", method);
    }

    public @Nullable MethodExpression getUpdateCommandListener() {
        return method("updateCommandListener");
    }

    public void setUpdateCommandListener(@Nullable MethodExpression method) {
        settings().set("updateCommandListener", method);
    }

    public @Nullable MethodExpression getCancelCommandListener() {
        return method("cancelCommandListener");
    }

    public void setCancelCommandListener(@Nullable MethodExpression method) {
        settings().set("cancelCommandListener", method);
    }
}
