package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.FacesListener;
import jakarta.faces.event.PhaseId;
import java.util.Optional;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.jspecify.annotations.Nullable;

/** A command that was checked against what the user was shown, and waits for its phase. */
final class PendingCommand extends FacesEvent {
    private static final long serialVersionUID = 1L;

    /** The value of the hidden button that Enter presses. */
    static final String REDISPLAY = "redisplay";

    private final transient Offer offer;
    private final transient Item item;
    private final transient UIComponent origin;

    private PendingCommand(DataControl control, Offer offer, Item item, UIComponent origin) {
        super(control);
        this.offer = offer;
        this.item = item;
        this.origin = origin;
        setPhaseId(offer.validates() ? PhaseId.INVOKE_APPLICATION : PhaseId.APPLY_REQUEST_VALUES);
    }

    /** Queues the command that the request holds for this occurrence, if there is one and it can be trusted. */
    static void decode(Occurrence occurrence) {
        FacesContext context = occurrence.context();
        String value = context.getExternalContext().getRequestParameterMap().get(occurrence.clientId());
        if (value == null) {
            return;
        }
        PendingCommand command = value.equals(REDISPLAY) ? null : accept(occurrence, value);
        if (command != null) {
            command.queue();
        }
        // Faces still decodes the rest of the form and delivers this phase's events, then goes straight to rendering.
        if (command == null || !command.offer.validates()) {
            context.renderResponse();
        }
    }

    private static @Nullable PendingCommand accept(Occurrence occurrence, String value) {
        Shown shown = occurrence.shown();
        Shown.Taken taken = shown == null ? null : shown.accept(value).orElse(null);
        UIComponent origin = taken == null ? null : occurrence.control().originOf(taken.offer());
        if (taken == null || origin == null) {
            occurrence.alert("stale");
            return null;
        }
        Optional<Item> item = taken.itemIndex() >= 0
                ? occurrence.shownRows().at(taken.itemIndex())
                : Optional.of(Item.of(taken.offer().place()));
        if (item.isEmpty()) {
            occurrence.alert("rowGone");
            return null;
        }
        return new PendingCommand(occurrence.control(), taken.offer(), item.get(), origin);
    }

    Offer offer() {
        return offer;
    }

    Item item() {
        return item;
    }

    /** The column or control whose button was pressed. */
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
