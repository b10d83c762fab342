package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.FacesListener;
import jakarta.faces.event.PhaseId;
import org.gridwork.core.command.Offer;
import org.gridwork.core.item.Item;

/** A command that was checked against what the user was shown, and waits for its phase. */
final class PendingCommand extends FacesEvent {
    private static final long serialVersionUID = 1L;

    private final transient Offer offer;
    private final transient Item item;
    private final transient UIComponent origin;

    PendingCommand(UIComponent receiver, Offer offer, Item item, UIComponent origin) {
        super(receiver);
        this.offer = offer;
        this.item = item;
        this.origin = origin;
        setPhaseId(offer.validates() ? PhaseId.INVOKE_APPLICATION : PhaseId.APPLY_REQUEST_VALUES);
    }

    Offer offer() {
        return offer;
    }

    Item item() {
        return item;
    }

    /** The button that was pressed, or the column or control that wrote it. */
    UIComponent origin() {
        return origin;
    }

    @Override
    public boolean isAppropriateListener(FacesListener listener) {
        return false;
    }

    @Override
    public void processListener(FacesListener listener) {
        throw new IllegalStateException("A pending command has no listeners");
    }
}
