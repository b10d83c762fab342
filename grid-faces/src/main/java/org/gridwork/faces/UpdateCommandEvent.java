package org.gridwork.faces;

/** The inputs of a row are valid, and about to be written. Cancelling leaves the editor open. */
public final class UpdateCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    UpdateCommandEvent(CommandRun run) {
        super(run);
    }
}
