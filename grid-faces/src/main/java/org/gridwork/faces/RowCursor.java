package org.gridwork.faces;

import jakarta.faces.component.EditableValueHolder;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/**
 * Moves a control from row to row, and back to where it was when closed. Every way into a row goes through here:
 * decoding, validating, updating, visiting, broadcasting and rendering.
 */
final class RowCursor implements AutoCloseable {
    private final Occurrence occurrence;
    private final DataControl control;
    private final @Nullable Item start;
    private @Nullable Scope scope;

    /** The components that exist once for each row. */
    private record Scope(List<UIComponent> components, List<UIComponent> inputs) {}

    RowCursor(Occurrence occurrence) {
        this.occurrence = occurrence;
        control = occurrence.control();
        start = control.current();
    }

    /** Runs something in a row, or with null outside any row. */
    static <T extends @Nullable Object> T at(Occurrence occurrence, @Nullable Item item, Supplier<T> work) {
        try (RowCursor cursor = new RowCursor(occurrence)) {
            cursor.moveTo(item);
            return work.get();
        }
    }

    @SuppressWarnings("ReferenceEquality") // equal items may hold different objects for one row
    void moveTo(@Nullable Item item) {
        Item from = control.current();
        if (item == from) {
            return;
        }
        Scope rows = scope();
        occurrence.inputs().save(keyOf(from), rows.inputs());
        occurrence.variables().set(item);
        control.current(item);
        for (UIComponent component : rows.components()) {
            component.setId(component.getId()); // forgets the cached client id
        }
        occurrence.inputs().restore(keyOf(item), rows.inputs());
    }

    private static @Nullable DataKey keyOf(@Nullable Item item) {
        return item == null ? null : item.key();
    }

    private Scope scope() {
        if (scope == null) {
            scope = new Scope(new ArrayList<>(), new ArrayList<>());
            collect(control, scope);
        }
        return scope;
    }

    /**
     * What stands outside the rows gets its client id now and keeps it, so that a row's {@code f:ajax} can name a total
     * in the footer.
     */
    private void collect(UIComponent parent, Scope into) {
        for (UIComponent child : parent.getChildren()) {
            if (child instanceof ColumnComponent || child instanceof StyleComponent) {
                child.getClientId(occurrence.context());
                collect(child, into);
            } else if (parent instanceof BoundColumnComponent) {
                child.getClientId(occurrence.context());
            } else if (child instanceof TemplateComponent template
                    && !Tags.kind(template).isPerRow()) {
                ComponentTree.each(child, component -> component.getClientId(occurrence.context()));
            } else {
                ComponentTree.each(child, component -> {
                    if (!ComponentTree.isLiteral(component)) {
                        into.components().add(component);
                    }
                    if (component instanceof EditableValueHolder || component instanceof UIForm) {
                        into.inputs().add(component);
                    }
                });
            }
        }
    }

    @Override
    public void close() {
        moveTo(start);
    }
}
