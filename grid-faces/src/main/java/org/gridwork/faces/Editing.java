package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.markup.TypedTextField;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.view.Objections;
import org.jspecify.annotations.Nullable;

/** A control's open editor during one request: what the user started from, and what becomes of it. */
final class Editing {
    private final Occurrence occurrence;
    /** What the user has before them; null once that edit has ended. */
    private @Nullable EditSession before;
    /** What they will have. */
    private @Nullable EditSession next;

    private @Nullable Object newRow;
    private @Nullable DataKey refused;
    private boolean conflict;
    private boolean rowActs;
    private boolean objected;
    /** The row, if whatever changes in it during this request is the user's own doing. */
    private @Nullable Item ownChange;

    private List<TypedTextField> lost = List.of();

    Editing(Occurrence occurrence, @Nullable EditSession saved) {
        this.occurrence = occurrence;
        before = saved;
        next = saved;
    }

    /** The edit that the user has open in this item. */
    Optional<EditSession> of(Item item) {
        return Optional.ofNullable(before).filter(session -> session.key().equals(item.key()));
    }

    private Optional<Item> shownRow() {
        Shown shown = occurrence.shown();
        return before == null || shown == null
                ? Optional.empty()
                : occurrence.shownRows().at(shown.indexOf(before.key()));
    }

    /** The row that a new one starts as: the author's, or a map of the source's defaults. */
    Object newRow() {
        if (newRow == null) {
            newRow =
                    occurrence.outsideRows(() -> occurrence.control().settings().get("newRow"));
        }
        if (newRow == null) {
            Map<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            if (occurrence.rows().source() instanceof WritableSource<?> source) {
                values.putAll(source.defaults());
            }
            newRow = values;
        }
        return newRow;
    }

    /** The client id of a field's editor. */
    String inputId(DataKey row, String field) {
        return PlacedControl.fieldId(occurrence.prefixOf(row) + "gw_", field);
    }

    /** What the user has typed for a field; empty if they have left its editor alone. */
    Optional<String> typed(String field) {
        EditSession session = before;
        // A checkbox sends its value after that of the hidden field which stands for "clear".
        return session == null
                ? Optional.empty()
                : session.editor(field)
                        .flatMap(editor -> Optional.ofNullable(occurrence
                                        .context()
                                        .getExternalContext()
                                        .getRequestParameterValuesMap()
                                        .get(inputId(session.key(), field)))
                                .map(values -> values[values.length - 1])
                                .filter(text -> !editor.showed(text)));
    }

    private boolean isDirty() {
        return before != null
                && (occurrence.typed().drafts().hasTyped(before.key())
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
            ownChange = occurrence.rows().stamp(item.row()).equals(session.stamp()) ? item : null;
        });
    }

    /** Whether the form's validation and update leave a row to its Update command. */
    boolean waitsForUpdate(@Nullable DataKey row) {
        return !rowActs && before != null && before.key().equals(row);
    }

    /** Runs a value change listener of the edited row. That of an immediate input comes before the Update that it may stop. */
    void hear(Runnable listener) {
        try (Objections objections = new Objections(occurrence.context())) {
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
        occurrence.typed().forget(row);
        if (before != null && before.key().equals(row)) {
            before = null;
            next = null;
            newRow = null;
        }
    }

    /** Ends the edit without a command. */
    void close() {
        occurrence.change(state -> {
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
                && occurrence.control() instanceof MarkingControl control
                && control.isAllowAdding()) {
            view = page.plus(key, newRow());
        } else if (page.indexOf(key) < 0) {
            if (before == null) {
                return page;
            }
            Optional<Item> moved =
                    page.keyed() && !key.isPosition() && (isDirty() || refused != null) ? shownRow() : Optional.empty();
            if (occurrence.rows().isDown()) {
                next = before;
                return page;
            }
            if (moved.isEmpty()) {
                lost = typedInto(before);
                close();
                return page.in(page.state().editing(null));
            }
            view = page.plus(key, moved.get().row());
        }
        if (before != null) {
            before.editors().stream()
                    .filter(editor -> occurrence.columns().originOfEditor(editor.source(), editor.field()) == null)
                    .forEach(this::withdraw);
        }
        next = new EditSession(key, stampFor(view.items().get(view.indexOf(key))), List.of());
        return view;
    }

    private String stampFor(Item item) {
        if (item.isNew()) {
            return before != null ? before.stamp() : UUID.randomUUID().toString();
        }
        return before == null || conflict || ownChange != null
                ? occurrence.rows().stamp(item.row())
                : before.stamp();
    }

    /** Read from the request itself, since no component takes input for a row that is gone. */
    private List<TypedTextField> typedInto(EditSession session) {
        List<TypedTextField> typed = new ArrayList<>();
        session.editors()
                .forEach(editor ->
                        typed(editor.field()).ifPresent(text -> typed.add(new TypedTextField(editor.label(), text))));
        occurrence.context().getExternalContext().getRequestParameterMap().forEach((name, text) -> {
            if (name.startsWith(occurrence.prefixOf(session.key()))
                    && occurrence.typed().detector().isTouched(name, text)) {
                typed.add(new TypedTextField("", text));
            }
        });
        return typed;
    }

    /** The editors that the user has before them, if any. */
    Optional<EditSession> open() {
        return Optional.ofNullable(before);
    }

    /** An editor is no longer offered. If the user had typed into it, they are told. */
    void withdraw(EditSession.Editor editor) {
        if (typed(editor.field()).isPresent()) {
            occurrence.alertText(occurrence
                    .captions()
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

    /** The edit to save with the view. */
    @Nullable
    EditSession session() {
        return next != null && ownChange != null && !ownChange.isNew() && occurrence.rendered() == null
                ? next.stamped(occurrence.rows().stamp(ownChange.row()))
                : next;
    }
}
