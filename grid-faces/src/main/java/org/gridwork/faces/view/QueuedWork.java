package org.gridwork.faces.view;

import jakarta.faces.component.UIComponent;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.FacesListener;
import jakarta.faces.event.PhaseId;
import org.gridwork.core.Internal;

/** Work that waits for its phase. As an event, it runs with the iterators around its receiver at the rows where it was queued. */
@Internal
public class QueuedWork extends FacesEvent {
    private static final long serialVersionUID = 1L;

    private final transient Runnable work;

    /** The receiver must answer it with {@link #run}. */
    @SuppressWarnings("this-escape")
    public QueuedWork(UIComponent receiver, PhaseId phase, Runnable work) {
        super(receiver);
        this.work = work;
        super.setPhaseId(phase);
    }

    public final void run() {
        work.run();
    }

    @Override
    public final boolean isAppropriateListener(FacesListener listener) {
        return false;
    }

    @Override
    public final void processListener(FacesListener listener) {
        throw new IllegalStateException("Queued work has no listeners");
    }
}
