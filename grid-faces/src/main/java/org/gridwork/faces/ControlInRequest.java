package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.jspecify.annotations.Nullable;

/**
 * A control at one client id during one request, as its component and its items reach it.
 *
 * @hidden
 */
@Internal
public interface ControlInRequest {
    /** Running code in and outside the rows. */
    interface RowAccess {
        /** Runs something in an item, or with null outside any. */
        <T extends @Nullable Object> T in(@Nullable Item item, Supplier<T> work);

        /** Runs something that evaluates the control's own attributes, which must not see its own {@code var}. */
        default <T extends @Nullable Object> T outside(Supplier<T> work) {
            return in(null, work);
        }

        /** The same for work that has no result. */
        void runOutside(Runnable work);

        /** From now on keeps an output's value for each row too, since a listener has it and may set one. */
        void track(UIComponent component);
    }
}
