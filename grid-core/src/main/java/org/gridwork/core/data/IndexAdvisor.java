package org.gridwork.core.data;

import java.util.List;
import org.gridwork.core.Internal;

/**
 * A source that can tell a developer which indexes its database lacks.
 *
 * @hidden
 */
@Internal
public interface IndexAdvisor {
    /** A CREATE INDEX for each part of a query that no ordinary index can serve, and no other one does yet. */
    List<String> missingIndexes(Query query);
}
