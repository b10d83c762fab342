package org.gridwork.faces.feature.selecting;

import static java.util.Objects.requireNonNull;
import static org.gridwork.faces.commands.CommandKind.Trait.BROWSES;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.AllSelected;
import org.gridwork.core.selection.Gesture;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.selection.RowSelection;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.SelectedIndexChangedEvent;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.BoundCollection;
import org.gridwork.faces.state.BoundKeys;
import org.gridwork.faces.state.LoadedPage;

/** The selected rows of a grid whose {@code selectionMode} is multiple. Used outside any row. */
final class MultipleSelection {
    private final PlacedControl control;
    private final BoundRows rows;
    private final ShownRows shownRows;
    private final CurrentPage current;
    private final LastCommand last;
    private final SelectingAll all;
    private final BoundKeys keys;
    private final RowBinding binding;
    private final Selectable selectable;

    MultipleSelection(
            PlacedControl control,
            BoundAttributes attributes,
            BoundRows rows,
            ShownRows shownRows,
            CurrentPage current,
            LastCommand last,
            SelectingAll all) {
        this.control = control;
        this.rows = rows;
        this.shownRows = shownRows;
        this.current = current;
        this.last = last;
        this.all = all;
        keys = new BoundKeys(attributes);
        binding = new RowBinding(control, attributes, current, RowBinding.SEVERAL);
        selectable = new Selectable(control);
    }

    SelectingAll all() {
        return all;
    }

    RowBinding binding() {
        return binding;
    }

    /** The selection, after what the application has done to the bound properties. */
    RowSelection get() {
        Optional<KeySet> given = binding.takeChange();
        Optional<RowSelection> saved = all.saved();
        if (given.isEmpty() && saved.isPresent() && keys.isLeftToAll()) {
            return saved.get();
        }
        RowSelection selection = RowSelection.of(given.orElseGet(keys::get));
        // A bean may outlive the page whose view it holds.
        if (given.isPresent()
                || saved.isPresent()
                || keys.collection().holdsView()
                || binding.collection().holdsView()) {
            set(selection);
        }
        return selection;
    }

    void set(RowSelection selection) {
        boolean wasAll = all.saved().isPresent();
        all.save(selection);
        if (selection.all() == null) {
            keys.set(selection.keys());
            binding.follow(selection.keys().keys(), false);
            return;
        } else if (!wasAll) {
            keys.set(RowSelection.NONE.keys());
            binding.follow(Set.of(), false);
        }
        AllSelected reading = all.reading(selection);
        keys.collection().give(reading.keys());
        binding.give(reading.rows());
    }

    /** Gives the bound properties views of this request's source, and of this page's selection rather than another tab's. */
    void rebind() {
        RowSelection selection = get();
        if (selection.all() != null) {
            set(selection);
        }
    }

    Optional<CommandMeaning> meaningOf(CommandRun run, Gesture gesture) {
        Command command = run.command();
        if (command.is(Command.SELECT_PAGE)) {
            return changing(run, () -> Optional.of(get().toggled(selectable.keysOf(shownRows.all()))));
        } else if (command.is(Command.SELECT_ALL) && all.isOn()) {
            return changing(run, all::take);
        } else if (command.is(Command.CLEAR_SELECTION) || (command.is(Command.SELECT) && command.key() == null)) {
            return changing(run, () -> Optional.of(RowSelection.NONE));
        }
        return command.is(Command.SELECT) ? changing(run, () -> afterClick(run.item(), gesture)) : Optional.empty();
    }

    private Optional<CommandMeaning> changing(CommandRun run, Supplier<Optional<RowSelection>> next) {
        return Optional.of(CommandMeaning.of(
                () -> next.get().map(selection -> change(selection, run)).orElse(false)));
    }

    private Optional<RowSelection> afterClick(Item item, Gesture gesture) {
        return selectable.keysOf(List.of(item)).isEmpty()
                ? Optional.empty()
                : Optional.of(gesture.applyTo(get(), shownRows.keys(), item.itemIndex(), this::selectableAmong));
    }

    /** Those of some shown rows that are still there and can be selected, with their keys as the rows give them. */
    List<DataKey> selectableAmong(List<DataKey> shown) {
        return selectable.keysOf(
                shownRows.withTokens(shown.stream().map(DataKey::token).collect(Collectors.toSet())));
    }

    /** The listener sees the new selection, and cancelling puts the old one back. */
    boolean change(RowSelection next, CommandRun run) {
        RowSelection before = get();
        if (next.equals(before)) {
            return true;
        }
        set(next);
        boolean agreed = run.raise(new SelectedIndexChangedEvent(run.cause()));
        if (!agreed) {
            set(before);
        }
        return agreed;
    }

    /** The page with its selected rows marked. */
    LoadedPage mark(LoadedPage page) {
        if (!page.isBound()) {
            return page;
        } else if (!page.keyed()) {
            throw control.settings()
                    .mistake("selectionMode", "the rows have no key. Valid choices: set dataKeyField, or use single");
        }
        warnOfUnusableBindings();
        RowSelection before = get();
        Set<DataKey> open = Set.copyOf(selectable.keysOf(page.items()));
        RowSelection now = before.all() != null
                ? rows.ask(source -> all.renewed(before, page), before)
                : before.changed(List.of(), leaving(before.keys(), page, open));
        if (now.all() != null || !now.equals(before)) {
            set(now);
        }
        if (now.all() == null) {
            binding.follow(now.keys().keys(), last.is(Command.UPDATE));
        }
        return page.selecting(KeySet.of(open.stream().filter(now::contains).toList()));
    }

    private void warnOfUnusableBindings() {
        if (control.component().getValueExpression(RowBinding.ONE) != null && !binding.isOn()) {
            AuthorLog.once(
                    control.context(),
                    control.component(),
                    "selectedRow receives nothing while selectionMode is multiple. Bind selectedRows");
        }
        for (BoundCollection bound : List.of(keys.collection(), binding.collection())) {
            if (all.isOn() && bound.lacksSetter()) {
                AuthorLog.once(
                        control.context(),
                        control.component(),
                        bound.name() + " has no setter, so it stays empty while all rows are selected."
                                + " Give it one, or call the grid's getter");
            }
        }
    }

    /** The rows that cannot be selected any longer. Those of other pages are looked at after a postback that may have changed them. */
    private Set<DataKey> leaving(KeySet selected, LoadedPage page, Set<DataKey> open) {
        Set<DataKey> elsewhere = new HashSet<>(selected.keys());
        Set<DataKey> leaving = new HashSet<>();
        for (Item item : page.items()) {
            DataKey key = requireNonNull(item.key());
            if (elsewhere.remove(key) && !open.contains(key)) {
                leaving.add(key);
            }
        }
        if (control.context().isPostback() && !last.has(BROWSES) && !rows.areOnePage()) {
            Map<DataKey, Object> found = current.find(elsewhere);
            elsewhere.stream()
                    .filter(key -> !rows.isDown() && !(found.containsKey(key) && selectable.allows(found.get(key))))
                    .forEach(leaving::add);
        }
        return leaving;
    }

    /** How many rows the page that is being rendered has selected, on all pages; empty if that is not known. */
    OptionalLong count() {
        RowSelection selection = get();
        return selection.all() != null
                ? all.count()
                : OptionalLong.of(selection.keys().keys().size());
    }
}
