package org.gridwork.faces.rows;

import jakarta.faces.component.EditableValueHolder;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import java.util.ArrayList;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.BoundColumnComponent;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.StyleComponent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.TemplateComponent;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/**
 * Moves a control from row to row, and back to where it was when closed. Every way into a row goes through here:
 * decoding, validating, updating, visiting, broadcasting and rendering.
 */
@Internal
public final class RowCursor implements AutoCloseable {
    private final @Nullable Item start;
    private final PlacedControl control;
    private final RowInputs inputs;
    private final RowVariables variables;

    private @Nullable PerRow perRow;

    /** The components that exist once for each row. */
    private record PerRow(List<UIComponent> components, List<UIComponent> inputs) {}

    RowCursor(PlacedControl control, RowInputs inputs, RowVariables variables) {
        this.control = control;
        this.inputs = inputs;
        this.variables = variables;
        start = control.current();
    }

    @SuppressWarnings("ReferenceEquality") // equal items may hold different objects for one row
    public void moveTo(@Nullable Item item) {
        Item from = control.current();
        if (item == from) {
            return;
        }
        PerRow rows = perRow();
        inputs.save(keyOf(from), rows.inputs());
        variables.set(item);
        Tags.current(control.component(), item);
        for (UIComponent component : rows.components()) {
            component.setId(component.getId()); // forgets the cached client id
        }
        inputs.restore(keyOf(item), rows.inputs());
    }

    private static @Nullable DataKey keyOf(@Nullable Item item) {
        return item == null ? null : item.key();
    }

    private PerRow perRow() {
        if (perRow == null) {
            perRow = new PerRow(new ArrayList<>(), new ArrayList<>());
            collect(control.component(), perRow);
        }
        return perRow;
    }

    /**
     * What stands outside the rows gets its client id now and keeps it, so that a row's {@code f:ajax} can name a total
     * in the footer.
     */
    private void collect(UIComponent parent, PerRow into) {
        if (parent.getFacetCount() > 0) {
            parent.getFacets()
                    .values()
                    .forEach(facet -> ComponentTree.each(facet, component -> component.getClientId(control.context())));
        }
        for (UIComponent child : parent.getChildren()) {
            if (ChildTags.isOfColumns(child) || child instanceof StyleComponent) {
                child.getClientId(control.context());
                collect(child, into);
            } else if (parent instanceof BoundColumnComponent) {
                child.getClientId(control.context());
            } else if (child instanceof TemplateComponent template
                    && !Tags.kind(template).isPerRow()) {
                ComponentTree.each(child, component -> component.getClientId(control.context()));
            } else {
                ComponentTree.each(child, component -> {
                    if (!ComponentTree.isLiteral(component)) {
                        into.components().add(component);
                    }
                    if (component instanceof EditableValueHolder || component instanceof UIForm) {
                        into.inputs().add(component);
                    }
                    if (component instanceof UIForm && control.isInForm()) {
                        AuthorLog.once(
                                control.context(),
                                control.component(),
                                "it stands in a form and has an h:form in its rows, and browsers do not nest forms. Make the inner one an h:panelGroup");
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
