package org.gridwork.faces;

import static java.util.Objects.requireNonNull;
import static org.gridwork.faces.commands.CommandKind.Trait.BROWSES;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.BoundKeys;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.view.QueuedWork;

/** The checkboxes or radio buttons of a grid with a {@code selectionMode}. Used outside any row. */
record Selecting(Occurrence occurrence) {
    /** Each ticked box is a parameter, and Tomcat takes 1,000 of those for a whole form. */
    private static final int MOST_BOXES = 250;

    /** The toolbar keeps room for a count as wide as this one. */
    private static final int WIDE_COUNT = 8_888;

    /** Whether a page is so long that its checkboxes are buttons, each of which sends a Select. */
    private boolean usesButtons() {
        return occurrence.view().items().size() > MOST_BOXES;
    }

    private String inputName() {
        return occurrence.idOf("selected");
    }

    KeySet keys() {
        return new BoundKeys(occurrence.state().attributes()).get();
    }

    private List<DataKey> keysOf(List<Item> items) {
        return items.stream()
                .filter(item -> !item.isNew())
                .map(item -> requireNonNull(item.key()))
                .toList();
    }

    /** Queues what the user has ticked or cleared since the page was shown. Only rows that were shown count. */
    void decode(SelectionMode mode) {
        String[] sent = occurrence
                .context()
                .getExternalContext()
                .getRequestParameterValuesMap()
                .get(inputName());
        Shown shown = occurrence.shown();
        if (sent == null
                || shown == null
                || mode == SelectionMode.NONE
                || occurrence.request().isBehind()) {
            return;
        }
        Set<String> ticked = Set.copyOf(List.of(sent));
        Map<Boolean, List<DataKey>> changed = shown.rows().stream()
                .filter(row -> row.selected() != ticked.contains(row.key().token()))
                .collect(Collectors.partitioningBy(
                        Shown.Row::selected, Collectors.mapping(Shown.Row::key, Collectors.toList())));
        List<DataKey> cleared = changed.getOrDefault(true, List.of());
        List<Item> added = occurrence
                .shownRows()
                .withTokens(changed.getOrDefault(false, List.of()).stream()
                        .map(DataKey::token)
                        .collect(Collectors.toSet()));
        if (mode == SelectionMode.SINGLE && !added.isEmpty()) {
            queue(
                    PhaseId.ANY_PHASE,
                    true,
                    () -> occurrence
                            .dispatcher()
                            .dispatch(occurrence.dispatcher().unasked(Command.SELECT, "", added.get(0))));
        } else if (mode == SelectionMode.MULTIPLE && !(added.isEmpty() && cleared.isEmpty())) {
            CommandRun run = occurrence.dispatcher().unasked(Command.SELECT, "", Item.of(ItemType.HEADER));
            queue(
                    PhaseId.ANY_PHASE,
                    false,
                    () -> occurrence
                            .dispatcher()
                            .change(run, () -> change(keys().changed(keysOf(added), cleared), run)));
        }
    }

    /** The selection after a command; empty if the command is not about that. */
    Optional<KeySet> after(Command command) {
        DataKey key = command.key();
        if (command.is(Command.SELECT_PAGE)) {
            return Optional.of(keys().toggled(keysOf(occurrence.shownRows().all())));
        } else if (command.is(Command.CLEAR_SELECTION) || (command.is(Command.SELECT) && key == null)) {
            return Optional.of(KeySet.of(List.of()));
        }
        return command.is(Command.SELECT) && key != null ? Optional.of(keys().toggled(List.of(key))) : Optional.empty();
    }

    /** The listener sees the new selection, and cancelling puts the old one back. */
    boolean change(KeySet next, CommandRun run) {
        KeySet before = keys();
        if (next.equals(before)) {
            return true;
        }
        new BoundKeys(occurrence.state().attributes()).set(next);
        boolean agreed = run.raise(new SelectedIndexChangedEvent(run.cause()));
        if (!agreed) {
            new BoundKeys(occurrence.state().attributes()).set(before);
        }
        return agreed;
    }

