package org.gridwork.faces.ajax;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.context.FacesContext;
import java.util.HashSet;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.view.ComponentTree;
import org.gridwork.faces.view.Responses;

/** The client id that a partial response must hold for a control to be redrawn. */
@Internal
public final class RedrawTarget {
    private RedrawTarget() {}

    public static String of(PlacedControl control) {
        return Tags.hasElement(control.component())
                ? control.clientId()
                : around(control.context(), control.component());
    }

    /** What to redraw for a control that has no element: its form, or among widgets, the nearest plain container with an id. */
    private static String around(FacesContext context, DataControl control) {
        UIForm form = ComponentTree.ancestor(control, UIForm.class).orElse(null);
        if (form != null && Widgets.areIn(context, form, control)) {
            for (UIComponent at = control.getParent(); !at.equals(form); at = at.getParent()) {
                boolean plain = ComponentTree.hasElement(at) && !Widgets.areIn(context, at, control);
                if (plain || Widgets.isOutputPanel(at)) {
                    return at.getClientId(context);
                }
            }
            AuthorLog.once(
                    context,
                    control,
                    "it has no element, so each command redraws its form, and resets the other library's widgets there. Put it into an h:panelGroup with an id");
        }
        return form == null ? "" : form.getClientId(context);
    }

    /** Notes a control that has inputs in its rows. */
    public static void noteInputs(PlacedControl control) {
        withInputs(control.context()).add(of(control));
    }

    /** Redraws those controls. After a change to the data, an input that went on showing the old value would write it back. */
    public static void redrawThoseWithInputs(FacesContext context) {
        withInputs(context).forEach(id -> Responses.redraw(context, id));
    }

    @SuppressWarnings("unchecked")
    private static Set<String> withInputs(FacesContext context) {
        return (Set<String>)
                context.getAttributes().computeIfAbsent(RedrawTarget.class.getName(), name -> new HashSet<>());
    }
}
