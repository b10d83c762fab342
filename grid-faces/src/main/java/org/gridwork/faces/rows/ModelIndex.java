package org.gridwork.faces.rows;

import static java.util.Objects.requireNonNull;

import jakarta.faces.model.DataModel;
import java.util.Objects;
import org.gridwork.core.Internal;
import org.gridwork.core.data.Query;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.KeyFields;
import org.jspecify.annotations.Nullable;

/** Keeps the index of a {@code DataModel} at the control's row, and gives it back when the control leaves. */
@Internal
public final class ModelIndex {
    private @Nullable ModelRows rows;
    private KeyFields keyFields = KeyFields.NONE;
    private Query lastQuery = Query.all();

    /** The model whose index has been moved, and the index that it is to get back. */
    private @Nullable DataModel<?> moved;

    private int indexBefore;

    /** {@code model} is null unless the present rows came from one. */
    public void follow(@Nullable ModelRows model, KeyFields fields) {
        rows = model;
        keyFields = fields;
    }

    /** Notes the query that last gave rows, with its filter. */
    public void rowsCameFrom(Query query) {
        lastQuery = query;
    }

    void moveTo(@Nullable Item target) {
        if (moved != null) {
            moved.setRowIndex(indexBefore);
            moved = null;
        }
        if (rows != null && target != null && target.key() != null) {
            moved = rows.model();
            indexBefore = moved.getRowIndex();
            moved.setRowIndex(target.isNew() ? -1 : rows.indexOf(target, lastQuery));
        }
    }

    /** For an event in the current row: the model is at that row even if the list has changed, and stays there afterwards. */
    void holdAt(Item target) {
        if (rows != null && moved != null) {
            int expected = moved.getRowIndex();
            int found = rows.search(expected, row -> isRowOf(target, row));
            // A plain value that this request has saved is no longer the object that was shown.
            indexBefore = found < 0 && requireNonNull(target.key()).isPosition() ? expected : found;
            moved.setRowIndex(indexBefore);
        }
    }

    /** Tells an item's row from others: by its key, if it has one. */
    private boolean isRowOf(Item item, @Nullable Object row) {
        return (keyFields.isEmpty() || requireNonNull(item.key()).isOfUnsavedRow())
                ? Objects.equals(row, item.row())
                : Objects.equals(item.key(), keyFields.keyOf(row));
    }
}
