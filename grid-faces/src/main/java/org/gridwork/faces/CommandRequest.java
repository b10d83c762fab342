package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import java.util.Optional;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.jspecify.annotations.Nullable;

/** The command that a request holds for one occurrence of a control, checked against what the user was shown. */
final class CommandRequest {
    /** The value of the hidden button that Enter presses. */
    static final String REDISPLAY = "redisplay";

    private final Occurrence occurrence;
    private final @Nullable String value;
    private final Optional<Shown.Taken> taken;
    private boolean queued;

    CommandRequest(Occurrence occurrence) {
        this.occurrence = occurrence;
        value = occurrence
                .context()
                .getExternalContext()
                .getRequestParameterMap()
                .get(occurrence.clientId());
        Shown shown = occurrence.shown();
        taken = value == null || shown == null ? Optional.empty() : shown.accept(value);
    }

    boolean isPresent() {
        return taken.isPresent();
    }

    /** Queues the command if it is the one that this button offered in the control's current item. */
    void claim(CommandButton button, String source) {
        Item item = occurrence.control().current();
        taken.filter(t -> item != null
                        && t.itemIndex() == item.itemIndex()
                        && t.offer().source().equals(source))
                .ifPresent(t -> queue(button, t.offer(), requireNonNull(item), button));
    }

    /** Queues a command that no button in a template has claimed, or tells the user why nothing is done. */
    void decode() {
        if (value == null || queued) {
            return;
        }
        if (taken.isPresent()) {
            Offer offer = taken.get().offer();
            int index = taken.get().itemIndex();
            Optional<Item> item = index >= 0 ? occurrence.shownRows().at(index) : Optional.of(Item.of(offer.place()));
            UIComponent origin = occurrence.control().originOf(offer);
            if (item.isPresent() && origin != null) {
                queue(occurrence.control(), offer, item.get(), origin);
                return;
            }
            occurrence.alert(item.isEmpty() ? "rowGone" : "stale");
        } else if (!value.equals(REDISPLAY)) {
            occurrence.alert("stale");
        }
        occurrence.context().renderResponse();
    }

    private void queue(UIComponent receiver, Offer offer, Item item, UIComponent origin) {
        queued = true;
        new PendingCommand(receiver, offer, item, origin).queue();
        if (!offer.validates()) {
            // Faces still decodes the rest of the form and delivers this phase's events, then goes on to rendering.
            occurrence.context().renderResponse();
        }
    }
}
