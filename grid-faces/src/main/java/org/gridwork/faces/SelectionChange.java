package org.gridwork.faces;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.FacesListener;
import jakarta.faces.event.PhaseId;
import org.gridwork.core.command.Command;

/** A change of the selection that came with a form, and waits for its phase. */
final class SelectionChange extends FacesEvent {
    private static final long serialVersionUID = 1L;

    private final boolean afterModel;
    private final transient Runnable change;

    /** {@code afterModel} lets a detail form that is being saved reach the row that it showed, before another is selected. */
    SelectionChange(DataControl control, boolean afterModel, Runnable change) {
        super(control);
        this.afterModel = afterModel;
        this.change = change;
    }

    void deliver(Occurrence occurrence) {
        FacesContext context = occurrence.context();
        PhaseId phase = context.getCurrentPhaseId();
        if (afterModel && !context.getRenderResponse() && !PhaseId.UPDATE_MODEL_VALUES.equals(phase)) {
            SelectionChange later = new SelectionChange(occurrence.control(), true, change);
            later.setPhaseId(
                    PhaseId.APPLY_REQUEST_VALUES.equals(phase)
                            ? PhaseId.PROCESS_VALIDATIONS
                            : PhaseId.UPDATE_MODEL_VALUES);
            later.queue();
            return;
        }
        if (context.getRenderResponse() && !occurrence.request().isPresent()) {
            occurrence.ajax().shapeRequest(occurrence.control(), Command.SELECT, false);
        }
        change.run();
    }

    @Override
    public boolean isAppropriateListener(FacesListener listener) {
        return false;
    }

    @Override
    public void processListener(FacesListener listener) {
        throw new IllegalStateException("A change of selection has no listeners");
    }
}
