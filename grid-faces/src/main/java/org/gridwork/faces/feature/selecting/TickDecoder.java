package org.gridwork.faces.feature.selecting;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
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
final class TickDecoder {
    private final PlacedControl control;
    private final UsersPage usersPage;
    private final ShownRows shownRows;
    private final SentCommand command;
    private final CommandDispatcher dispatcher;
    private final AjaxTags ajax;
    private final MultipleSelection selection;

    TickDecoder(
            PlacedControl control,
            UsersPage usersPage,
            ShownRows shownRows,
            SentCommand command,
            CommandDispatcher dispatcher,
            AjaxTags ajax,
            MultipleSelection selection) {
        this.control = control;
        this.usersPage = usersPage;
        this.shownRows = shownRows;
        this.command = command;
        this.dispatcher = dispatcher;
        this.ajax = ajax;
        this.selection = selection;
    }

    static String inputName(PlacedControl control) {
        return control.idOf("selected");
    }

    /** Queues what the user has ticked or cleared since the page was shown. Only rows that were shown count. */
    void decode(SelectionMode mode) {
        String[] sent = control.context()
                .getExternalContext()
                .getRequestParameterValuesMap()
                .get(inputName(control));
        Shown shown = usersPage.shown();
        if (sent == null || shown == null || mode == SelectionMode.NONE || command.isBehind()) {
            return;
        }
        Set<String> ticked = Set.copyOf(List.of(sent));
        Map<Boolean, List<DataKey>> changed = shown.rows().stream()
                .filter(row -> row.selected() != ticked.contains(row.key().token()))
                .collect(Collectors.partitioningBy(
                        Shown.Row::selected, Collectors.mapping(Shown.Row::key, Collectors.toList())));
        List<DataKey> cleared = changed.getOrDefault(true, List.of());
        List<Item> added = shownRows.withTokens(changed.getOrDefault(false, List.of()).stream()
                .map(DataKey::token)
                .collect(Collectors.toSet()));
        if (mode == SelectionMode.SINGLE && !added.isEmpty()) {
            queue(
                    PhaseId.ANY_PHASE,
                    true,
                    () -> dispatcher.dispatch(dispatcher.unasked(Command.SELECT, "", added.get(0))));
        } else if (mode == SelectionMode.MULTIPLE && !(added.isEmpty() && cleared.isEmpty())) {
            CommandRun run = dispatcher.unasked(Command.SELECT, "", Item.of(ItemType.HEADER));
            queue(
                    PhaseId.ANY_PHASE,
                    false,
                    () -> dispatcher.change(
                            run,
                            () -> selection.change(
                                    selection.keys().changed(MultipleSelection.keysOf(added), cleared), run)));
        }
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
