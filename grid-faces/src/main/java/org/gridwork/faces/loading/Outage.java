package org.gridwork.faces.loading;

import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridwork.core.Internal;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.store.DatabaseErrors;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.view.UserMessages;

/** Whether a control's source has failed in this request. It is then not asked again, and seems to have no rows. */
@Internal
public final class Outage {
    /** Applications may have this name in their logging set-up. */
    private static final Logger LOG = Logger.getLogger("org.gridwork.faces.Rows");

    private final PlacedControl control;
    private final UserMessages messages;

    private boolean down;

    public Outage(PlacedControl control, UserMessages messages) {
        this.control = control;
        this.messages = messages;
    }

    public boolean isDown() {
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
    public void guarding(Runnable work) {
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
        LOG.log(Level.SEVERE, control.settings().owner() + " cannot reach its data", failure);
        down = true;
        messages.alert("sourceDown");
        control.context().renderResponse();
    }
}
