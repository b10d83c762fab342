package org.gridwork.faces;

/** The first event of every command, paging and sorting included. */
public final class ItemCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    ItemCommandEvent(CommandRun run) {
        super(run);
    }
}
