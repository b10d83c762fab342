package org.gridwork.faces.seam;

import java.util.Map;
import org.gridwork.core.Internal;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.command.Command;

/** The role of having state that a bookmarkable control keeps in its URL. */
@Internal
public interface KeptInUrl {
    /**
     * Where a link leads.
     *
     * @param command has no name for the present state
     * @param extended whether it is for a click with Shift
     * @param showsOtherRows whether the command is of such a kind
     */
    record Link(Command command, boolean extended, boolean showsOtherRows) {}

    /** Takes its state from the control's own parameters in a request that is no postback. There may be none. */
    default void readUrl(UrlParameters names, Map<String, String> own) {}

    /** Whether others depend on what it reads. */
    default boolean isReadFirst() {
        return false;
    }

    /** Its parameters in a link. What is at its default is left out. */
    Map<String, String> parametersIn(Link link, UrlParameters names);
}
