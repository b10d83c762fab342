package org.gridwork.faces.commands;

import static java.util.Objects.requireNonNull;
import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_HIDE_EDITOR;

import jakarta.faces.component.ActionSource;
import jakarta.faces.event.AbortProcessingException;
import jakarta.faces.event.ActionEvent;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.CommandFlow;
import org.gridwork.core.command.GridState;
import org.gridwork.core.item.Item;
import org.gridwork.faces.CommandCause;
import org.gridwork.faces.CommandEvent;
import org.gridwork.faces.ItemCommandEvent;
import org.gridwork.faces.MarkingControl;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.IndexedRow;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.Objections;

/** One command on its way, as its feature gets it: it can raise events in the command's row, and change the state. */
@Internal
public final class CommandRun implements CommandFlow.Store {
    private final PlacedControl control;
    private final RowScope scope;
    private final BoundState state;
    private final UsersPage usersPage;
    private final AcceptedCommand accepted;
    private final BiConsumer<GridState, GridState> changed;

    private CommandMeaning.Guard guard = CommandMeaning.Guard.NONE;

    public CommandRun(
            PlacedControl control,
            RowScope scope,
            BoundState state,
            UsersPage usersPage,
            AcceptedCommand accepted,
            BiConsumer<GridState, GridState> changed) {
        this.control = control;
        this.scope = scope;
        this.state = state;
        this.usersPage = usersPage;
        this.accepted = accepted;
        this.changed = changed;
    }

    public Command command() {
        return new Command(
                accepted.offer().name(),
                accepted.offer().argument(),
                accepted.item().key());
    }

    public Item item() {
        return accepted.item();
    }

    public AcceptedCommand accepted() {
        return accepted;
    }

    /** What an event of this command is made from. */
    public CommandCause cause() {
        return new CommandCause(control.component(), scope.item(item()), command(), accepted.origin());
    }

    public void guard(CommandMeaning.Guard around) {
        guard = around;
    }

    /** Answers whether the command goes on. */
    public boolean raise(CommandEvent event) {
        try (Objections objections = new Objections(control.context())) {
            return deliver(event) && guard.goesOnAfter(event, objections);
        }
    }

    private boolean deliver(CommandEvent event) {
        return scope.forListener(item(), () -> {
            try {
                if (event instanceof ItemCommandEvent && accepted.origin() instanceof ActionSource) {
                    accepted.origin().broadcast(new ActionEvent(control.context(), accepted.origin()));
                }
                ControlListeners.raise(event);
            } catch (AbortProcessingException aborted) {
                event.cancel();
            }
            return !event.isCancelled();
        });
    }

    /** The meaning that Web Forms gives this command. The core applies it, and calls the one of these listeners that is for it. */
    public CommandMeaning asInWebForms(CommandFlow.Listeners listeners) {
        return asInWebForms(command(), listeners);
    }

    /** The same for another command that this one amounts to. */
    public CommandMeaning asInWebForms(Command command, CommandFlow.Listeners listeners) {
        CommandMeaning meaning =
                CommandMeaning.of(() -> CommandFlow.run(command, requireNonNull(usersPage.shown()), this, listeners));
        return CommandFlow.leavesEditor(command, this) ? meaning.with(MAY_HIDE_EDITOR) : meaning;
    }

    /** The meaning of something that puts other rows on the pages. It starts at page one, and ends an untouched edit. */
    public CommandMeaning regrouping(BooleanSupplier effect) {
        return CommandMeaning.of(
                () -> {
                    GridState before = get();
                    if (!effect.getAsBoolean()) {
                        return false;
                    }
                    set(before.editing(null).sortedBy(before.sort()));
                    return true;
                },
                MAY_HIDE_EDITOR);
    }

    @Override
    public GridState get() {
        return scope.outside(state::get);
    }

    @Override
    public void set(GridState next) {
        scope.runOutside(() -> {
            GridState before = state.get();
            state.set(next);
            for (IndexedRow row : IndexedRow.values()) {
                if (!Objects.equals(row.of(before), row.of(next))) {
                    state.index(row, requireNonNull(usersPage.shown()).indexOf(row.of(next)));
                }
            }
            changed.accept(before, next);
        });
    }

    @Override
    public boolean marksRows() {
        return control.component() instanceof MarkingControl;
    }

    /** A feature asks for the meaning of New only while it adds rows. */
    @Override
    public boolean addsRows() {
        return true;
    }

    @Override
    public boolean extendsOrder() {
        return accepted.extended();
    }
}
