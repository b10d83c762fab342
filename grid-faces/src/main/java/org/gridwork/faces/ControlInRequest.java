package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.state.LoadedPage;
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

    /** The rows that Java code is given: during a postback those that the user saw, and after it those to be shown. */
    interface PageAccess {
        List<Item> items();

        /** The page as the data and the state are now. */
        LoadedPage page();

        int pageIndex();

        int pageCount();

        /** The index of a row among those, or -1. */
        int indexOf(@Nullable DataKey key);

        /** The rows that have these keys, on any page and whatever the filter, without those that are gone. */
        List<Object> rowsWith(Set<DataKey> keys);

        /** Makes the next use read {@code value} again. */
        void valueChanged();
    }

    /** One of its parts that other controls or the view need to reach, if it has one of that class. */
    <T> Optional<T> part(Class<T> type);
}
