package org.gridwork.faces;

import java.util.Map;
import org.gridwork.core.item.Item;
import org.jspecify.annotations.Nullable;

/** Sets {@code var} and {@code itemVar} for a row, and gives back what they shadowed when the control leaves it. */
final class RowVariables {
    private final Occurrence occurrence;
    private final Map<String, Object> request;
    private @Nullable Shadowed row;
    private @Nullable Shadowed item;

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
