package org.gridwork.faces.view;

import jakarta.faces.component.UIViewParameter;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import jakarta.faces.view.ViewMetadata;
import org.gridwork.core.Internal;

/**
 * Gives a view's {@code f:viewParam} values back to a bean that lives for one request. Faces does so when it updates the
 * model. That is too late for finding the rows that they chose, and a command that skips validation would lose them.
 */
@Internal
public final class ViewParameters {
    private ViewParameters() {}

    /** Acts once for a request, while it is decoded. */
    public static void restore(FacesContext context) {
        if (!PhaseId.APPLY_REQUEST_VALUES.equals(context.getCurrentPhaseId())
                || context.getAttributes().put(ViewParameters.class.getName(), true) != null) {
            return;
        }
        for (UIViewParameter parameter : ViewMetadata.getViewParameters(context.getViewRoot())) {
            if (parameter.getSubmittedValue() instanceof String text
                    && parameter.getValueExpression("value") != null
                    && !text.equals(parameter.getStringValueFromModel(context))) {
                parameter.processValidators(context);
                parameter.processUpdates(context);
                parameter.setSubmittedValue(text); // for the phases that may still follow
            }
        }
    }
}
