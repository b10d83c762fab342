package org.gridwork.faces.feature.selecting;

import static java.util.Objects.requireNonNull;
import static org.gridwork.faces.commands.CommandKind.Trait.BROWSES;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.KeySet;
import org.gridwork.faces.SelectedIndexChangedEvent;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.state.BoundKeys;
import org.gridwork.faces.state.LoadedPage;

/** The selected rows of a grid whose {@code selectionMode} is multiple. Used outside any row. */
final class MultipleSelection {
    private final PlacedControl control;
    private final BoundKeys bound;
    private final BoundRows rows;
    private final ShownRows shownRows;
    private final LastCommand last;

    MultipleSelection(PlacedControl control, BoundKeys bound, BoundRows rows, ShownRows shownRows, LastCommand last) {
        this.control = control;
        this.bound = bound;
        this.rows = rows;
        this.shownRows = shownRows;
        this.last = last;
    }

    KeySet keys() {
        return bound.get();
    }

    static List<DataKey> keysOf(List<Item> items) {
        return items.stream()
                .filter(item -> !item.isNew())
                .map(item -> requireNonNull(item.key()))
                .toList();
    }

    /** The selection after a command; empty if the command is not about that. */
    Optional<KeySet> after(Command command) {
        DataKey key = command.key();
        if (command.is(Command.SELECT_PAGE)) {
            return Optional.of(keys().toggled(keysOf(shownRows.all())));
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
        bound.set(next);
        boolean agreed = run.raise(new SelectedIndexChangedEvent(run.cause()));
        if (!agreed) {
            bound.set(before);
        }
        return agreed;
    }

    /** The page with its selected rows marked. After a postback that may have removed rows, their keys leave the selection. */
    LoadedPage mark(LoadedPage view) {
        if (view.isBound() && !view.keyed()) {
            throw control.settings()
                    .mistake("selectionMode", "the rows have no key. Valid choices: set dataKeyField, or use single");
        }
        KeySet keys = keys();
        if (view.isBound() && control.context().isPostback() && !last.has(BROWSES) && !rows.areOnePage()) {
            Set<DataKey> gone = new HashSet<>(keys.keys());
            keysOf(view.items()).forEach(gone::remove);
            gone.removeAll(rows.existing(Set.copyOf(gone), view.page().query()));
            if (!gone.isEmpty()) {
                bound.set(keys.changed(List.of(), gone));
            }
        }
        return view.selecting(keys);
    }
}
