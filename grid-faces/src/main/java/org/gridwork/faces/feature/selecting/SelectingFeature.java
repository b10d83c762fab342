package org.gridwork.faces.feature.selecting;

import static org.gridwork.faces.commands.CommandKind.Trait.KEEPS_POSITIONS;

import jakarta.faces.event.PhaseId;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Command;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.AllSelected;
import org.gridwork.core.selection.Gesture;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.selection.RowSelection;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.html.Scripts;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.SelectionAccess;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/** Gives Select its meaning, a grid with a {@code selectionMode} its tick boxes or radio buttons, and clicks on rows their commands. */
@Internal
public final class SelectingFeature implements Feature, SelectionAccess {
    private static final String SCRIPT = "selecting";

    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(SelectingFeature::new)
            .withCommands(
                    CommandKind.named(Command.SELECT, KEEPS_POSITIONS).withAjaxEvents("select", "selectedIndexChanged"),
                    ofSeveralRows(Command.SELECT_PAGE).withScript(SCRIPT),
                    ofSeveralRows(Command.CLEAR_SELECTION).withScript(SCRIPT),
                    ofSeveralRows(Command.SELECT_ALL).withScript(SCRIPT));

    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final ShownColumns columns;
    private final SingleSelection single;
    private final TickDecoder ticks;

    private @Nullable MultipleSelection multiple;
    private boolean ticksRead;

    private SelectingFeature(ControlServices services) {
        control = services.control();
        scope = services.scope();
        messages = services.messages();
        columns = services.columns();
        single = new SingleSelection(control, services.state(), services.rows(), services.current(), services.last());
        ticks = new TickDecoder(
                control,
                services.usersPage(),
                services.shownRows(),
                services.sent(),
                services.dispatcher(),
                services.ajax());
    }

    private static CommandKind ofSeveralRows(String name) {
        return CommandKind.named(name).withAjaxEvents("select", "selectedIndexChanged");
    }

    private boolean isGrid() {
        return control.component() instanceof DataGrid;
    }

    private SelectionMode mode() {
        return control.component() instanceof DataGrid grid ? grid.getSelectionMode() : SelectionMode.NONE;
    }

    private MultipleSelection multiple() {
        if (multiple == null) {
            BoundAttributes attributes = single.state().attributes();
            multiple = new MultipleSelection(
                    control,
                    attributes,
                    single.rows(),
                    ticks.shownRows(),
                    single.current(),
                    single.last(),
                    new SelectingAll(
                            control, messages, attributes, ticks.usersPage(), single.rows(), ticks.shownRows()));
        }
        return multiple;
    }

    private TickCost cost() {
        return new TickCost(control, columns, ticks.ajax());
    }

    @Override
    public void decode() {
        SelectionMode mode = mode();
        if (mode != SelectionMode.NONE && !ticksRead) {
            ticksRead = true;
            ticks.decode(mode, cost().isFree(mode), this::multiple);
        }
        if (mode == SelectionMode.MULTIPLE) {
            multiple().rebind();
        }
    }

    /** Ticks that have cost no request come with any form, also if its {@code f:ajax} does not execute the grid. */
    private SelectionMode catchUp() {
        SelectionMode mode = mode();
        if (mode != SelectionMode.NONE
                && !ticksRead
                && control.context().isPostback()
                && !PhaseId.RESTORE_VIEW.equals(control.context().getCurrentPhaseId())
                && cost().isFree(mode)) {
            ticksRead = true;
            ticks.decode(mode, true, this::multiple);
        }
        if (mode != SelectionMode.MULTIPLE && isGrid()) {
            single.takeChange();
        }
        return mode;
    }

    @Override
    public void beforeLoading() {
        catchUp();
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        if (mode() == SelectionMode.MULTIPLE) {
            return multiple().meaningOf(run, gestureOf(run));
        }
        return run.command().is(Command.SELECT) ? Optional.of(single.meaningOf(run, gestureOf(run))) : Optional.empty();
    }

    private Gesture gestureOf(CommandRun run) {
        return Gesture.parse(run.accepted().extended() ? ticks.command().extension() : "");
    }

