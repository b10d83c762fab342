package org.gridwork.faces.typing;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.core.command.Snapshot.Draft;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.ComponentTree;
import org.gridwork.faces.view.UserMessages;

/** Keeps what was typed into rows that leave the page unsaved, and puts it back when they return. */
@Internal
public final class Drafts {
    private final List<Draft> kept;

    /** What this request holds, and has not written to the model. */
    private final List<Draft> typed = new ArrayList<>();

    private final Map<String, Draft> returning = new HashMap<>();
    private final Map<String, Draft> staying = new HashMap<>();
    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final UsersPage usersPage;
    private final BoundRows rows;

    public Drafts(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            UsersPage usersPage,
            BoundRows rows,
            List<Draft> saved) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.usersPage = usersPage;
        this.rows = rows;
        kept = new ArrayList<>(saved);
    }

    public List<Draft> kept() {
        return List.copyOf(kept);
    }

    /** Notes the inputs of the shown rows that the user has typed into. */
    void collect(List<Item> shown, Function<Item, List<UIComponent>> components) {
        try (RowCursor cursor = scope.cursor()) {
            for (Item item : shown) {
                cursor.moveTo(item);
                InputText.each(control.context(), components.apply(item), input -> {
                    if (TypingDetector.of(input).decoded(input)) {
                        typed.add(new Draft(requireNonNull(item.key()), input.id(), requireNonNull(input.typed())));
                    }
                });
            }
        }
    }

    public boolean hasTyped(DataKey row) {
        return typed.stream().anyMatch(draft -> draft.row().equals(row));
    }

    /** Drops this request's text for rows that have saved or discarded it. */
    void drop(Predicate<DataKey> rows) {
        typed.removeIf(draft -> rows.test(draft.row()));
    }

    /** Sorts the drafts into those for this page and those to keep, and drops those whose rows are gone. */
    void rendering(LoadedPage view) {
        if (kept.isEmpty() && typed.isEmpty()) {
            return;
        }
        Set<DataKey> onPage = view.items().stream().map(Item::key).collect(Collectors.toSet());
        drop(row -> row.isPosition() && !onPage.contains(row));
        kept.stream()
                .filter(draft -> onPage.contains(draft.row()))
                .forEach(draft -> returning.put(draft.inputId(), draft));
        typed.stream()
                .filter(draft -> onPage.contains(draft.row()))
                .forEach(draft -> staying.put(draft.inputId(), draft));
        kept.removeIf(draft -> onPage.contains(draft.row()));
        drop(onPage::contains);
        if (rows.areOnePage()) {
            // Rows of other pages cannot be looked up. One that has left the same page was most likely deleted.
            Shown shown = usersPage.shown();
            drop(row -> shown != null
                    && shown.pageIndex() == view.page().index()
                    && shown.sort().equals(view.state().sort()));
        } else if (!kept.isEmpty() || !typed.isEmpty()) {
            Set<DataKey> away =
                    Stream.concat(kept.stream(), typed.stream()).map(Draft::row).collect(Collectors.toSet());
            Set<DataKey> existing = rows.existing(away, view.page().query());
            drop(row -> !existing.contains(row)); // this very request removed it
            if (kept.removeIf(draft -> !existing.contains(draft.row()))) {
                messages.alert("draftRowGone");
            }
        }
        kept.addAll(typed);
        typed.clear();
    }

    /** Another iterator may forget its text by itself, and a refused Update has converted it. */
    void handBack(InputText input, boolean refused) {
        Draft draft = returning.get(input.id());
        if (draft == null && !staying.isEmpty() && (refused || isInOtherIterator(input.input()))) {
            draft = staying.get(input.id());
        }
        if (draft != null) {
            input.submit(draft.values());
        }
    }

    /** Whether an iterator that is not ours stands between a component and its nearest control. */
    private static boolean isInOtherIterator(UIComponent component) {
        UIComponent parent = component.getParent();
        return parent != null
                && !(parent instanceof DataControl)
                && (ComponentTree.isRepeat(parent) || parent instanceof UIData || isInOtherIterator(parent));
    }

    /** Reminds the user of text in rows on other pages. */
    public void tellOfKept() {
        if (!kept.isEmpty()) {
            messages.status("drafts");
        }
    }
}
