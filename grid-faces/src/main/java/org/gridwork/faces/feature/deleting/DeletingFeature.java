package org.gridwork.faces.feature.deleting;

import static java.util.Objects.requireNonNull;
import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_CHANGE_DATA;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.CommandFlow;
import org.gridwork.core.command.Offer;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.item.Item;
import org.gridwork.faces.CommandEvent;
import org.gridwork.faces.DeleteCommandEvent;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.refusals.Refusal;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.WatchesCommands;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.Objections;
import org.gridwork.faces.view.UserMessages;

/** Deletes a row from a writable source, if it is still as the user saw it. From any other, a listener does. */
@Internal
public final class DeletingFeature implements Feature, WatchesCommands {
    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(DeletingFeature::new)
            .withCommands(CommandKind.named(Command.DELETE).withAjaxEvents("delete", "deleteCommand"));

    private static final CommandMeaning.Guard STOPPED_BY_VALIDATION = new CommandMeaning.Guard() {
        @Override
        public boolean goesOnAfter(CommandEvent event, Objections objections) {
            return !objections.failedValidation();
        }
    };

    private final PlacedControl control;
    private final UserMessages messages;
    private final UsersPage usersPage;
    private final BoundRows rows;
    private final ShownRows shownRows;

    private DeletingFeature(ControlServices services) {
        control = services.control();
        messages = services.messages();
        usersPage = services.usersPage();
        rows = services.rows();
        shownRows = services.shownRows();
    }

    @Override
    public String stamp(Item item, List<Offer> offers) {
        return rows.source() instanceof WritableSource && offers.stream().anyMatch(DeletingFeature::isDelete)
                ? rows.stamp(item.row())
                : "";
    }

    private static boolean isDelete(Offer offer) {
        return offer.name().equalsIgnoreCase(Command.DELETE);
    }

    @Override
    public boolean accepts(Offer offer, Item item) {
        if (isDelete(offer) && isOutdated(item)) {
            messages.alert("deleteConflict");
            return false;
        }
        return true;
    }

    private boolean isOutdated(Item item) {
        String shown = item.key() == null || item.isNew()
                ? ""
                : requireNonNull(usersPage.shown()).rows().get(item.itemIndex()).stamp();
        return !shown.isEmpty() && rows.source() instanceof WritableSource && !shown.equals(rows.stamp(item.row()));
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        if (!run.command().is(Command.DELETE)) {
            return Optional.empty();
        }
        CommandMeaning meaning = run.asInWebForms(new CommandFlow.Listeners() {
            @Override
            public boolean deleteCommand() {
                return delete(run);
            }
        });
        return Optional.of(meaning.with(MAY_CHANGE_DATA).guardedBy(STOPPED_BY_VALIDATION));
    }

    /** Answers whether the command goes on. */
    @SuppressWarnings("unchecked") // the row came from this source
    private boolean delete(CommandRun run) {
        Item item = run.item();
        try {
            if (!run.raise(new DeleteCommandEvent(run.cause()))) {
                return false;
            }
            // A row that is gone by now was deleted by a listener, or by somebody who wanted the same.
            if (item.key() == null
                    || item.isNew()
                    || !(rows.source() instanceof WritableSource<?> source)
                    || ((WritableSource<Object>) source).delete(requireNonNull(item.row()))
                    || (shownRows.again(item).isEmpty() && !rows.isDown())) {
                return true;
            }
            messages.alert("deleteConflict");
        } catch (RuntimeException failure) {
            messages.alertText(
                    Refusal.of(failure, control.settings(), messages.captions()).message());
        }
        return false;
    }
}
