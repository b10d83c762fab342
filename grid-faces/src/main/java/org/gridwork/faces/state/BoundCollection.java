package org.gridwork.faces.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.core.selection.LazyList;
import org.gridwork.core.selection.LazyView;
import org.jspecify.annotations.Nullable;

/**
 * An attribute that is bound to a list or set, which receives what the user has selected.
 *
 * @param elements what it holds, for an error message
 */
@Internal
public record BoundCollection(BoundAttributes attributes, String name, String elements) {
    /** Null if there is none, or only a lazy view, which is not the application's choice but our own. */
    public @Nullable Collection<?> get() {
        Object value = attributes.settings().get(name);
        if (value != null && !(value instanceof Collection)) {
            throw attributes
                    .settings()
                    .mistake(
                            name,
                            "a " + value.getClass().getName() + " holds no " + elements
                                    + ". Valid choices: a List or a Set");
        }
        return value instanceof LazyView ? null : (Collection<?>) value;
    }

    public boolean holdsView() {
        return attributes.settings().get(name) instanceof LazyView;
    }

    /** Whether it is bound to something that cannot be given a view. */
    public boolean lacksSetter() {
        return attributes.isBound(name) && !attributes.isWritable(name);
    }

    /** Answers whether the property has taken it. */
    public boolean give(LazyList view) {
        return attributes.written(name, attributes.takes(name, Set.class) ? view.asSet() : view);
    }

    /** The values as the kind of collection that the property takes. */
    public Collection<Object> holding(List<Object> values) {
        return attributes.takes(name, Set.class) ? new LinkedHashSet<>(values) : new ArrayList<>(values);
    }

    /** A property without a setter has its collection changed in place, if that can be done. Answers whether it was. */
    @SuppressWarnings("unchecked") // it holds such values
    public boolean refill(List<Object> values) {
        Collection<?> own = lacksSetter() ? get() : null;
        try {
            if (own != null) {
                own.clear();
                ((Collection<Object>) own).addAll(values);
            }
            return own != null;
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }
}
