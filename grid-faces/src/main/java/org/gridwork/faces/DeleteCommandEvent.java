package org.gridwork.faces;

/** The user asks for a row to be deleted. A writable source deletes it next; a control never removes a row from the application's list itself. */
public final class DeleteCommandEvent extends CommandEvent {
    private static final long serialVersionUID = 1L;

    DeleteCommandEvent(CommandRun run) {
        super(run);
    }
}
