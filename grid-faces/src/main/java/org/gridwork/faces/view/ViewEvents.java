package org.gridwork.faces.view;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PreRenderComponentEvent;
import jakarta.faces.event.PreRenderViewEvent;
import jakarta.faces.event.SystemEvent;
import jakarta.faces.event.SystemEventListener;
import java.util.List;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/** Faces' system events: work that waits for one, and raising one. */
@Internal
public final class ViewEvents implements SystemEventListener {
    private @Nullable Runnable work;

    private ViewEvents(Runnable work) {
        this.work = work;
    }

    /** Runs something once, just before this view is rendered. */
    public static void beforeRendering(FacesContext context, Runnable work) {
        context.getViewRoot().subscribeToViewEvent(PreRenderViewEvent.class, new ViewEvents(work));
    }

    public static boolean hearsPreRender(UIComponent component) {
        List<SystemEventListener> listeners = component.getListenersForEventClass(PreRenderComponentEvent.class);
        return listeners != null && !listeners.isEmpty();
    }

    /** Raises an event for a component that Faces does not take through the lifecycle itself. */
    public static void publish(FacesContext context, Class<? extends SystemEvent> event, UIComponent source) {
        source.pushComponentToEL(context, source);
        try {
            context.getApplication().publishEvent(context, event, source);
        } finally {
            source.popComponentFromEL(context);
        }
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
