package org.gridwork.core.command;

import java.util.Objects;
import java.util.Optional;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.PagerEntry;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/** Takes one command through the listeners, in the order of Web Forms, and applies its built-in meaning. */
public final class CommandFlow {
    private CommandFlow() {}

    /** Where the state lives. It is read anew after each listener, since a listener may change it. */
    public interface Store {
        GridState get();

        void set(GridState state);
    }

    /** The application's say in a command. Each method answers whether the command goes on. */
    public interface Listeners {
        /** Hears every command first. */
        boolean itemCommand();

        /** Gives the order to apply, which may differ from the one asked for; empty cancels. */
        Optional<SortExpression> sortCommand(SortExpression order);

        boolean pageIndexChanged(int newPageIndex);

        /** Runs with the new selection in place, as in Web Forms; cancelling puts the old one back. */
        boolean selectedIndexChanged();
    }

    /**
     * Runs a command. Next, Prev and a second click on a header count from what was shown, so a double click moves one
     * page and sorts once.
     *
     * @return false if a listener cancelled
     */
    public static boolean run(Command command, Shown shown, Store store, Listeners listeners) {
        if (!listeners.itemCommand()) {
            return false;
        }
        if (command.is(Command.SORT)) {
            Optional<SortExpression> order =
                    listeners.sortCommand(shown.sort().toggled(SortExpression.parse(command.argument())));
            order.ifPresent(sort -> store.set(store.get().sortedBy(sort)));
            return order.isPresent();
        }
        if (command.is(Command.PAGE)) {
            int target = PagerEntry.target(command.argument(), shown.pageIndex(), shown.pageCount());
            boolean allowed = listeners.pageIndexChanged(target);
            if (allowed) {
                store.set(store.get().onPage(target));
            }
            return allowed;
        }
        return !command.is(Command.SELECT) || select(command.key(), store, listeners);
    }

    private static boolean select(@Nullable DataKey key, Store store, Listeners listeners) {
        DataKey before = store.get().selected();
        if (Objects.equals(key, before)) {
            return true;
        }
        store.set(store.get().selecting(key));
        boolean allowed = listeners.selectedIndexChanged();
        if (!allowed) {
            store.set(store.get().selecting(before));
        }
        return allowed;
    }
}
