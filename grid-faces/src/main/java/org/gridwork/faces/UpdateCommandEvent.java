package org.gridwork.faces;

import java.util.Collections;
import java.util.Map;
import org.gridwork.core.Internal;
import org.gridwork.core.edit.RowChange;
import org.jspecify.annotations.Nullable;

/**
 * What was typed into a row is valid, and about to be written. Cancelling leaves the editor open. So does an exception,
 * whose message the user is shown.
 */
public final class UpdateCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    private final transient RowChange change;
    private boolean saved;

    /**
     * @hidden
     */
    @Internal
    public UpdateCommandEvent(CommandCause cause, RowChange change) {
        super(cause);
        this.change = change;
    }

    /** Whether the row is being added. It then has no key and no old values. */
    public boolean isNew() {
        return change.isNew();
    }

    /** The stored values of the fields that have an editor, by the names that the page gives them. */
    public Map<String, @Nullable Object> getOldValues() {
        return change.oldValues();
    }

    /** The values of the same fields after the edit, in their own types. What a listener puts here is written too. */
    public Map<String, @Nullable Object> getNewValues() {
        return change.newValues();
    }

    /** The new values that differ from the old. */
    public Map<String, @Nullable Object> getChanges() {
        return Collections.unmodifiableMap(change.changes());
    }

    /** Says that the listener has stored the row. The control then writes nothing to it, and ends the edit. */
    public void markSaved() {
        saved = true;
    }

    public boolean isSaved() {
        return saved;
    }
}
