package org.gridwork.faces;

import java.util.Optional;
import java.util.function.Predicate;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.GridState;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.selection.SelectionMode;
import org.jspecify.annotations.Nullable;

/**
 * The built-in meaning that a command has while its feature is on. While that is off, the name is the application's.
 *
 * @param effect runs outside any row, and answers whether the command went through
 */
record FeatureCommand(boolean leavesEditor, Predicate<CommandRun> effect) {
    static Optional<FeatureCommand> of(Occurrence occurrence, Command command) {
        if (command.is(Command.PAGE_SIZE)) {
            return occurrence.control().pageSizes().stream()
                    .filter(size -> size.toString().equals(command.argument()))
                    .findFirst()
                    .map(size -> regrouping(occurrence, () -> occurrence.state().pageSize(size)));
        }
        return occurrence.control() instanceof DataGrid grid
                ? Optional.ofNullable(ofGrid(occurrence, grid, command))
                : Optional.empty();
    }

    private static @Nullable FeatureCommand ofGrid(Occurrence occurrence, DataGrid grid, Command command) {
        DataKey key = command.key();
        if (grid.isAllowFiltering() && (command.is(Command.FILTER) || command.is(Command.CLEAR_FILTERS))) {
            FilterRow filters = new FilterRow(occurrence);
            return regrouping(
                    occurrence, () -> filters.apply(command.is(Command.FILTER) ? filters.typed() : FilterTexts.NONE));
        } else if (grid.isAllowHidingColumns() && command.is(Command.TOGGLE_COLUMN)) {
            return always(true, () -> new GridColumns(occurrence, grid).toggle(command.argument()));
        } else if (key != null && command.is(Command.TOGGLE_DETAIL)) {
            return always(false, () -> new Details(occurrence).toggle(key));
        } else if (command.is(Command.EXPORT)) {
            return Export.offered(grid, command.argument())
                    .map(format -> new FeatureCommand(false, run -> new Export(occurrence, grid).send(format)))
                    .orElse(null);
        }
        return grid.getSelectionMode() == SelectionMode.MULTIPLE
                ? new Selecting(occurrence)
                        .after(command)
                        .map(keys -> new FeatureCommand(false, run -> new Selecting(occurrence).change(keys, run)))
                        .orElse(null)
                : null;
    }

    private static FeatureCommand always(boolean leavesEditor, Runnable effect) {
        return new FeatureCommand(leavesEditor, run -> {
            effect.run();
            return true;
        });
    }

    /** Something that puts other rows on the pages. It starts at page one, and ends an untouched edit. */
    private static FeatureCommand regrouping(Occurrence occurrence, Runnable effect) {
        return new FeatureCommand(true, run -> {
            GridState state = run.get();
            if (state.pageIndex() > 0
                    && occurrence.control().paging() instanceof Paging.Custom
                    && !run.pageIndexChanged(0)) {
                return false;
            }
            effect.run();
            run.set(state.editing(null).sortedBy(state.sort()));
            return true;
        });
    }
}
