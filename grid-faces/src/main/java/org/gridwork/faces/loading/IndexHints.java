package org.gridwork.faces.loading;

import jakarta.faces.application.ProjectStage;
import jakarta.faces.context.FacesContext;
import java.util.logging.Logger;
import org.gridwork.core.data.IndexAdvisor;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;

/** Tells a developer of each index that a database lacks, once in the life of the application. */
final class IndexHints {
    private static final Logger LOG = Logger.getLogger("org.gridwork.faces.IndexHints");

    private IndexHints() {}

    static void log(FacesContext context, RowSource<?> source, Query query) {
        if (context.isProjectStage(ProjectStage.Development) && source instanceof IndexAdvisor advisor) {
            for (String index : advisor.missingIndexes(query)) {
                if (context.getExternalContext()
                                .getApplicationMap()
                                .putIfAbsent(IndexHints.class.getName() + index, true)
                        == null) {
                    LOG.warning(
                            "Sorting or filtering text without regard to case reads the whole table, unless it has this index: "
                                    + index);
                }
            }
        }
    }
}
