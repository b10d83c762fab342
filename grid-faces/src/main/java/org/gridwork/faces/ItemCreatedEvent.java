package org.gridwork.faces;

import org.gridwork.core.Internal;

/** An item of any type is about to be rendered. For all but a pager, {@link ItemDataBoundEvent} follows. */
public final class ItemCreatedEvent extends ControlEvent {
    private static final long serialVersionUID = 1L;

    /**
     * @hidden
     */
    @Internal
    public ItemCreatedEvent(DataControl control, GridItem item) {
        super(control, item);
    }
}
