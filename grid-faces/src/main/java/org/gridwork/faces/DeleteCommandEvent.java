package org.gridwork.faces;

import org.gridwork.core.Internal;

/** The user asks for a row to be deleted. A writable source deletes it next; a control never removes a row from the application's list itself. */
public final class DeleteCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    /**
     * @hidden
     */
    @Internal
    public DeleteCommandEvent(CommandCause cause) {
        super(cause);
    }
}
