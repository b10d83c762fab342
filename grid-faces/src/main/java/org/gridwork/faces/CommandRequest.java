package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import java.util.Optional;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.jspecify.annotations.Nullable;

/** The command that a request holds for one occurrence of a control, checked against what the user was shown. */
final class CommandRequest {
    /** The value of the hidden button that Enter presses. */
    static final String REDISPLAY = "redisplay";
    /** Its value while a row is being edited: it then stands for that row's Update button, if there is one. */
    static final String UPDATE = "update";

    /** What the script sends for a tick, and to catch up with the server. Unlike Enter, it applies no filter. */
    private static final String REFRESH = "refresh";

    private final Occurrence occurrence;
    private final boolean behind;
    private final @Nullable String value;
    private final Optional<Shown.Taken> taken;
    private boolean queued;
    private boolean answered;

    CommandRequest(Occurrence occurrence) {
        this.occurrence = occurrence;
        value = occurrence
                .context()
                .getExternalContext()
                .getRequestParameterMap()
                .get(occurrence.clientId());
        Shown shown = occurrence.shown();
        behind = new LostAnswer(occurrence).happened();
        taken = value == null || shown == null || behind
                ? Optional.empty()
                : value.equals(UPDATE)
                        ? shown.update()
                        : value.equals(REDISPLAY)
                                ? shown.outsideRows(Command.FILTER)
                                        .filter(filter -> new FilterRow(occurrence).isChanged())
                                : shown.accept(extendsOrder() ? value.substring(0, value.length() - 1) : value);
    }

    /** The script adds a plus to a button's value for a shift-click. */
    boolean extendsOrder() {
        return value != null && value.endsWith("+");
    }

    /** The index of the command's row; -1 if there is none. */
    int itemIndex() {
        return taken.map(Shown.Taken::itemIndex).orElse(-1);
    }

    /** Whether it comes from a page that missed an answer. It is then only given the page as it is now. */
    boolean isBehind() {
        return behind;
    }

    boolean isPresent() {
        return taken.isPresent();
    }

    /** Queues the command if it is the one that this button offered in the control's current item. */
    void claim(CommandButton button, String source) {
        Item item = occurrence.control().current();
        taken.filter(t -> item != null
                        && t.itemIndex() == item.itemIndex()
                        && t.offer().source().equals(source)
                        && stillMeans(button, t.offer()))
                .ifPresent(t -> queue(button, t.offer(), requireNonNull(item), button));
    }

    /** {@code c:forEach} hands a tag's id on to the next item, and with it another action. */
    private static boolean stillMeans(UIComponent origin, Offer offer) {
        return !(origin instanceof TagComponent tag)
                || tag.settings().get("action") == null
                || tag.settings().text("commandName").equals(offer.name());
    }

    /**
     * Queues a command that no button in a template has claimed, or else tells the user why nothing is done.
     *
     * @return whether the request has been answered by that, or needs no answer
     */
    boolean decode() {
        if (behind) {
            answer("caughtUp");
        }
        if (value == null || queued || behind) {
            return answered;
        }
        if (taken.isPresent()) {
            Offer offer = taken.get().offer();
            int index = taken.get().itemIndex();
            Optional<Item> item = index >= 0 ? occurrence.shownRows().at(index) : Optional.of(Item.of(offer.place()));
            UIComponent origin = occurrence.columns().originOf(offer.source());
            if (item.isPresent()
                    && origin != null
                    && occurrence.scope().in(item.get(), () -> stillMeans(origin, offer))) {
                queue(occurrence.control(), offer, item.get(), origin);
                return answered;
            }
            boolean edited = index >= 0
                    && requireNonNull(occurrence.shown()).rows().get(index).edited();
            if (edited && offer.name().equalsIgnoreCase(Command.CANCEL)) {
                occurrence.editing().close();
                answer(null);
            } else {
                answer(item.isPresent() ? "stale" : edited ? "editRowGone" : "rowGone");
            }
        } else if (value.equals(REDISPLAY) || value.equals(UPDATE) || value.equals(REFRESH)) {
            occurrence.context().renderResponse();
        } else {
            answer("stale");
        }
        return answered;
    }

    private void answer(@Nullable String alert) {
        answered = true;
        if (alert != null) {
            occurrence.alert(alert);
        }
        occurrence.context().renderResponse();
    }

    private void queue(UIComponent receiver, Offer offer, Item item, UIComponent origin) {
        queued = true;
        // Now, before the form's own update can change the row.
        if (offer.name().equalsIgnoreCase(Command.DELETE) && RowDelete.isOutdated(occurrence, item)) {
            answer("deleteConflict");
            return;
        }
        if (!Command.skipsValidation(offer.name())) {
            occurrence.editing().acts(item);
        }
        occurrence.ajax().shapeRequest(origin, offer.name(), offer.validates());
        new PendingCommand(receiver, offer, item, origin).queue();
    }
}
