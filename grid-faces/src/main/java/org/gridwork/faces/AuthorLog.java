package org.gridwork.faces;

import jakarta.faces.context.FacesContext;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.gridwork.core.Internal;

/**
 * Tells a page's author of something that has no effect. The page still works, so it is no error, and is said once.
 *
 * @hidden
 */
@Internal
public final class AuthorLog {
    private static final Logger LOG = Logger.getLogger(AuthorLog.class.getName());

    private AuthorLog() {}

    /** {@code advice} must hold nothing that varies from request to request, since it is remembered. */
    @SuppressWarnings("unchecked")
    public static void once(FacesContext context, TagComponent tag, String advice) {
        Set<String> said = (Set<String>) context.getExternalContext()
                .getApplicationMap()
                .computeIfAbsent(AuthorLog.class.getName(), name -> ConcurrentHashMap.newKeySet());
        String message = tag.settings().owner() + ": " + advice;
        if (said.add(message)) {
            LOG.warning(message);
        }
    }
}
