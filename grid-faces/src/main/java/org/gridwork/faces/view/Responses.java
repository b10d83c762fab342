package org.gridwork.faces.view;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import org.gridwork.core.Internal;

/** The response that Faces is making. */
@Internal
public final class Responses {
    private Responses() {}

    public static boolean isRendering(FacesContext context) {
        return PhaseId.RENDER_RESPONSE.equals(context.getCurrentPhaseId());
    }

    /** Adds a component to an ajax response. */
    public static void redraw(FacesContext context, String id) {
        if (context.getPartialViewContext().isAjaxRequest()
                && !id.isEmpty()
                && !context.getPartialViewContext().getRenderIds().contains(id)) {
            context.getPartialViewContext().getRenderIds().add(id);
        }
    }
}
