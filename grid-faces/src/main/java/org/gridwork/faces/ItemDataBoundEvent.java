package org.gridwork.faces;

import org.gridwork.core.Internal;

/** A header, data row, separator or footer is about to be rendered. */
public final class ItemDataBoundEvent extends ControlEvent {
    private static final long serialVersionUID = 1L;

    /**
     * @hidden
     */
    @Internal
    public ItemDataBoundEvent(DataControl control, GridItem item) {
        super(control, item);
    }
}
