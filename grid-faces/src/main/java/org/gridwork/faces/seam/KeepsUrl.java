package org.gridwork.faces.seam;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.command.Command;

/** The role of keeping a control's state in the URL, for features that work by links and forms of their own there. */
@Internal
public interface KeepsUrl {
    /** The names of the control's parameters; empty unless it is bookmarkable. */
    Optional<UrlParameters> urlNames();

    /** All parameters of the link for a command. */
    List<Map.Entry<String, String>> parametersAfter(Command command);

    /** The one that a control has now, if any. */
    static Optional<KeepsUrl> among(List<KeepsUrl> keepers) {
        return keepers.stream().filter(keeper -> keeper.urlNames().isPresent()).findFirst();
    }
}
