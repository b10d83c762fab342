package org.gridwork.faces.feature.selecting;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.selection.RowSelection;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.dispatch.CommandDispatcher;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.QueuedWork;

/** Reads the tick boxes or radio buttons of a form, and changes the selection in the right phase. */
record TickDecoder(
        PlacedControl control,
        UsersPage usersPage,
        ShownRows shownRows,
        SentCommand command,
        CommandDispatcher dispatcher,
        AjaxTags ajax) {
    /** Among the ticks, after a click that was to leave nothing else selected, on any page. */
    private static final String ONLY = "only";

    static String inputName(PlacedControl control) {
        return control.idOf("selected");
    }

    /**
     * Takes what the user has ticked or cleared since the page was shown. Only rows that were shown count.
     *
     * @param free whether nothing waits for a tick, so that it counts at once, in any phase
     */
    void decode(SelectionMode mode, boolean free, Supplier<MultipleSelection> multiple) {
        String[] sent = control.context()
                .getExternalContext()
                .getRequestParameterValuesMap()
                .get(inputName(control));
        Shown shown = usersPage.shown();
        if (sent == null || shown == null || command.isBehind()) {
            return;
        }
        Set<String> ticked = Set.copyOf(List.of(sent));
        Predicate<Shown.Row> isTicked = row -> ticked.contains(row.key().token());
        boolean only = ticked.contains(ONLY) && mode == SelectionMode.MULTIPLE;
        List<DataKey> added = keysOf(shown, isTicked.and(row -> only || !row.selected()));
        List<DataKey> cleared = keysOf(shown, isTicked.negate().and(Shown.Row::selected));
        if (!only && added.isEmpty() && cleared.isEmpty()) {
            return;
        } else if (mode == SelectionMode.MULTIPLE) {
            takeBoxes(multiple.get(), free, only, added, cleared);
        } else {
            takeRadio(free, added);
        }
        if (free) {
            // The answer may leave the grid as it is, and the next request then has these ticks to start from.
            usersPage.shown(shown.selecting(isTicked));
        }
    }

    private static List<DataKey> keysOf(Shown shown, Predicate<Shown.Row> test) {
        return shown.rows().stream().filter(test).map(Shown.Row::key).toList();
    }

    private void takeBoxes(
            MultipleSelection selection, boolean free, boolean only, List<DataKey> ticked, List<DataKey> cleared) {
        List<DataKey> added = selection.selectableAmong(ticked);
        Supplier<RowSelection> next =
                () -> only ? RowSelection.of(KeySet.of(added)) : selection.get().changed(added, cleared);
        if (free) {
            selection.set(next.get());
        } else if (only || !added.isEmpty() || !cleared.isEmpty()) {
            Set<String> changed = Stream.concat(added.stream(), cleared.stream())
                    .map(DataKey::token)
                    .collect(Collectors.toSet());
            Optional<Item> row =
                    changed.size() == 1 ? shownRows.withTokens(changed).stream().findFirst() : Optional.empty();
            CommandRun run = dispatcher.unasked(Command.SELECT, "", row.orElse(Item.of(ItemType.HEADER)));
            queue(PhaseId.ANY_PHASE, false, () -> dispatcher.change(run, () -> selection.change(next.get(), run)));
        }
    }

    private void takeRadio(boolean free, List<DataKey> ticked) {
        Selectable selectable = new Selectable(control);
        shownRows.withTokens(ticked.stream().map(DataKey::token).collect(Collectors.toSet())).stream()
                .filter(item -> !item.isNew() && selectable.allows(item.row()))
                .findFirst()
                .ifPresent(item -> {
                    CommandRun run = dispatcher.unasked(Command.SELECT, "", item);
                    if (free) {
                        run.set(run.get().selecting(item.key()));
                    } else {
                        queue(PhaseId.ANY_PHASE, true, () -> dispatcher.dispatch(run));
                    }
                });
    }

    /** {@code afterModel} lets a detail form that is being saved reach the row that it showed, before another is selected. */
    private void queue(PhaseId at, boolean afterModel, Runnable change) {
        new QueuedWork(control.component(), at, () -> {
                    FacesContext context = control.context();
                    PhaseId phase = context.getCurrentPhaseId();
                    if (afterModel && !context.getRenderResponse() && !PhaseId.UPDATE_MODEL_VALUES.equals(phase)) {
                        queue(
                                PhaseId.APPLY_REQUEST_VALUES.equals(phase)
                                        ? PhaseId.PROCESS_VALIDATIONS
                                        : PhaseId.UPDATE_MODEL_VALUES,
                                true,
                                change);
                        return;
                    }
                    if (context.getRenderResponse() && !command.isPresent()) {
                        ajax.shapeRequest(control.component(), Command.SELECT, false);
                    }
                    change.run();
                })
                .queue();
    }
}
