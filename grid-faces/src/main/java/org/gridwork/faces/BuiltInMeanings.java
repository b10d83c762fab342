package org.gridwork.faces;

import static org.gridwork.faces.commands.CommandMeaning.Trait.HIDES_EDITOR;
import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_CHANGE_DATA;

import java.util.Optional;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.CommandFlow;
import org.gridwork.core.command.Shown;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.WatchesCommands;

/** The commands of the features that have no package yet. */
record BuiltInMeanings(Occurrence occurrence) implements Feature, WatchesCommands {
    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        Command command = run.command();
        if (command.is(Command.SORT)) {
            return Optional.of(run.asInWebForms(new CommandFlow.Listeners() {
                @Override
                public Optional<SortExpression> sortCommand(SortExpression order) {
                    SortCommandEvent event = new SortCommandEvent(run.cause(), order);
                    return run.raise(event) ? Optional.of(event.getSortExpression()) : Optional.empty();
                }
            }));
        }
        if (command.is(Command.PAGE_SIZE)) {
            return occurrence.control().pageSizes().stream()
                    .filter(size -> size.toString().equals(command.argument()))
                    .findFirst()
                    .map(size -> run.regrouping(() -> {
                        if (run.get().pageIndex() > 0
                                && occurrence.rows().areOnePage()
                                && !run.raise(new PageIndexChangedEvent(run.cause(), 0))) {
                            return false;
                        }
                        occurrence.state().pageSize(size);
                        return true;
                    }));
        }
        Optional<CommandMeaning> ofGrid =
                occurrence.control() instanceof DataGrid grid ? ofGrid(grid, run) : Optional.empty();
        return ofGrid.isPresent() ? ofGrid : asInWebForms(run);
    }

    private Optional<CommandMeaning> ofGrid(DataGrid grid, CommandRun run) {
        Command command = run.command();

        if (grid.isAllowFiltering() && (command.is(Command.FILTER) || command.is(Command.CLEAR_FILTERS))) {
            FilterRow filters = new FilterRow(occurrence);
            return Optional.of(run.regrouping(() -> {
                filters.apply(command.is(Command.FILTER) ? filters.typed() : FilterTexts.NONE);
                return true;
            }));
        } else if (grid.isAllowHidingColumns() && command.is(Command.TOGGLE_COLUMN)) {
            return Optional.of(CommandMeaning.always(
                    () -> new GridColumns(occurrence, grid).toggle(command.argument()), HIDES_EDITOR));

        } else if (command.is(Command.EXPORT)) {
            return Export.offered(grid, command.argument())
                    .map(format -> CommandMeaning.of(() -> new Export(occurrence, grid).send(format)));
        }
        return Optional.empty();
    }

    private Optional<CommandMeaning> asInWebForms(CommandRun run) {
        Command command = run.command();

        CommandMeaning meaning = run.asInWebForms(new CommandFlow.Listeners() {
            @Override
            public boolean pageIndexChanged(int index) {
                return run.raise(new PageIndexChangedEvent(run.cause(), index));
            }
        });

        return Optional.of(command.is(Command.PAGE) ? meaning : meaning.with(MAY_CHANGE_DATA));
    }

    @Override
    public Optional<Shown.Taken> onEnter(Shown shown, boolean inHeldRow) {
        return inHeldRow
                ? Optional.empty()
                : shown.outsideRows(Command.FILTER).filter(filter -> new FilterRow(occurrence).isChanged());
    }

    @Override
    public void afterCommand() {
        occurrence.url().follow();
    }
}
