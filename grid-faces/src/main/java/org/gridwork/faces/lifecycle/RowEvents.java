package org.gridwork.faces.lifecycle;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.AbortProcessingException;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.PhaseId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.HoldsRow;
import org.gridwork.faces.view.QueuedWork;
import org.jspecify.annotations.Nullable;

/** Carries the events of a control's components together with their rows, so that a listener runs in the row that raised it. */
@Internal
public final class RowEvents {
    private final PlacedControl control;
    private final RowScope scope;
    private final List<HoldsRow> holders;

    private @Nullable Deque<QueuedWork> held;

    public RowEvents(PlacedControl control, RowScope scope, List<HoldsRow> holders) {
        this.control = control;
        this.scope = scope;
        this.holders = holders;
    }

    /** What to queue for an event from the current item; empty if it is held back. */
    Optional<FacesEvent> toQueue(Item item, FacesEvent event) {
        holders.forEach(holder -> holder.queued(item, event));
        QueuedWork inRow = new RowEvent(control.component(), event, () -> deliver(item, event));
        if (held != null
                && (PhaseId.ANY_PHASE.equals(event.getPhaseId())
                        || PhaseId.PROCESS_VALIDATIONS.equals(event.getPhaseId()))) {
            held.add(inRow);
            return Optional.empty();
        }
        return Optional.of(inRow);
    }

    /** Runs a row's validation, and delivers the events that it raises at its end, as Faces does at the end of that phase. */
    public void deliveringAfter(Runnable validation) {
        Deque<QueuedWork> events = new ArrayDeque<>();
        held = events;
        try {
            validation.run();
            while (!events.isEmpty()) {
                try {
                    events.remove().run();
                } catch (AbortProcessingException aborted) {
                    // It ends that event alone.
                }
            }
        } finally {
            held = null;
        }
    }

    private void deliver(Item item, FacesEvent event) {
        Runnable delivery = () -> broadcast(event);
        for (HoldsRow holder : holders) {
            Runnable inner = delivery;
            delivery = () -> holder.deliver(item, event, inner);
        }
        try (RowCursor cursor = scope.cursor()) {
            cursor.moveTo(item);
            scope.variables().holdModelAt(item);
            delivery.run();
        }
    }

    private void broadcast(FacesEvent event) {
        FacesContext context = control.context();
        UIComponent source = event.getComponent();
        UIComponent composite =
                UIComponent.isCompositeComponent(source) ? null : UIComponent.getCompositeComponentParent(source);
        if (composite != null) {
            composite.pushComponentToEL(context, composite);
        }
        source.pushComponentToEL(context, source);
        try {
            source.broadcast(event);
        } finally {
            source.popComponentFromEL(context);
            if (composite != null) {
                composite.popComponentFromEL(context);
            }
        }
    }

    /** It has the phase of the event that it carries, which a component around the control may still change. */
    private static final class RowEvent extends QueuedWork {
        private static final long serialVersionUID = 1L;

        private final FacesEvent event;

        RowEvent(UIComponent control, FacesEvent event, Runnable delivery) {
            super(control, event.getPhaseId(), delivery);
            this.event = event;
        }

        @Override
        public PhaseId getPhaseId() {
            return event.getPhaseId();
        }

        @Override
        public void setPhaseId(PhaseId phase) {
            event.setPhaseId(phase);
        }
    }
}
