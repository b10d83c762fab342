package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import org.gridwork.core.command.Command;

/** A command on its way through the listeners. */
public abstract class CommandEvent extends ControlEvent {
    private static final long serialVersionUID = 1L;

    private final transient Command command;
    private final transient UIComponent origin;
    private boolean cancelled;

    CommandEvent(CommandCause cause) {
        super(cause.control(), cause.item());
        command = cause.command();
        origin = cause.origin();
    }

    /** The name as the page spells it. The built-in names are matched ignoring case. */
    public String getCommandName() {
        return command.name();
    }

    /** The argument as it was when the button was shown; empty if it has none. */
    public String getCommandArgument() {
        return command.argument();
    }

    /** The button that was pressed, or the declared column that wrote it, or else the control. */
    public UIComponent getCommandSource() {
        return origin;
    }

    /** Stops the command: it has no built-in effect, raises no further event, and its button's action does not cause. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
