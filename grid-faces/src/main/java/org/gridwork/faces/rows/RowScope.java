package org.gridwork.faces.rows;

import jakarta.faces.component.UIComponent;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.faces.ControlInRequest;
import org.gridwork.faces.GridItem;
import org.jspecify.annotations.Nullable;

/** What changes as a control goes from row to row: its variables, and what its inputs hold. */
@Internal
public final class RowScope implements ControlInRequest.RowAccess {
    private final PlacedControl control;
    private final Function<Item, GridItem> items;
    private final RowInputs inputs = new RowInputs();
    private final RowVariables variables;

    public RowScope(PlacedControl control, ModelIndex model, Function<Item, GridItem> items) {
        this.control = control;
        this.items = items;
        variables = new RowVariables(control, model, items);
    }

    /** A cursor at the control's present item. It must be closed. */
    public RowCursor cursor() {
        return new RowCursor(control, inputs, variables);
    }

    @Override
    public <T extends @Nullable Object> T in(@Nullable Item item, Supplier<T> work) {
        try (RowCursor cursor = cursor()) {
            cursor.moveTo(item);
            return work.get();
        }
    }

    @Override
    public void runOutside(Runnable work) {
        try (RowCursor cursor = cursor()) {
            cursor.moveTo(null);
            work.run();
        }
    }

    /**
     * Runs the application's code for an item. A {@code DataModel} is at its row even if the list has changed. For a header or pager,
     * {@code var} is null, and not some outer row of the same name.
     */
    public <T> T forListener(Item item, Supplier<T> work) {
        return in(item, () -> {
            if (item.type().isRow()) {
                variables.holdModelAt(item);
            } else {
                variables.hideRow();
            }
            return work.get();
        });
    }

    @Override
    public void track(UIComponent component) {
        inputs.track(component);
    }

    /** An item as the application's code gets it. */
    public GridItem item(Item item) {
        return items.apply(item);
    }

    public RowInputs inputs() {
        return inputs;
    }

    public RowVariables variables() {
        return variables;
    }
}
