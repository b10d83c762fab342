package org.gridwork.core.field;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One name of a field path. It remembers the accessor of the class that it last met, since rows are mostly alike. */
final class Step {
    /** What {@link #read} gives when the owner has no such field, as opposed to a field that holds null. */
    static final Object MISSING = new Object();

    private record Resolved(Class<?> type, @Nullable Accessor accessor) {}

    private final String name;
    private final int index;
    private @Nullable Resolved last;

    Step(String name) {
        this.name = name;
        index = Indexed.indexIn(name);
    }

    String name() {
        return name;
    }

    /** The index that the name stands for in this owner; -1 if it is no array or list, or has no such element. */
    int indexIn(Object owner) {
        return index >= 0 && Indexed.is(owner) && index < Indexed.size(owner) ? index : -1;
    }

    /** An {@code Optional} is given as it is, since the next name may be its own {@code present} or {@code empty}. */
    @Nullable
    Object read(Object owner) {
        if (owner instanceof Map<?, ?> map) {
            return entry(map);
        }
        Resolved resolved = last;
        if (resolved == null || resolved.type() != owner.getClass()) {
            resolved = new Resolved(owner.getClass(), Shape.of(owner.getClass()).find(name));
            last = resolved;
        }
        if (resolved.accessor() != null) {
            return resolved.accessor().read(owner);
        }
        if (indexIn(owner) >= 0) {
            return Indexed.get(owner, index);
        }
        if (Optionals.is(owner)) {
            Object content = Optionals.unwrap(owner);
            return content == null ? null : read(content);
        }
        return name.equalsIgnoreCase(FieldPath.ITEM) && Field.isSimple(owner.getClass()) ? owner : MISSING;
    }

    private @Nullable Object entry(Map<?, ?> map) {
        try {
            Object value = map.get(name);
            if (value != null || map.containsKey(name)) {
                return value;
            }
        } catch (ClassCastException keysAreNotText) {
            // A sorted map of numbers, say. Its keys are matched by their text below.
        }
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (name.equalsIgnoreCase(String.valueOf(entry.getKey()))) {
                return entry.getValue();
            }
        }
        return MISSING;
    }
}
