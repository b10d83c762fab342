package org.gridwork.faces.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.command.Snapshot;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.paging.Page;
import org.gridwork.faces.dispatch.LostAnswer;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.markup.OfferedCommands;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.WatchesCommands;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.SignedField;
import org.gridwork.faces.state.UsersPage;

/** Records what a response has shown and offered, so that the next request can be read against that. */
@Internal
public final class PageRecorder {
    private final PlacedControl control;
    private final UsersPage usersPage;
    private final BoundRows rows;
    private final SentCommand sent;
    private final LostAnswer lostAnswer;
    private final List<WatchesCommands> watchers;
    private final Supplier<Snapshot> snapshot;

    public PageRecorder(
            PlacedControl control,
            UsersPage usersPage,
            BoundRows rows,
            SentCommand sent,
            LostAnswer lostAnswer,
            List<WatchesCommands> watchers,
            Supplier<Snapshot> snapshot) {
        this.control = control;
        this.usersPage = usersPage;
        this.rows = rows;
        this.sent = sent;
        this.lostAnswer = lostAnswer;
        this.watchers = watchers;
        this.snapshot = snapshot;
    }

    /** Called when all of a page's rows and buttons have been written. */
    void record(Markup out, LoadedPage view, boolean takesCommands) {
        boolean answersCommand = sent.isPresent(); // against the page before
        Shown shown = shown(out.commands().offers(), view);
        usersPage.shown(shown);
        if (takesCommands) {
            lostAnswer.write(out, shown, answersCommand);
        }
        writeIfStateless(out);
    }

    private Shown shown(OfferedCommands offers, LoadedPage view) {
        List<Shown.Row> shown = new ArrayList<>(view.items().size());
        for (Item row : view.items()) {
            List<Offer> offered = offers.at(row.itemIndex());
            String stamp = requireNonNull(row.key()).isOfUnsavedRow()
                    ? rows.stamp(row.row())
                    : offered.isEmpty() ? "" : stamp(row, offered);
            shown.add(new Shown.Row(
                    requireNonNull(row.key()), row.selected(), row.type() == ItemType.EDIT_ITEM, stamp, offered));
        }
        Page page = view.page();
        return new Shown(
                view.table(),
                page.index(),
                page.count(),
                view.state().sort(),
                view.filter(),
                page.query(),
                page.bookmarks(),
                offers.at(-1),
                shown);
    }

    private String stamp(Item row, List<Offer> offered) {
        String stamp = "";
        for (WatchesCommands watcher : watchers) {
            stamp = stamp.isEmpty() ? watcher.stamp(row, offered) : stamp;
        }
        return stamp;
    }

    /** Adds the offers of a button that a partial response redraws without its control. */
    void recordButton(Markup out) {
        int index = requireNonNull(control.current()).itemIndex();
        out.commands()
                .offers()
                .at(index)
                .forEach(offer ->
                        usersPage.shown(requireNonNull(usersPage.shown()).with(index, offer)));
    }

    /** A stateless view carries the record in the form. */
    void writeIfStateless(Markup out) {
        if (control.context().getViewRoot().isTransient() && out.commands().isInForm()) {
            SignedField.write(control.context(), control.clientId(), snapshot.get(), out::hidden);
        }
    }
}
