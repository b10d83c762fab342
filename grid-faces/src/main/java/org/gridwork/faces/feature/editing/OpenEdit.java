package org.gridwork.faces.feature.editing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.MarkingControl;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.markup.TypedTextField;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.KeepsEdit;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.typing.TypedInputs;
import org.gridwork.faces.view.Objections;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/** A control's open editor during one request: what the user started from, and what becomes of it. */
final class OpenEdit implements KeepsEdit {
    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final BoundState state;
    private final BoundRows rows;
    private final EditedRows edited;
    private final TypedInputs typed;
    private final EditorTexts texts;

    /** What the user has before them; null once that edit has ended. */
    private @Nullable EditSession before;

    /** What they will have. */
    private @Nullable EditSession next;

    private @Nullable Object newRow;
    private @Nullable DataKey refused;
    private boolean conflict;
    private boolean rowActs;
    private boolean objected;
    private boolean prepared;

    /** The row, if whatever changes in it during this request is the user's own doing. */
    private @Nullable Item ownChange;

    private List<TypedTextField> lost = List.of();

    OpenEdit(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            BoundState state,
            BoundRows rows,
            EditedRows edited,
            TypedInputs typed,
            EditorTexts texts,
            @Nullable EditSession saved) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.state = state;
        this.rows = rows;
        this.edited = edited;
        this.typed = typed;
        this.texts = texts;
        before = saved;
        next = saved;
    }

    /** The edit that the user has open in this item. */
    Optional<EditSession> of(Item item) {
        return Optional.ofNullable(before).filter(session -> session.key().equals(item.key()));
    }

    private Optional<Item> shownRow() {
        return before == null ? Optional.empty() : edited.shownWith(before.key());
    }

    /** The author's row, or a map of the source's defaults. */
    @Override
    public Object newRow() {
        if (newRow == null) {
            newRow = Objects.requireNonNullElseGet(
                    scope.outside(() -> control.settings().get("newRow")), edited::defaults);
        }
        return newRow;
    }

    /** What the user has typed for a field; empty if they have left its editor alone. */
    Optional<String> typed(String field) {
        return open().flatMap(session -> texts.typed(session, field));
    }

    private boolean isDirty() {
        return before != null
                && (typed.drafts().hasTyped(before.key())
                        || before.editors().stream()
                                .anyMatch(editor -> typed(editor.field()).isPresent()));
    }

    /** Whether there is something that Update could save. */
    boolean hasUnsavedChanges() {
        return isDirty() && shownRow().isPresent();
    }

    /** Something other than Update or Cancel was pressed in a row. If that is the edited one, its inputs are validated. */
    void acts(Item item) {
        of(item).ifPresent(session -> {
            rowActs = true;
            ownChange = rows.stamp(item.row()).equals(session.stamp()) ? item : null;
        });
    }

    /** Whether the form's validation and update leave a row to its Update command. */
    boolean waitsForUpdate(@Nullable DataKey row) {
        return !rowActs && before != null && before.key().equals(row);
    }

    /** Runs a value change listener of the edited row. That of an immediate input comes before the Update that it may stop. */
    void hear(Runnable listener) {
        try (Objections objections = new Objections(control.context())) {
            listener.run();
            objected |= objections.failedValidation() || objections.skippedToRendering();
        }
    }

    boolean wasObjectedTo() {
        return objected;
    }

    /** An Update did not go through. */
    void refuse(Item item, boolean becauseOfConflict) {
        refused = item.key();
        conflict = becauseOfConflict;
    }

    boolean isRefused(@Nullable Item item) {
        return refused != null && item != null && refused.equals(item.key());
    }

    boolean hasConflict() {
        return conflict;
    }

    /** Forgets all that was typed into a row. The control must be outside it. */
    void forget(DataKey row) {
        typed.forget(row);
        if (before != null && before.key().equals(row)) {
            before = null;
            next = null;
            newRow = null;
        }
    }

    /** Ends the edit without a command. */
    void close() {
        scope.runOutside(() -> {
            Optional.ofNullable(state.get().editing()).ifPresent(this::forget);
            state.set(state.get().editing(null));
        });
    }

    /** The page with the edited row on it. Unsaved changes keep a row there that others have pushed off. */
    LoadedPage prepare(LoadedPage page) {
        DataKey key = page.state().editing();
        if (before != null && !before.key().equals(key)) {
            forget(before.key());
        }
        next = null;
        if (key == null) {
            return page;
        }
        LoadedPage view = page;
        if (key.equals(DataKey.NEW_ROW)
                && page.isBound()
                && control.component() instanceof MarkingControl marking
                && marking.isAllowAdding()) {
            view = page.plus(key, newRow());
        } else if (page.indexOf(key) < 0) {
            if (before == null) {
                return page;
            }
            Optional<Item> moved =
                    page.keyed() && !key.isPosition() && (isDirty() || refused != null) ? shownRow() : Optional.empty();
            if (rows.isDown()) {
                next = before;
                return page;
            }
            if (moved.isEmpty()) {
                lost = texts.typedInto(before);
                close();
                return page.in(page.state().editing(null));
            }
            view = page.plus(key, moved.get().row());
        }
        prepared = true;
        next = new EditSession(key, stampFor(view.items().get(view.indexOf(key))), List.of());
        return view;
    }

    private String stampFor(Item item) {
        if (item.isNew()) {
            return before != null ? before.stamp() : UUID.randomUUID().toString();
        }
        return before == null || conflict || ownChange != null ? rows.stamp(item.row()) : before.stamp();
    }

    @Override
    public Optional<EditSession> open() {
        return Optional.ofNullable(before);
    }

    /** An editor is no longer offered. If the user had typed into it, they are told. */
    void withdraw(EditSession.Editor editor) {
        if (typed(editor.field()).isPresent()) {
            messages.alertText(messages.captions()
                    .get("withdrawn", editor.label(), typed(editor.field()).orElseThrow()));
        }
    }

    /** What was typed into a row that turned out to be gone. */
    List<TypedTextField> lost() {
        return lost;
    }

    /** Whether a field of this item may get an editor: it is being edited, and has none yet. */
    boolean takesEditor(Item item, String field) {
        return next != null
                && next.key().equals(item.key())
                && next.editor(field).isEmpty();
    }

    boolean hasEditors() {
        return next != null && !next.editors().isEmpty();
    }

    /**
     * Records an editor that is being shown. Answers whether its text differs from what it showed before.
     *
     * @param stamped whether the row's stamp covers its value, so that another text may just be that of another zone or locale
     */
    boolean showing(EditSession.Editor editor, boolean stamped) {
        boolean changed = before != null
                && before.editor(editor.field())
                        .filter(old -> old.shown() != editor.shown())
                        .isPresent();
        next = requireNonNull(next).with(editor);
        if (changed && !stamped) {
            showingChange();
        }
        return changed;
    }

    /** An input shows a value that has changed. The stamp may not cover it, as for a field behind a path, and Update must still notice. */
    void showingChange() {
        if (before != null
                && next != null
                && !conflict
                && ownChange == null
                && !next.key().equals(DataKey.NEW_ROW)) {
            next = next.stamped("");
        }
    }

    @Override
    public Optional<EditSession> next() {
        // Once a page has been prepared, the edit has that page's stamp.
        return Optional.ofNullable(
                next != null && ownChange != null && !ownChange.isNew() && !prepared
                        ? next.stamped(rows.stamp(ownChange.row()))
                        : next);
    }
}
