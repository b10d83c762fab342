package org.gridwork.core.item;

import java.io.Serializable;

/**
 * Writes the content of a cell or an item. One that a control keeps goes into the view state, so it should capture
 * only what can be serialised.
 */
@FunctionalInterface
public interface Template extends Serializable {
    void write(Item item, ContentWriter out);
}
