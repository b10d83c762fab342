package org.gridwork.faces;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.el.MethodExpression;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.edit.RowChange;
import org.gridwork.core.edit.RowStamp;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;

/** One Update command: validates a row apart from the rest of the form, checks that nobody else has changed it, and writes it. */
final class RowUpdate {
    private final Occurrence occurrence;
    private final Item item;
    private final EditedRow row;
    private final RowChange change;
    private final Optional<EditSession> session;
    private final TemplateInputs templates;
    /** By field, in any case. */
    private final Map<String, String> inputIds = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private boolean outdated;

    RowUpdate(Occurrence occurrence, Item item) {
        this.occurrence = occurrence;
        this.item = item;
        row = occurrence.rows().edited(item);
        change = new RowChange(row);
        session = occurrence.editing().of(item);
        templates = new TemplateInputs(occurrence, item, row, change);
    }

    RowChange change() {
        return change;
    }

    /** Runs the listeners, which end in {@link #write}, if the row is valid and unchanged. Answers whether it was saved. */
    boolean run(BooleanSupplier listeners) {
        boolean unsaved = occurrence.editing().hasUnsavedChanges();
        occurrence.editing().refuse(item, false);
        boolean editorsValid = RowCursor.at(occurrence, item, this::validateEditors);
        if (!templates.validate(inputIds) || !editorsValid) {
            occurrence.context().validationFailed();
            occurrence.alert("invalid");
            return false;
        }
        // A bean has no way to check and write in one step, so all who edit it through a control take turns.
        synchronized (requireNonNullElse(item.row(), this)) {
            try {
                return item.isNew() ? add(listeners) : isCurrent(unsaved) && listeners.getAsBoolean();
            } catch (RuntimeException failure) {
                tell(Refusal.of(occurrence, failure));
                return false;
            }
        }
    }

    private boolean validateEditors() {
        boolean valid = true;
        for (EditSession.Editor shown : session.map(EditSession::editors).orElse(List.of())) {
            FieldEditor editor = new FieldEditor(occurrence, item, shown.field(), shown.source(), shown.label());
            inputIds.put(shown.field(), editor.id());
            outdated |= !shown.showed(editor.storedText());
            if (editor.isStillOffered()) {
                valid &= editor.validate(occurrence.editing().typed(shown.field()), shown.required(), change);
            }
        }
        return valid;
    }

    /** A form that is sent twice adds one row. */
    private boolean add(BooleanSupplier listeners) {
        String form = session.map(EditSession::stamp).orElse("")
                + RowStamp.of(change.newValues(), "")
                + RowStamp.of(templates.sent(), "");
        AddedRows added = AddedRows.of(occurrence.context());
        boolean saved = false;
        if (added.claim(form)) {
            try {
                FieldWriter.write(requireNonNull(item.row()), change.newValues());
                refuseTakenKey();
                saved = listeners.getAsBoolean();
            } finally {
                if (!saved) {
                    added.release(form);
                }
            }
            if (!saved) {
                return false;
            }
        } else {
            occurrence.editing().close();
        }
        occurrence.status("added");
        return saved;
    }

    /** Two rows with one key would break the page for everybody. A writable source sees to that itself. */
    private void refuseTakenKey() {
        List<String> typed = row.keyFields().paths().stream()
                .map(FieldPath::toString)
                .filter(inputIds::containsKey)
                .toList();
        DataKey key = typed.isEmpty() || row.source() instanceof WritableSource
                ? null
                : row.keyFields().keyOf(item.row());
        if (key != null
                && !occurrence
                        .rows()
                        .existing(
                                Set.of(key), requireNonNull(occurrence.shown()).query())
                        .isEmpty()) {
            throw ChangeRefusedException.captioned(typed.get(0), "duplicateField", "");
        }
    }

