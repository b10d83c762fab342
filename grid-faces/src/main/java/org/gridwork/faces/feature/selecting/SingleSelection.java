package org.gridwork.faces.feature.selecting;

import static org.gridwork.faces.commands.CommandKind.Trait.BROWSES;
import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_CHANGE_DATA;
import static org.gridwork.faces.commands.CommandMeaning.Trait.SWAPS_TEMPLATES;

import java.util.Objects;
import java.util.Set;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.CommandFlow;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.Gesture;
import org.gridwork.faces.DataList;
import org.gridwork.faces.SelectedIndexChangedEvent;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.IndexedRow;
import org.gridwork.faces.state.LoadedPage;
import org.jspecify.annotations.Nullable;

/** The one selected row of a list, or of a grid whose {@code selectionMode} is not multiple. Used outside any row. */
record SingleSelection(PlacedControl control, BoundState state, BoundRows rows, CurrentPage current, LastCommand last) {
    RowBinding binding() {
        RowBinding one = new RowBinding(control, state.attributes(), current, RowBinding.ONE);
        return one.isOn() ? one : new RowBinding(control, state.attributes(), current, RowBinding.SEVERAL);
    }

    /** The selected key, unless it is only a position. */
    Set<DataKey> keys() {
        DataKey key = state.selected();
        return key == null || key.isPosition() ? Set.of() : Set.of(key);
    }

    /** Follows a row that the application has put into the bound property. */
    void takeChange() {
        binding()
                .takeChange()
                .ifPresent(keys -> state.select(keys.keys().stream().findFirst().orElse(null)));
    }

    void select(@Nullable DataKey key) {
        takeChange();
        state.select(key);
        binding().follow(keys(), false);
    }

    CommandMeaning meaningOf(CommandRun run, Gesture gesture) {
        takeChange();
        DataKey key = run.command().key();
        if (key != null && !new Selectable(control).allows(run.item().row())) {
            return CommandMeaning.of(() -> false);
        }
        CommandMeaning meaning = CommandMeaning.of(
                () -> {
                    takeChange();
                    boolean clears = gesture.toggles() && Objects.equals(key, state.selected());
                    return change(run, clears ? new Command(Command.SELECT, "", null) : run.command());
                },
                MAY_CHANGE_DATA);
        // A list has a template for its selected row.
        return control.component() instanceof DataList ? meaning.with(SWAPS_TEMPLATES) : meaning;
    }

    private boolean change(CommandRun run, Command command) {
        boolean agreed = run.asInWebForms(command, new CommandFlow.Listeners() {
                    @Override
                    public boolean selectedIndexChanged() {
                        binding().follow(keys(), false);
                        return run.raise(new SelectedIndexChangedEvent(run.cause()));
                    }
                })
                .effect()
                .getAsBoolean();
        takeChange();
        binding().follow(keys(), false);
        return agreed;
    }

    /** The page without a selection of a row that cannot be selected. A bound row that is gone leaves its property. */
    LoadedPage mark(LoadedPage page) {
        RowBinding binding = binding();
        if (binding.isOn() && !page.keyed()) {
            throw control.settings()
                    .mistake(
                            binding.name(),
                            "the rows have no key. Valid choices: set dataKeyField, or use selectedIndex");
        }
        int index = page.indexOf(page.state().selected());
        boolean ends = index >= 0
                ? !new Selectable(control).allows(page.items().get(index).row())
                : binding.isOn() && page.isBound() && isGone(page);
        if (ends) {
            state.select(null);
            state.index(IndexedRow.SELECTED, -1);
        }
        if (binding.isOn()) {
            binding.follow(keys(), last.is(Command.UPDATE));
        }
        return ends ? page.in(page.state().selecting(null)) : page;
    }

    /** Only a row that was on the user's page can have gone. The application may name one that it has yet to store. */
    private boolean isGone(LoadedPage page) {
        return control.context().isPostback()
                && !last.has(BROWSES)
                && !rows.areOnePage()
                && !keys().isEmpty()
                && current.wasShownSelected(keys())
                && rows.existing(keys(), page.page().query()).isEmpty();
    }
}