    /** The page with its selected rows marked. After a postback that may have removed rows, their keys leave the selection. */
    LoadedPage mark(LoadedPage view) {
        if (view.isBound() && !view.keyed()) {
            throw occurrence
                    .control()
                    .settings()
                    .mistake("selectionMode", "the rows have no key. Valid choices: set dataKeyField, or use single");
        }
        KeySet keys = keys();
        if (view.isBound()
                && occurrence.context().isPostback()
                && !occurrence.last().has(BROWSES)
                && !(occurrence.control().paging() instanceof Paging.Custom)) {
            Set<DataKey> gone = new HashSet<>(keys.keys());
            keysOf(view.items()).forEach(gone::remove);
            gone.removeAll(
                    occurrence.rows().existing(Set.copyOf(gone), view.page().query()));
            if (!gone.isEmpty()) {
                new BoundKeys(occurrence.state().attributes()).set(keys.changed(List.of(), gone));
            }
        }
        return view.selecting(keys);
    }

    void writeInput(Markup out, SelectionMode mode, Item item) {
        DataKey key = requireNonNull(item.key());
        if (mode == SelectionMode.MULTIPLE && usesButtons()) {
            writeButton(out, Command.SELECT, Boolean.toString(item.selected()), "selectRow");
            return;
        }
        out.start("input")
                .attribute("type", mode == SelectionMode.SINGLE ? "radio" : "checkbox")
                .attribute("id", occurrence.prefixOf(key) + "gw-select")
                .attribute("name", inputName())
                .attribute("value", key.token())
                .attribute("checked", item.selected() ? "checked" : "")
                .attribute("autocomplete", "off")
                .attribute("aria-label", out.captions().get("selectRow"))
                .attribute("data-gw-selects", occurrence.clientId());
        occurrence.ajax().writeAttributes(occurrence.control(), Command.SELECT, out::attribute);
        out.commands().describedByRow().end("input");
    }

    void writePageButton(Markup out, LoadedPage view) {
        long selected = view.items().stream().filter(Item::selected).count();
        writeButton(
                out,
                Command.SELECT_PAGE,
                selected == 0 ? "false" : selected == keysOf(view.items()).size() ? "true" : "mixed",
                "selectPage");
    }

    private static void writeButton(Markup out, String command, String checked, String caption) {
        out.commands()
                .start(command, "")
                .attribute("class", "gw-check")
                .attribute("role", "checkbox")
                .attribute("aria-checked", checked)
                .attribute("aria-label", out.captions().get(caption))
                .end("button");
    }

    /** The count has its room before it appears, so that the first tick moves no row. */
    void writeCount(Markup out) {
        if (!usesButtons()) {
            out.hidden(inputName(), "0"); // tells a page with no tick from a form that lacks the grid
        }
        int count = occurrence.outsideRows(this::keys).keys().size();
        String clear = out.captions().get("clearSelection");
        out.start("div")
                .attribute("class", "gw-selection")
                .attribute("data-gw-room", out.captions().get("selected", out.number(WIDE_COUNT)) + " " + clear);
        if (count > 0) {
            out.start("div")
                    .start("span")
                    .attribute("class", "gw-count")
                    .text(out.captions().get("selected", out.number(count)));
            out.end("span");
            out.button(Button.of(clear, Command.CLEAR_SELECTION));
            out.end("div");
        }
        out.end("div");
    }

    /** {@code afterModel} lets a detail form that is being saved reach the row that it showed, before another is selected. */
    private void queue(PhaseId at, boolean afterModel, Runnable change) {
        new QueuedWork(occurrence.control(), at, () -> {
                    FacesContext context = occurrence.context();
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
                    if (context.getRenderResponse() && !occurrence.request().isPresent()) {
                        occurrence.ajax().shapeRequest(occurrence.control(), Command.SELECT, false);
                    }
                    change.run();
                })
                .queue();
    }

    void fill(TableSlots slots, SelectionMode mode) {
        slots.rowsTakeCommands();
        slots.leadingCell((out, item) -> {
            out.commands().requireForm();
            if (item.type().isRow() && !item.isNew()) {
                writeInput(out, mode, item);
            } else if (item.type() == ItemType.HEADER && mode == SelectionMode.MULTIPLE) {
                writePageButton(out, slots.page());
            }
        });
        if (mode == SelectionMode.MULTIPLE) {
            slots.toolbar(TableSlots.ToolbarPlace.MIDDLE, this::writeCount);
        }
    }
}
