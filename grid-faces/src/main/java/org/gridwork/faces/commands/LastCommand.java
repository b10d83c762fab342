package org.gridwork.faces.commands;

import org.gridwork.core.Internal;
import org.gridwork.core.command.Command;
import org.jspecify.annotations.Nullable;

/** The command that a control has run in this request, if any. */
@Internal
public final class LastCommand {
    private final CommandKinds kinds;

    private @Nullable Command command;

    public LastCommand(CommandKinds kinds) {
        this.kinds = kinds;
    }

    public void ran(Command last) {
        command = last;
    }

    public boolean is(String name) {
        return command != null && command.is(name);
    }

    public boolean has(CommandKind.Trait trait) {
        return command != null && kinds.of(command.name()).has(trait);
    }

    /** Whether a position may be another row's by now. */
    public boolean mayHaveMovedRows() {
        return command != null && !has(CommandKind.Trait.KEEPS_POSITIONS);
    }
}
