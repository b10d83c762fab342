package org.gridwork.faces.state;

import org.gridwork.core.Internal;
import org.gridwork.core.command.GridState;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/** The two rows that a control singles out. Each is kept by key, and has an attribute that gives its index. */
@Internal
public enum IndexedRow {
    SELECTED("selectedIndex"),
    EDITED("editItemIndex");

    private final String attribute;

    IndexedRow(String attribute) {
        this.attribute = attribute;
    }

    public String attribute() {
        return attribute;
    }

    public @Nullable DataKey of(GridState state) {
        return this == SELECTED ? state.selected() : state.editing();
    }

    public GridState put(GridState state, @Nullable DataKey key) {
        return this == SELECTED ? state.selecting(key) : state.editing(key);
    }
}
