package org.gridwork.core.command;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gridwork.core.Internal;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.PagerEntry;
import org.gridwork.core.sort.SortExpression;

/**
 * Takes one command through the listeners, in the order of Web Forms, and applies its built-in meaning.
 *
 * @hidden
 */
@Internal
public final class CommandFlow {
    private final Command command;
    private final Shown shown;
    private final Store store;
    private final Listeners listeners;

    /** Where the state lives. It is read anew after each listener, since a listener may change it. */
    public interface Store {
        GridState get();

        void set(GridState state);

        /** False for a control with no selection and no editing, to which their commands are just names. */
        boolean marksRows();

        /** False for a control that does not add rows, to which New is just a name. */
        boolean addsRows();

        /** Whether a Sort adds to the present order, as after a shift-click. */
        default boolean extendsOrder() {
            return false;
        }
    }

    /** The application's say in a command. Each method answers whether the command goes on, and agrees by default. */
    public interface Listeners {
        /** Hears every command first. */
        default boolean itemCommand() {
            return true;
        }

        /** Gives the order to apply, which may differ from the one asked for; empty cancels. */
        default Optional<SortExpression> sortCommand(SortExpression order) {
            return Optional.of(order);
        }

        default boolean pageIndexChanged(int newPageIndex) {
            return true;
        }

        /** Runs with the new selection in place, as in Web Forms; cancelling puts the old one back. */
        default boolean selectedIndexChanged() {
            return true;
        }

        default boolean editCommand() {
            return true;
        }

        /** Answers whether the row was written, which ends the edit. */
        default boolean updateCommand() {
            return true;
        }

        default boolean cancelCommand() {
            return true;
        }

        default boolean deleteCommand() {
            return true;
        }
    }

    private CommandFlow(Command command, Shown shown, Store store, Listeners listeners) {
        this.command = command;
        this.shown = shown;
        this.store = store;
        this.listeners = listeners;
    }

    /**
     * Runs a command. Next, Prev and a second click on a header count from what was shown, so a double click moves one
     * page and sorts once.
     *
     * @return false if a listener cancelled
     */
    public static boolean run(Command command, Shown shown, Store store, Listeners listeners) {
        return listeners.itemCommand() && new CommandFlow(command, shown, store, listeners).builtIn();
    }

    /** Whether a command would close the editor, or take it off the page, without saving what is in it. */
    public static boolean leavesEditor(Command command, Store store) {
        DataKey editing = store.get().editing();
        boolean otherRow = editing == null || !editing.equals(command.key());
        return command.is(Command.PAGE)
                || command.is(Command.SORT)
                || (command.is(Command.NEW) && store.addsRows())
                || (otherRow && store.marksRows() && (command.is(Command.EDIT) || command.is(Command.UPDATE)))
                || (otherRow && command.is(Command.DELETE) && editing != null && shifts(editing));
    }

    /** Whether a key comes to mean another row when one before it is deleted. */
    private static boolean shifts(DataKey key) {
        return key.isPosition() && !key.equals(DataKey.NEW_ROW);
    }

    private boolean builtIn() {
        if (command.is(Command.SORT)) {
            SortExpression asked = SortExpression.parse(command.argument());
            Optional<SortExpression> order = listeners.sortCommand(
                    store.extendsOrder()
                            ? shown.sort().extended(asked)
                            : shown.sort().toggled(asked));
            return apply(order.isPresent(), state -> state.editing(null).sortedBy(order.orElseThrow()));
        } else if (command.is(Command.PAGE)) {
            int target = PagerEntry.target(command.argument(), shown.pageIndex(), shown.pageCount());
            return apply(
                    listeners.pageIndexChanged(target),
                    state -> state.editing(null).onPage(target));
        } else if (command.is(Command.DELETE)) {
            return apply(
                    listeners.deleteCommand(),
                    state -> state.editing() != null
                                    && (state.editing().equals(command.key()) || shifts(state.editing()))
                            ? state.editing(null)
                            : state);
        } else if (!store.marksRows()) {
            return true;
        } else if (command.is(Command.SELECT)) {
            return select();
        } else if (command.is(Command.NEW) && store.addsRows()) {
            return apply(true, state -> state.editing(DataKey.NEW_ROW));
        } else if (command.is(Command.EDIT)) {
            return apply(listeners.editCommand(), state -> state.editing(command.key()));
        } else if (command.is(Command.UPDATE)) {
            return apply(listeners.updateCommand(), state -> state.editing(null));
        }
        return !command.is(Command.CANCEL) || apply(listeners.cancelCommand(), state -> state.editing(null));
    }

    private boolean apply(boolean allowed, UnaryOperator<GridState> change) {
        if (allowed) {
            store.set(change.apply(store.get()));
        }
        return allowed;
    }

    private boolean select() {
        DataKey before = store.get().selected();
        if (Objects.equals(command.key(), before)) {
            return true;
        }
        store.set(store.get().selecting(command.key()));
        return !apply(!listeners.selectedIndexChanged(), state -> state.selecting(before));
    }
}
