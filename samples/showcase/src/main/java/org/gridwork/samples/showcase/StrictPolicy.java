package org.gridwork.samples.showcase;

import jakarta.faces.event.PhaseEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PhaseListener;

/** Serves every page under a Content-Security-Policy that allows nothing inline. */
public class StrictPolicy implements PhaseListener {
    private static final long serialVersionUID = 1L;

    @Override
    public PhaseId getPhaseId() {
        return PhaseId.RENDER_RESPONSE;
    }

    @Override
    public void beforePhase(PhaseEvent event) {
        event.getFacesContext().getExternalContext().setResponseHeader("Content-Security-Policy", "default-src 'self'");
    }

    @Override
    public void afterPhase(PhaseEvent event) {}
}
