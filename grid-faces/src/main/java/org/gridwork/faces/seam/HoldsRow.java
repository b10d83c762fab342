package org.gridwork.faces.seam;

import jakarta.faces.component.UIComponent;
import jakarta.faces.event.FacesEvent;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.inputs.InputText;
import org.jspecify.annotations.Nullable;

/** The role of taking a row out of the form's own validation and model update, to save it by a command of its own. */
@Internal
public interface HoldsRow {
    /** Whether the user has a row open. What is typed there outlasts the form's model update. */
    boolean isOpen(DataKey row);

    /** Whether the form's validation and model update pass a row by in this request. */
    boolean withholds(@Nullable DataKey row);

    /** Whether this request has tried in vain to save an item, and so has converted what was typed there. */
    boolean wasRefused(Item item);

    /** The control and its templates have been decoded. */
    void decoded();

    /** Runs a step of a phase, or of a visit, for an item's components. The control is at that item. */
    boolean during(Item item, List<UIComponent> components, BooleanSupplier step);

    /** A component in an item queues an event. */
    void queued(Item item, FacesEvent event);

    /** Delivers such an event, by running {@code delivery}. */
    void deliver(Item item, FacesEvent event, Runnable delivery);

    /** An input in an item is about to be rendered. {@code changed} tells whether its model has changed since it was last shown. */
    void beforeInput(Item item, InputText input, boolean changed);
}
