package org.gridwork.faces;

/** A row is about to be edited. */
public final class EditCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    EditCommandEvent(CommandRun run) {
        super(run);
    }
}
