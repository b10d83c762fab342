package org.gridwork.faces.ajax;

import jakarta.faces.component.UIData;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.faces.RowIterator;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.inputs.SelectOptions;
import org.gridwork.faces.inputs.WholeBeanTags;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.view.ComponentTree;
import org.gridwork.faces.view.Responses;

/**
 * The form's own inputs, during a command that skips validation. Faces would show their submitted text again, so a
 * detail form would go on showing the row that was selected before, and save it into the new one.
 */
@Internal
public final class FormInputs {
    private FormInputs() {}

    /** Notes the inputs that hold what the model does. Running the result lets them follow the model, in a partial update too. */
    public static Runnable untouched(PlacedControl control) {
        FacesContext context = control.context();
        List<Runnable> refresh = new ArrayList<>();
        VisitContext visit = VisitContext.createVisitContext(
                context, null, EnumSet.of(VisitHint.SKIP_UNRENDERED, VisitHint.SKIP_ITERATION));
        ComponentTree.ancestor(control.component(), UIForm.class)
                .ifPresent(form -> form.visitTree(visit, (same, component) -> {
                    if (component instanceof UIInput input
                            && !WholeBeanTags.is(input)
                            && input.getSubmittedValue() != null) {
                        InputText text = new InputText(context, input);
                        List<String> typed = text.typed();
                        String stored = typed == null ? "" : text.joined(text.stored());
                        if (typed != null
                                && List.of(stored, text.asSent(stored)).contains(text.joined(typed))) {
                            Object submitted = input.getSubmittedValue();
                            refresh.add(() -> follow(text, submitted, stored));
                        } else if (input.getValueExpression("value") != null) {
                            refresh.add(() -> SelectOptions.keepEmptyChoice(text));
                        }
                    }
                    return component instanceof RowIterator
                                    || component instanceof UIData
                                    || ComponentTree.isRepeat(component)
                            ? VisitResult.REJECT
                            : VisitResult.ACCEPT;
                }));
        return () -> refresh.forEach(Runnable::run);
    }

    private static void follow(InputText text, Object submitted, String shown) {
        if (submitted.equals(text.input().getSubmittedValue())) {
            text.input().setSubmittedValue(null);
            text.clear();
            if (text.context().getPartialViewContext().isAjaxRequest() && !shown.equals(text.joined(text.stored()))) {
                Responses.redraw(text.context(), text.id());
            }
        }
    }
}