    private boolean isCurrent(boolean unsaved) {
        if (session.isEmpty()) {
            return true;
        }
        Optional<Item> now = row.source() instanceof WritableSource
                ? Optional.of(item)
                : occurrence.shownRows().again(item);
        if (now.isPresent()
                && !outdated
                && !templates.isOutdated()
                && occurrence
                        .editing()
                        .stamp(now.get().row())
                        .equals(session.get().stamp())) {
            return true;
        }
        if (unsaved && now.isPresent() && change.isIn(now.get().row()) && !templates.writesElsewhere()) {
            occurrence.editing().close(); // a double click: all that was typed is there already
        } else {
            tellConflict(now.isPresent());
        }
        return false;
    }

    /**
     * Raises the update event, and writes all or nothing. A listener with arguments of its own, as in {@code save(p)}, sees
     * nothing but the row, so a bean is set before it runs, as a new row is, and set back if it refuses.
     */
    boolean write(BooleanSupplier listener, BooleanSupplier rowIsSaved) {
        DataKey key = item.key();
        BooleanSupplier writeRow = () -> rowIsSaved.getAsBoolean() || key == null || writeRow();
        boolean written;
        if (item.isNew()) {
            written = templates.writeElsewhere(() -> listener.getAsBoolean() && writeRow.getAsBoolean());
        } else if (key != null && listenerTakesRow() && !(row.source() instanceof WritableSource)) {
            written = templates.writeElsewhere(() -> writeRow() && unlessRefused(listener));
        } else {
            written = listener.getAsBoolean() && templates.writeElsewhere(writeRow);
        }
        if (written && key != null) {
            occurrence.change(state -> occurrence.editing().forget(key));
        }
        return written;
    }

    private boolean listenerTakesRow() {
        MethodExpression method = occurrence.control().method("updateCommandListener");
        return method != null && method.isParametersProvided();
    }

    private boolean unlessRefused(BooleanSupplier listener) {
        boolean agreed = false;
        try {
            agreed = listener.getAsBoolean();
            return agreed;
        } finally {
            if (!agreed) {
                change.undo();
            }
        }
    }

    /** The item with the row as it is after the update. */
    Item saved() {
        return row.source() instanceof WritableSource && item.key() != null && !item.isNew()
                ? occurrence.shownRows().again(item).orElse(item)
                : item;
    }

    private boolean writeRow() {
        DataControl control = occurrence.control();
        boolean heard = control.hears("updateCommandListener", UpdateCommandEvent.class)
                && (item.isNew() || !listenerTakesRow());
        if (!heard && !change.isWritable()) {
            throw unwritable();
        }
        try {
            if (change.write()) {
                return true;
            }
        } catch (UnsupportedOperationException e) {
            if (!(item.row() instanceof Map || item.row() instanceof List) || row.source() instanceof WritableSource) {
                throw e;
            }
            if (!heard) {
                throw unwritable();
            }
            return true; // a map that cannot be changed is a record by another name
        }
        Optional<Item> now = occurrence.shownRows().again(item);
        if (heard && now.isPresent() && change.isIn(now.get().row())) {
            return true;
        }
        tellConflict(now.isPresent());
        return false;
    }

    /** For the log, since it is the author's to mend; an exception would take the user's text with it. */
    private RuntimeException unwritable() {
        IllegalStateException failure = new IllegalStateException();
        failure.addSuppressed(occurrence
                .control()
                .settings()
                .mistake(
                        "updateCommandListener",
                        "nothing can store " + change.changes().keySet()
                                + ". Valid choices: a listener, rows with setters, or a WritableSource"));
        return failure;
    }

    private void tellConflict(boolean rowExists) {
        occurrence.editing().refuse(item, rowExists);
        occurrence.alert(rowExists ? "conflict" : "editRowGone");
    }

    private void tell(Refusal refusal) {
        String inputId = inputIds.get(refusal.field());
        if (inputId == null) {
            occurrence.alertText(refusal.message());
        } else {
            FieldNotes.addError(occurrence.context(), inputId, refusal.message());
            occurrence.alert("invalid");
        }
    }
}
