package org.gridwork.faces.commands;

import jakarta.el.ELException;
import jakarta.el.MethodExpression;
import jakarta.el.MethodNotFoundException;
import jakarta.faces.event.AbortProcessingException;
import org.gridwork.core.Internal;
import org.gridwork.faces.ControlEvent;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.Tags;

/** Tells the application of an event. */
@Internal
public final class ControlListeners {
    private ControlListeners() {}

    /** Calls the attribute's method, then the listeners added from Java. */
    public static void raise(ControlEvent event) {
        DataControl control = event.getComponent();
        MethodExpression method = Tags.listener(control, event.getClass());
        try {
            if (method != null) {
                method.invoke(event.getFacesContext().getELContext(), new Object[] {event});
            }
        } catch (MethodNotFoundException e) {
            throw Tags.settings(control)
                    .mistake(
                            Tags.listenerAttribute(event.getClass()),
                            new IllegalArgumentException(
                                    e.getMessage() + ". Valid choices: a public method that takes "
                                            + event.getClass().getSimpleName()
                                            + ", one that takes nothing, or a call with its own arguments",
                                    e));
        } catch (ELException e) {
            throw e.getCause() instanceof AbortProcessingException aborted ? aborted : e;
        }
        control.broadcast(event);
    }
}