    @Override
    public LoadedPage adjust(LoadedPage page) {
        if (!page.keyed()
                && (control.component().getValueExpression(BoundState.KEY) != null
                        || control.settings().get(BoundState.KEY) != null)) {
            throw control.settings()
                    .mistake(
                            BoundState.KEY,
                            "the rows have no key. Valid choices: set dataKeyField, or use selectedIndex");
        } else if (mode() == SelectionMode.MULTIPLE) {
            return multiple().mark(page);
        } else if (!isGrid()) {
            return page;
        } else if (control.settings().flag(SelectingAll.ATTRIBUTE, false)) {
            AuthorLog.once(
                    control.context(),
                    control.component(),
                    SelectingAll.ATTRIBUTE + " has no effect unless selectionMode is multiple");
        }
        return single.mark(page);
    }

    @Override
    public void fillControl(ControlSlots slots) {
        SelectionMode mode = mode();
        if (mode != SelectionMode.NONE) {
            List.of(SCRIPT, Scripts.TYPING).forEach(slots::script);
            slots.stylesheet("ticks");
            boolean free = cost().isFree(mode)
                    && !SelectionRenderer.usesButtons(slots.page(), mode)
                    && (mode == SelectionMode.SINGLE || multiple().count().isPresent());
            String local = !free ? "" : cost().commandsAreUnheard() ? "commands" : "ticks";
            slots.tellScript("data-gw-local", () -> local);
        }
        if (isGrid()) {
            new RowClicks(control, columns).fill(slots);
        }
    }

    @Override
    public void fillTable(TableSlots slots) {
        SelectionMode mode = mode();
        RowClicks clicks = new RowClicks(control, columns);
        if (mode != SelectionMode.NONE) {
            Set<DataKey> open =
                    Set.copyOf(new Selectable(control).keysOf(slots.page().items()));
            SelectionRenderer renderer = new SelectionRenderer(control, slots.page(), mode, open, clicks.select());
            renderer.fillCells(slots);
            if (mode == SelectionMode.MULTIPLE) {
                slots.toolbar(TableSlots.ToolbarPlace.MIDDLE, out -> writeToolbar(out, renderer));
            }
        }
        clicks.fill(slots, mode != SelectionMode.NONE);
    }

    private void writeToolbar(Markup out, SelectionRenderer renderer) {
        MultipleSelection selection = multiple();
        renderer.writeCount(
                out,
                scope.outside(selection::count),
                scope.outside(selection::get).keys().keys().size());
        SelectionRenderer.writeSelectAll(
                out,
                scope.outside(
                        () -> selection.all().isOn() ? selection.all().offer(renderer.page()) : OptionalLong.of(0)));
    }

    @Override
    public List<Object> selectedKeys() {
        if (catchUp() != SelectionMode.MULTIPLE) {
            return Stream.ofNullable(single.state().selected())
                    .flatMap(key -> Stream.ofNullable(key.value()))
                    .toList();
        }
        RowSelection selection = multiple().get();
        return selection.all() == null
                ? selection.keys().values()
                : reading(selection).keys();
    }

    @Override
    public List<Object> selectedRows() {
        RowSelection selection =
                catchUp() == SelectionMode.MULTIPLE ? multiple().get() : RowSelection.of(new KeySet(single.keys()));
        return selection.all() == null
                ? single.current().rowsWith(selection.keys().keys()).stream()
                        .filter(new Selectable(control)::allows)
                        .toList()
                : reading(selection).rows();
    }

    private AllSelected reading(RowSelection selection) {
        AllSelected reading = multiple().all().reading(selection);
        if (single.rows().isDown()) {
            throw new SourceUnavailableException("The selected rows cannot be read", null);
        }
        return reading;
    }

    @Override
    public void select(KeySet keys) {
        catchUp();
        multiple().binding().takeChange();
        multiple().set(RowSelection.of(keys));
    }

    @Override
    public void selectRows(Collection<?> rows) {
        if (catchUp() == SelectionMode.MULTIPLE) {
            select(KeySet.of(multiple().binding().byKey(rows).keySet()));
        } else {
            single.select(
                    single.binding().byKey(rows).keySet().stream().findFirst().orElse(null));
        }
    }
}
