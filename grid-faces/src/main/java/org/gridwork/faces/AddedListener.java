package org.gridwork.faces;

import jakarta.faces.event.FacesListener;
import java.io.Serializable;

/** A {@link ControlListener} with the kind of event that it was added for, as Faces keeps listeners. */
record AddedListener<E extends ControlEvent>(Class<E> type, ControlListener<? super E> listener)
        implements FacesListener, Serializable {

    void hear(ControlEvent event) {
        listener.on(type.cast(event));
    }
}
