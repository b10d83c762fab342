package org.gridwork.faces;

/** Another row was selected. The control already has the new selection; cancelling puts the old one back. */
public final class SelectedIndexChangedEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    SelectedIndexChangedEvent(CommandRun run) {
        super(run);
    }
}
