package org.gridwork.faces.seam;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.command.GridState;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;

/** The role of having a say in commands before and after their meaning, whichever feature they are of. */
@Internal
public interface WatchesCommands {
    /** The command that Enter stands for. {@code inHeldRow} tells whether it was pressed for a row that is held open. */
    default Optional<Shown.Taken> onEnter(Shown shown, boolean inHeldRow) {
        return Optional.empty();
    }

    /** A text to save with a row that offers these commands, to check it by later; empty for none. */
    default String stamp(Item item, List<Offer> offers) {
        return "";
    }

    /** Whether a command is queued. It comes before the form's own update can change the row. One that refuses tells the user why. */
    default boolean accepts(Offer offer, Item item) {
        return true;
    }

    /** Whether this answers a command that cannot be run, since its row is gone or its button means something else by now. */
    default boolean answersInstead(Offer offer, Shown.Row row, boolean rowExists) {
        return false;
    }

    /** A command has changed the state. */
    default void stateChanged(GridState before, GridState after) {}

    /** A command has gone through, and its button's action has run. */
    default void afterCommand() {}
}
