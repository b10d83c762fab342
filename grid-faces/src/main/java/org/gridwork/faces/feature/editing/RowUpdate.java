package org.gridwork.faces.feature.editing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.el.MethodExpression;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.gridwork.faces.CommandEvent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.UpdateCommandEvent;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.refusals.Refusal;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.view.Objections;
import org.gridwork.faces.view.UserMessages;

/** One Update command: validates a row apart from the rest of the form, checks that nobody else has changed it, and writes it. */
final class RowUpdate implements CommandMeaning.Guard {
    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final EditedRows edited;
    private final OpenEdit edit;
    private final TemplateInputs templates;
    private final RowValidation validation;
    private final Item item;
    private final EditedRow row;
    private final RowChange change;
    private final Optional<EditSession> session;

    RowUpdate(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            EditedRows edited,
            OpenEdit edit,
            TemplateInputs templates,
            RowValidation validation,
            RowEdit saved) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.edited = edited;
        this.edit = edit;
        this.templates = templates;
        this.validation = validation;
        item = saved.item();
        row = saved.row();
        change = saved.change();
        session = edit.of(item);
    }

    /** Runs the listeners, which end in {@link #write}, if the row is valid and unchanged. Answers whether it was saved. */
    @Override
    public boolean around(BooleanSupplier listeners) {
        boolean unsaved = edit.hasUnsavedChanges();
        edit.refuse(item, false);
        if (!validation.ofFields()) {
            control.context().validationFailed();
            messages.alert("invalid");
            return false;
        }
        // A bean has no way to check and write in one step, so all who edit it through a control take turns.
        synchronized (requireNonNullElse(item.row(), this)) {
            try {
                return item.isNew()
                        ? validation.ofWhole() && add(listeners)
                        : isCurrent(unsaved) && validation.ofWhole() && listeners.getAsBoolean();
            } catch (RuntimeException failure) {
                validation.tell(Refusal.of(failure, control.settings(), messages.captions()));
                return false;
            }
        }
    }

    /** A form that is sent twice adds one row. */
    private boolean add(BooleanSupplier listeners) {
        String form = session.map(EditSession::stamp).orElse("")
                + RowStamp.of(change.newValues(), "")
                + RowStamp.of(templates.sent(), "");
        AddedRows added = AddedRows.of(control.context());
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
            edit.close();
        }
        messages.status("added");
        return saved;
    }

    /** Two rows with one key would break the page for everybody. A writable source sees to that itself. */
    private void refuseTakenKey() {
        List<String> typed = row.keyFields().paths().stream()
                .map(FieldPath::toString)
                .filter(validation::hasInputFor)
                .toList();
        DataKey key = typed.isEmpty() || row.source() instanceof WritableSource
                ? null
                : row.keyFields().keyOf(item.row());
        if (key != null && edited.hasRowWith(key)) {
            throw ChangeRefusedException.captioned(typed.get(0), "duplicateField", "");
        }
    }

    private boolean isCurrent(boolean unsaved) {
        if (session.isEmpty()) {
            return true;
        }
        Optional<Item> now = row.source() instanceof WritableSource ? Optional.of(item) : edited.again(item);
        if (now.isPresent()
                && !validation.isOutdated()
                && edited.stamp(now.get().row()).equals(session.get().stamp())) {
            return true;
        }
        if (unsaved && now.isPresent() && change.isIn(now.get().row()) && !templates.writesElsewhere()) {
            edit.close(); // a double click: all that was typed is there already
        } else {
            tellConflict(now.isPresent());
        }
        return false;
    }

    /**
     * Raises the update event, and writes all or nothing. A listener with arguments of its own, as in {@code save(p)}, sees
     * nothing but the row, so a bean is set before it runs, as a new row is, and set back if it refuses.
     */
    boolean write(CommandRun run) {
        UpdateCommandEvent event = new UpdateCommandEvent(run.cause(), change);
        BooleanSupplier listener = () -> run.raise(event);
        DataKey key = item.key();
        BooleanSupplier writeRow = () -> event.isSaved() || key == null || writeRow();
        boolean written;
        if (item.isNew()) {
            written = templates.writeElsewhere(() -> listener.getAsBoolean() && writeRow.getAsBoolean());
        } else if (key != null && listenerTakesRow() && !(row.source() instanceof WritableSource)) {
            written = templates.writeElsewhere(() -> writeRow() && unlessRefused(listener));
        } else {
            written = listener.getAsBoolean() && templates.writeElsewhere(writeRow);
        }
        if (written && key != null) {
            scope.runOutside(() -> edit.forget(key));
        }
        return written;
    }

    /** Whether the listener stores the row, rather than the control after it. */
    private boolean isLeftToListener() {
        return !(row.source() instanceof WritableSource) && (item.isNew() || listenerTakesRow());
    }

    private boolean listenerTakesRow() {
        MethodExpression method = Tags.listener(control.component(), UpdateCommandEvent.class);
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
    @Override
    public Item itemAfterwards(Item before) {
        return row.source() instanceof WritableSource && item.key() != null && !item.isNew()
                ? edited.again(item).orElse(item)
                : item;
    }

    private boolean writeRow() {

        boolean heard =
                Tags.hears(control.component(), UpdateCommandEvent.class) && (item.isNew() || !listenerTakesRow());
        for (String field : change.changes().keySet()) {
            if (row.lacksPlaceFor(field)
                    && !(heard
                            && edited.again(item)
                                    .filter(now -> change.isIn(now.row()))
                                    .isPresent())) {
                throw ChangeRefusedException.captioned(field, "readOnly", "");
            }
        }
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
        Optional<Item> now = edited.again(item);
        if (heard && now.isPresent() && change.isIn(now.get().row())) {
            return true;
        }
        tellConflict(now.isPresent());
        return false;
    }

    /** For the log, since it is the author's to mend; an exception would take the user's text with it. */
    private RuntimeException unwritable() {
        IllegalStateException failure = new IllegalStateException();
        failure.addSuppressed(control.settings()
                .mistake(
                        "updateCommandListener",
                        "nothing can store " + change.changes().keySet()
                                + ". Valid choices: a listener, rows with setters, or a WritableSource"));
        return failure;
    }

    private void tellConflict(boolean rowExists) {
        edit.refuse(item, rowExists);
        messages.alert(rowExists ? "conflict" : "editRowGone");
    }

    @Override
    public boolean goesOnAfter(CommandEvent event, Objections objections) {
        // Skipping to the response cannot take back what a listener has stored itself.
        boolean stored = event instanceof UpdateCommandEvent saving && (saving.isSaved() || isLeftToListener());
        if (objections.failedValidation() || (objections.skippedToRendering() && !stored)) {
            messages.alert("invalid");
            return false;
        }
        return true;
    }
}
