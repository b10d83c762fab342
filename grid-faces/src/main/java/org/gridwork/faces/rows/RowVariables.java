package org.gridwork.faces.rows;

import java.util.Map;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.faces.GridItem;
import org.jspecify.annotations.Nullable;

/** Sets {@code var}, {@code itemVar} and a {@code DataModel}'s index for a row, and gives back what they were when the control leaves it. */
@Internal
public final class RowVariables {
    private final Map<String, Object> request;
    private final PlacedControl control;
    private final ModelIndex model;
    private final Function<Item, GridItem> items;

    private @Nullable Shadowed row;
    private @Nullable Shadowed item;

    private record Shadowed(String name, @Nullable Object value) {}

    RowVariables(PlacedControl control, ModelIndex model, Function<Item, GridItem> items) {
        this.control = control;
        this.model = model;
        this.items = items;
        request = control.context().getExternalContext().getRequestMap();
    }

    void set(@Nullable Item target) {

        if (control.current() == null) {
            row = shadow(control.component().getVar());
            item = shadow(control.component().getItemVar());
        }
        if (row != null) {
            put(row.name(), target == null || target.key() == null ? row.value() : target.row());
        }
        if (item != null) {
            put(item.name(), target == null ? item.value() : items.apply(target));
        }
        model.moveTo(target);
    }

    public void holdModelAt(Item target) {
        model.holdAt(target);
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
