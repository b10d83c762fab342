package org.gridwork.faces.feature.editing;

import jakarta.el.ValueExpression;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.item.Item;
import org.gridwork.faces.expressions.NullSafeExpression;
import org.gridwork.faces.expressions.RowRoute;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.inputs.WholeBeanTags;
import org.gridwork.faces.rows.PlacedControl;

/** Prepares the inputs of the edited row for a phase of Faces, and puts them back when closed. The control must be in that row. */
final class EditedInputs implements AutoCloseable {
    private final Deque<Runnable> restore = new ArrayDeque<>();

    /** Lets inputs with a null on their way be converted, and holds back {@code f:validateWholeBean}, which {@link RowRules} stands in for. */
    static EditedInputs forValidation(PlacedControl control, EditedRows edited, Item item, List<UIComponent> parts) {
        EditedInputs inputs = new EditedInputs();
        InputText.each(control.context(), parts, text -> {
            UIInput input = text.input();
            ValueExpression bound = input.getValueExpression("value");
            RowRoute.of(control.component(), control.component().getVar(), item, text)
                    .filter(route ->
                            route.owner() == null && !route.steps().isEmpty() && !(bound instanceof NullSafeExpression))
                    .ifPresent(route -> {
                        EditedRow row = edited.of(item);
                        input.setValueExpression(
                                "value",
                                new NullSafeExpression(
                                        bound,
                                        row.knowsTypeOf(route.path()) ? row.typeOf(route.path()) : Object.class));
                        inputs.restore.push(() -> input.setValueExpression("value", bound));
                    });
        });
        for (UIInput tag : WholeBeanTags.in(parts)) {
            tag.setImmediate(true); // validation passes it by
            inputs.restore.push(() -> tag.setImmediate(false));
        }
        return inputs;
    }

    /** Keeps the form's own model update from the inputs that lead into the row: only Update writes those. */
    static EditedInputs forModelUpdate(PlacedControl control, Item item, List<UIComponent> parts) {
        Set<String> spared = new HashSet<>();
        InputText.each(control.context(), parts, text -> {
            if (text.input().isLocalValueSet()
                    && RowRoute.of(control.component(), control.component().getVar(), item, text)
                            .isPresent()) {
                text.input().setLocalValueSet(false);
                spared.add(text.id());
            }
        });
        EditedInputs inputs = new EditedInputs();
        inputs.restore.push(() -> InputText.each(control.context(), parts, text -> {
            if (spared.contains(text.id())) {
                text.input().setLocalValueSet(true);
            }
        }));
        return inputs;
    }

    @Override
    public void close() {
        restore.forEach(Runnable::run);
    }
}
