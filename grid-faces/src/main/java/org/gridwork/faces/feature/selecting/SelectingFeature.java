package org.gridwork.faces.feature.selecting;

import static org.gridwork.faces.commands.CommandKind.Trait.KEEPS_POSITIONS;
import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_CHANGE_DATA;
import static org.gridwork.faces.commands.CommandMeaning.Trait.SWAPS_TEMPLATES;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.CommandFlow;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.DataList;
import org.gridwork.faces.SelectedIndexChangedEvent;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.html.Scripts;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.BoundKeys;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.LoadedPage;

/** Gives Select its meaning, and a grid with a {@code selectionMode} its tick boxes or radio buttons. */
@Internal
public final class SelectingFeature implements Feature {
    private static final String SCRIPT = "selecting";

    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(SelectingFeature::new)
            .withCommands(
                    CommandKind.named(Command.SELECT, KEEPS_POSITIONS).withAjaxEvents("select", "selectedIndexChanged"),
                    CommandKind.named(Command.SELECT_PAGE)
                            .withScript(SCRIPT)
                            .withAjaxEvents("select", "selectedIndexChanged"),
                    CommandKind.named(Command.CLEAR_SELECTION)
                            .withScript(SCRIPT)
                            .withAjaxEvents("select", "selectedIndexChanged"));

    private final PlacedControl control;
    private final RowScope scope;
    private final MultipleSelection multiple;
    private final TickDecoder ticks;

    private SelectingFeature(ControlServices services) {
        control = services.control();
        scope = services.scope();
        multiple = new MultipleSelection(
                control,
                new BoundKeys(services.state().attributes()),
                services.rows(),
                services.shownRows(),
                services.last());
        ticks = new TickDecoder(
                control,
                services.usersPage(),
                services.shownRows(),
                services.sent(),
                services.dispatcher(),
                services.ajax(),
                multiple);
    }

    private SelectionMode mode() {
        return control.component() instanceof DataGrid grid ? grid.getSelectionMode() : SelectionMode.NONE;
    }

    @Override
    public void decode() {
        ticks.decode(mode());
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        if (mode() == SelectionMode.MULTIPLE) {
            return multiple.after(run.command()).map(keys -> CommandMeaning.of(() -> multiple.change(keys, run)));
        } else if (!run.command().is(Command.SELECT)) {
            return Optional.empty();
        }
        CommandMeaning meaning = run.asInWebForms(new CommandFlow.Listeners() {
            @Override
            public boolean selectedIndexChanged() {
                return run.raise(new SelectedIndexChangedEvent(run.cause()));
            }
        });
        // A list has a template for its selected row.
        return Optional.of(
                control.component() instanceof DataList
                        ? meaning.with(MAY_CHANGE_DATA, SWAPS_TEMPLATES)
                        : meaning.with(MAY_CHANGE_DATA));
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
        }
        return mode() == SelectionMode.MULTIPLE ? multiple.mark(page) : page;
    }

    @Override
    public void fillControl(ControlSlots slots) {
        if (mode() != SelectionMode.NONE) {
            List.of(SCRIPT, Scripts.TYPING).forEach(slots::script);
        }
    }

    @Override
    public void fillTable(TableSlots slots) {
        SelectionMode mode = mode();
        if (mode != SelectionMode.NONE) {
            new SelectionRenderer(control, scope, multiple, slots.page()).fill(slots, mode);
        }
    }
}
