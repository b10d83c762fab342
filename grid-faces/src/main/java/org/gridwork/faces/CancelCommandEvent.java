package org.gridwork.faces;

/** An edit is about to end, and what was typed to be dropped. */
public final class CancelCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    CancelCommandEvent(CommandRun run) {
        super(run);
    }
}
