package org.gridwork.faces;

import org.gridwork.core.Internal;

/** An edit is about to end, and what was typed to be dropped. */
public final class CancelCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    /**
     * @hidden
     */
    @Internal
    public CancelCommandEvent(CommandCause cause) {
        super(cause);
    }
}
