package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.model.DataModel;
import java.util.Map;
import org.gridwork.core.item.Item;
import org.jspecify.annotations.Nullable;

/** Sets {@code var}, {@code itemVar} and a {@code DataModel}'s index for a row, and gives back what they were when the control leaves it. */
final class RowVariables {
    private final Occurrence occurrence;
    private final Map<String, Object> request;
    private @Nullable Shadowed row;
    private @Nullable Shadowed item;
    private @Nullable DataModel<?> model;
    private int modelIndex;

    private record Shadowed(String name, @Nullable Object value) {}

    RowVariables(Occurrence occurrence) {
        this.occurrence = occurrence;
        request = occurrence.context().getExternalContext().getRequestMap();
    }

    void set(@Nullable Item target) {
        DataControl control = occurrence.control();
        if (control.current() == null) {
            row = shadow(control.getVar());
            item = shadow(control.getItemVar());
        }
        if (row != null) {
            put(row.name(), target == null || target.key() == null ? row.value() : target.row());
        }
        if (item != null) {
            put(item.name(), target == null ? item.value() : new GridItem(occurrence, target));
        }
        moveModel(target);
    }

    private void moveModel(@Nullable Item target) {
        if (model != null) {
            model.setRowIndex(modelIndex);
            model = null;
        }
        ModelRows rows = occurrence.rows().model();
        if (rows != null && target != null && target.key() != null) {
            model = rows.model();
            modelIndex = model.getRowIndex();
            model.setRowIndex(occurrence.rows().indexIn(rows, target));
        }
    }

    /** For an event in the current row: the model is at that row even if the list has changed, and stays there afterwards. */
    void holdModelAt(Item target) {
        ModelRows rows = occurrence.rows().model();
        if (rows != null && model != null) {
            int expected = model.getRowIndex();
            int found = rows.search(expected, occurrence.rows().isRowOf(target));
            // A plain value that this request has saved is no longer the object that was shown.
            modelIndex = found < 0 && requireNonNull(target.key()).isPosition() ? expected : found;
            model.setRowIndex(modelIndex);
        }
    }

    /** Makes {@code var} null until the next move. */
    void hideRow() {
        if (row != null) {
            put(row.name(), null);
        }
    }

    private @Nullable Shadowed shadow(String name) {
        return name.isEmpty() ? null : new Shadowed(name, request.get(name));
    }

    private void put(String name, @Nullable Object value) {
        if (value == null) {
            request.remove(name);
        } else {
            request.put(name, value);
        }
    }
}
