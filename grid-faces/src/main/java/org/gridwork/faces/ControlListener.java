package org.gridwork.faces;

import java.io.Serializable;

/**
 * A listener that is added from Java. One that is added after the view was built goes into the view state, so it
 * should capture only what can be serialised.
 *
 * @param <E> the event that it hears
 */
@FunctionalInterface
public interface ControlListener<E extends ControlEvent> extends Serializable {
    void on(E event);
}
