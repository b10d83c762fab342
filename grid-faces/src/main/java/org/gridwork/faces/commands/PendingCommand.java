package org.gridwork.faces.commands;

import jakarta.faces.component.UIComponent;
import jakarta.faces.event.PhaseId;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Offer;
import org.gridwork.faces.view.QueuedWork;

/** An accepted command that waits for its phase. */
@Internal
public final class PendingCommand extends QueuedWork {
    private static final long serialVersionUID = 1L;

    public PendingCommand(UIComponent receiver, Offer offer, Runnable dispatch) {
        super(receiver, offer.validates() ? PhaseId.INVOKE_APPLICATION : PhaseId.APPLY_REQUEST_VALUES, dispatch);
    }
}
