package org.gridwork.faces.rows;

import static java.util.Objects.requireNonNull;

import jakarta.faces.model.DataModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    private @Nullable DataModel<?> paged;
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

    /** For a model that holds only its page, and counts its index within that; else null. */
    public void followPage(@Nullable DataModel<?> model) {
        paged = model;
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
        } else if (paged != null && target != null && target.key() != null) {
            moved = paged;
            indexBefore = moved.getRowIndex();
            moved.setRowIndex(target.isNew() ? -1 : indexIn(moved, target.row()));
        }
    }

    /** A row that has left the page takes its place, so that the model never gives another row for it. */
    @SuppressWarnings("ReferenceEquality")
    private static int indexIn(DataModel<?> model, @Nullable Object row) {
        List<?> page = model.getWrappedData() instanceof List<?> held ? held : List.of();
        for (int i = 0; i < page.size(); i++) {
            if (page.get(i) == row) {
                return i;
            }
        }
        model.setWrappedData(new ArrayList<>(Collections.singletonList(row)));
        return 0;
    }

    /** For an event in the current row: the model is at that row even if the list has changed, and stays there afterwards. */
    void holdAt(Item target) {
        if (rows != null && moved != null) {
            int expected = moved.getRowIndex();
            int found = rows.search(expected, row -> isRowOf(target, row));
            // A plain value that this request has saved is no longer the object that was shown.
            indexBefore = found < 0 && requireNonNull(target.key()).isPosition() ? expected : found;
            moved.setRowIndex(indexBefore);
        } else if (moved != null) {
            indexBefore = moved.getRowIndex();
        }
    }

    /** Tells an item's row from others: by its key, if it has one. */
    private boolean isRowOf(Item item, @Nullable Object row) {
        return (keyFields.isEmpty() || requireNonNull(item.key()).isOfUnsavedRow())
                ? Objects.equals(row, item.row())
                : Objects.equals(item.key(), keyFields.keyOf(row));
    }
}
