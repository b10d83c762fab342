package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.FacesListener;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.ValueChangeEvent;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.faces.rows.RowCursor;

/** Carries a component's event together with its row, so that the listener runs in the row that raised it. */
final class RowEvent extends FacesEvent {
    private static final long serialVersionUID = 1L;

    private final transient Item item;
    private final FacesEvent event;

    RowEvent(RowIterator control, Item item, FacesEvent event) {
        super(control);
        this.item = item;
        this.event = event;
    }

    void deliver(Occurrence occurrence) {
        try (RowCursor cursor = occurrence.scope().cursor()) {
            cursor.moveTo(item);
            occurrence.scope().variables().holdModelAt(item);
            FacesContext context = occurrence.context();
            UIComponent source = event.getComponent();
            UIComponent composite =
                    UIComponent.isCompositeComponent(source) ? null : UIComponent.getCompositeComponentParent(source);
            if (composite != null) {
                composite.pushComponentToEL(context, composite);
            }
            source.pushComponentToEL(context, source);
            try {
                if (item.type() == ItemType.EDIT_ITEM && event instanceof ValueChangeEvent) {
                    occurrence.editing().hear(() -> source.broadcast(event));
                } else {
                    source.broadcast(event);
                }
            } finally {
                source.popComponentFromEL(context);
                if (composite != null) {
                    composite.popComponentFromEL(context);
                }
            }
        }
    }

    @Override
    public PhaseId getPhaseId() {
        return event.getPhaseId();
    }

    @Override
    public void setPhaseId(PhaseId phase) {
        event.setPhaseId(phase);
    }

    @Override
    public boolean isAppropriateListener(FacesListener listener) {
        return false;
    }

    @Override
    public void processListener(FacesListener listener) {
        event.processListener(listener);
    }
}
