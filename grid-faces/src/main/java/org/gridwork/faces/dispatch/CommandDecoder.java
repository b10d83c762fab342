package org.gridwork.faces.dispatch;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import java.util.List;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Offer;
import org.gridwork.core.item.Item;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.TagComponent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.AcceptedCommand;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.WatchesCommands;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.UserMessages;

/** Finds the row and the origin of a sent command, and queues it; or else tells the user why nothing is done. */
@Internal
public final class CommandDecoder {
    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final UsersPage usersPage;
    private final ShownRows shownRows;
    private final ShownColumns columns;
    private final SentCommand sent;
    private final CommandDispatcher dispatcher;
    private final List<WatchesCommands> watchers;

    private boolean claimed;
    private boolean answered;

    public CommandDecoder(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            UsersPage usersPage,
            ShownRows shownRows,
            ShownColumns columns,
            SentCommand sent,
            CommandDispatcher dispatcher,
            List<WatchesCommands> watchers) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.usersPage = usersPage;
        this.shownRows = shownRows;
        this.columns = columns;
        this.sent = sent;
        this.dispatcher = dispatcher;
        this.watchers = watchers;
    }

    /** Queues the command if it is the one that this button offered in the control's current item. */
    public void claim(CommandButton button) {
        Item item = control.current();
        if (item != null && sent.isPresent() && !button.isDisabled()) {
            sent.taken()
                    .filter(taken -> taken.itemIndex() == item.itemIndex()
                            && taken.offer().source().equals(control.sourceOf(button))
                            && stillMeans(button, taken.offer()))
                    .ifPresent(taken -> queue(button, taken.offer(), item, button));
        }
    }

    /** {@code c:forEach} hands a tag's id on to the next item, and with it another action. */
    private static boolean stillMeans(UIComponent origin, Offer offer) {
        return !(origin instanceof TagComponent tag)
                || Tags.settings(tag).get("action") == null
                || Tags.settings(tag).text("commandName").equals(offer.name());
    }

    /**
     * Queues a command that no button in a template has claimed.
     *
     * @return whether the request has been answered without one
     */
    public boolean decode() {
        if (sent.isBehind()) {
            refuse("caughtUp");
        } else if (!sent.isSent() || claimed) {
            return answered;
        } else if (sent.isPresent()) {
            decode(sent.taken().orElseThrow().offer(), sent.itemIndex());
        } else if (sent.asksForPage()) {
            control.context().renderResponse();
        } else {
            refuse("stale");
        }
        return answered;
    }

    private void decode(Offer offer, int index) {
        Optional<Item> item = index >= 0 ? shownRows.at(index) : Optional.of(Item.of(offer.place()));
        UIComponent origin = columns.originOf(offer.source());
        if (item.isPresent() && origin != null && scope.in(item.get(), () -> stillMeans(origin, offer))) {
            queue(control.component(), offer, item.get(), origin);
        } else if (index >= 0
                && watchers.stream()
                        .anyMatch(watcher -> watcher.answersInstead(
                                offer, requireNonNull(usersPage.shown()).rows().get(index), item.isPresent()))) {
            answer();
        } else {
            refuse(item.isPresent() ? "stale" : "rowGone");
        }
    }

    private void queue(UIComponent receiver, Offer offer, Item item, UIComponent origin) {
        claimed = true;
        if (watchers.stream().allMatch(watcher -> watcher.accepts(offer, item))) {
            dispatcher.queue(receiver, new AcceptedCommand(offer, item, origin, sent.isExtended()));
        } else {
            answer();
        }
    }

    private void refuse(String caption) {
        messages.alert(caption);
        answer();
    }

    private void answer() {
        answered = true;
        control.context().renderResponse();
    }
}
