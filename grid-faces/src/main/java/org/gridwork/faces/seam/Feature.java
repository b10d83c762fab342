package org.gridwork.faces.seam;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.state.LoadedPage;

/**
 * One feature of one control during one request. It is made for every control, so each method first asks whether the feature is
 * on there. All are called outside any row.
 */
@Internal
public interface Feature {
    /** Reads fields of its own from a postback, before the templates and the command are decoded. */
    default void decode() {}

    /** What a command does, if it is one of this feature's. The first feature in the list that answers decides. */
    default Optional<CommandMeaning> meaningOf(CommandRun run) {
        return Optional.empty();
    }

    /** Changes the state that a page is about to be loaded for. */
    default void beforeLoading() {}

    /** The page to render, given the one that has been loaded. Not called while the source is down. */
    default LoadedPage adjust(LoadedPage page) {
        return page;
    }

    /** Fills the places around the rows. Called once the page is ready, after {@link #fillTable} and before anything is written. */
    default void fillControl(ControlSlots slots) {}

    /** Fills the places in a grid's table. Also called, with nothing written, when Java code asks for an item's cells. */
    default void fillTable(TableSlots slots) {}

    /** Objects that take on roles for it. Those that it takes on itself need no mention. */
    default List<Object> delegates() {
        return List.of();
    }
}
