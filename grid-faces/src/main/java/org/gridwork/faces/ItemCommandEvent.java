package org.gridwork.faces;

import org.gridwork.core.Internal;

/** The first event of every command, paging and sorting included. */
public final class ItemCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    /**
     * @hidden
     */
    @Internal
    public ItemCommandEvent(CommandCause cause) {
        super(cause);
    }
}
