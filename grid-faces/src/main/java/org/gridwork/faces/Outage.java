package org.gridwork.faces;

import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.store.DatabaseErrors;

/** Whether a control's source has failed in this request. It is then not asked again, and seems to have no rows. */
final class Outage {
    /** Under the name of the class that reads the rows, which applications may have in their logging set-up. */
    private static final Logger LOG = Logger.getLogger("org.gridwork.faces.Rows");

    private final Occurrence occurrence;
    private boolean down;

    Outage(Occurrence occurrence) {
        this.occurrence = occurrence;
    }

    boolean isDown() {
        return down;
    }

    <T> T unlessDown(Supplier<T> work, T otherwise) {
        try {
            return down ? otherwise : work.get();
        } catch (RuntimeException failure) {
            take(failure);
            return otherwise;
        }
    }

    /** Runs the application's code, which may find the source down too. */
    void guarding(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            take(failure);
        }
    }

    private void take(RuntimeException failure) {
        if (DatabaseErrors.causes(failure).noneMatch(SourceUnavailableException.class::isInstance)) {
            throw failure;
        }
        LOG.log(Level.SEVERE, occurrence.control().settings().owner() + " cannot reach its data", failure);
        down = true;
        occurrence.alert("sourceDown");
        occurrence.context().renderResponse();
    }
}
