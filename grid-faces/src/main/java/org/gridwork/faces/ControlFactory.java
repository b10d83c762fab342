package org.gridwork.faces;

import jakarta.faces.context.FacesContext;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Snapshot;

/**
 * Gives the controls their behaviour, which stands in packages that depend on this one.
 *
 * @hidden
 */
@Internal
public interface ControlFactory {
    /** A control at a client id for this request, starting from what it has saved there. */
    ControlInRequest open(FacesContext context, DataControl control, String clientId, Snapshot saved);

    /** The events that a control's {@code f:ajax} can name. */
    List<String> ajaxEvents();

    /** A page's tags have built or rebuilt a control. */
    void built(FacesContext context, DataControl control);
}
