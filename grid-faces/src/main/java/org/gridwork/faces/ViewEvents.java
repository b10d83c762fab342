package org.gridwork.faces;

import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PreRenderViewEvent;
import jakarta.faces.event.SystemEvent;
import jakarta.faces.event.SystemEventListener;
import org.jspecify.annotations.Nullable;

/** Work that waits for the end of this request's other phases. */
final class ViewEvents implements SystemEventListener {
    private @Nullable Runnable work;

    private ViewEvents(Runnable work) {
        this.work = work;
    }

    /** Runs something once, just before this view is rendered. */
    static void beforeRendering(FacesContext context, Runnable work) {
        context.getViewRoot().subscribeToViewEvent(PreRenderViewEvent.class, new ViewEvents(work));
    }

    @Override
    public boolean isListenerForSource(Object source) {
        return source instanceof UIViewRoot;
    }

    @Override
    public void processEvent(SystemEvent event) {
        Runnable once = work;
        work = null;
        if (once != null) {
            once.run();
        }
    }
}
