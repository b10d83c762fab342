package org.gridwork.faces;

import org.gridwork.core.Internal;

/** Another row was selected. The control already has the new selection; cancelling puts the old one back. */
public final class SelectedIndexChangedEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    /**
     * @hidden
     */
    @Internal
    public SelectedIndexChangedEvent(CommandCause cause) {
        super(cause);
    }
}
