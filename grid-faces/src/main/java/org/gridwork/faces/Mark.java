package org.gridwork.faces;

import org.gridwork.core.command.GridState;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/** The two rows that a control singles out. Each is kept by key, and has an attribute that gives its index. */
enum Mark {
    SELECTED("selectedIndex"),
    EDITED("editItemIndex");

    private final String attribute;

    Mark(String attribute) {
        this.attribute = attribute;
    }

    String attribute() {
        return attribute;
    }

    @Nullable
    DataKey of(GridState state) {
        return this == SELECTED ? state.selected() : state.editing();
    }

    GridState put(GridState state, @Nullable DataKey key) {
        return this == SELECTED ? state.selecting(key) : state.editing(key);
    }
}
