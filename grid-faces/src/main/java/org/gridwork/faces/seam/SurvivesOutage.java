package org.gridwork.faces.seam;

import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;

/** The role of carrying something through a response that has no rows, since the source is down. */
@Internal
public interface SurvivesOutage {
    /** The labels of its own fields that the user has typed into, by name. They are shown again. */
    default Map<String, String> typedFields() {
        return Map.of();
    }

    /** A link to try again by, if what the URL asks for has not been read yet. */
    default Optional<String> retryLink() {
        return Optional.empty();
    }

    /** Offers again some of the commands of the last page that had rows. */
    default void writeCommands(Markup out, RowCursor cursor, Shown shown) {}
}
