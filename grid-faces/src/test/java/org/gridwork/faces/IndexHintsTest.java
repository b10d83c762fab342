package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridwork.core.data.IndexAdvisor;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

class IndexHintsTest {
    /** Lacks an index for whatever it is sorted by. */
    private static final class Unindexed implements RowSource<Map<String, String>>, IndexAdvisor {
        @Override
        public Slice<Map<String, String>> fetch(Query query) {
            return Slice.counted(List.of(Map.of("name", "Assam")), 1);
        }

        @Override
        public List<String> missingIndexes(Query query) {
            return List.of("CREATE INDEX ON teas (" + query.sort() + ")");
        }
    }

    private static List<String> logOfTwoVisits(TestApplication application) {
        List<String> log = new CopyOnWriteArrayList<>();
        Logger logger = Logger.getLogger("org.gridwork.faces.IndexHints");
        logger.setLevel(Level.WARNING);
        logger.setFilter(entry -> !log.add(entry.getMessage()));
        try {
            application.server().publish("unindexed", new Unindexed());
            for (int visit = 0; visit < 2; visit++) {
                Visit.open(application.page(
                        "en", "<h:form><g:dataGrid value='#{unindexed}' sortExpression='name'/></h:form>"));
            }
            return log;
        } finally {
            logger.setFilter(null);
            logger.setLevel(null);
        }
    }

    @Test
    void aMissingIndexIsLoggedOnceAndOnlyInDevelopment() {
        assertThat(logOfTwoVisits(TestApplication.DEVELOPMENT))
                .singleElement()
                .asString()
                .endsWith("CREATE INDEX ON teas (name)");
        assertThat(logOfTwoVisits(TestApplication.SERVER_STATE)).isEmpty();
    }
}
