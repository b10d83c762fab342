package org.gridwork.faces;

import org.gridwork.core.Internal;

/** A row is about to be edited. */
public final class EditCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    /**
     * @hidden
     */
    @Internal
    public EditCommandEvent(CommandCause cause) {
        super(cause);
    }
}
