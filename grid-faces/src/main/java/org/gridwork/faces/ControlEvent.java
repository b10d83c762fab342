package org.gridwork.faces;

import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.FacesListener;
import org.jspecify.annotations.Nullable;

/** An event of a {@link DataControl}, which is its {@linkplain #getComponent() component}. */
public abstract class ControlEvent extends FacesEvent {
    private static final long serialVersionUID = 1L;

    private final transient GridItem item;

    ControlEvent(DataControl control, GridItem item) {
        super(control);
        this.item = item;
    }

    @Override
    public DataControl getComponent() {
        return (DataControl) super.getComponent();
    }

    /** The data row, header, footer or pager that the event is about. */
    public GridItem getItem() {
        return item;
    }

    /** The row's key: a list for a composite one. Null outside the data rows, and where rows have no key. */
    public @Nullable Object getKey() {
        return item.getKey();
    }

    /** The row, as the data holds it now. Null outside the data rows. */
    public @Nullable Object getRow() {
        return item.getRow();
    }

    @Override
    public boolean isAppropriateListener(FacesListener listener) {
        return listener instanceof AddedListener<?> added && added.type().isInstance(this);
    }

    @Override
    public void processListener(FacesListener listener) {
        ((AddedListener<?>) listener).hear(this);
    }
}
