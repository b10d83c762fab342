package org.gridwork.core.field;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Arrays and lists, whose fields are their indexes: {@code 0}, or {@code [0]}. */
final class Indexed {
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}|\\[\\d{1,9}]");

    private Indexed() {}

    static boolean is(Object owner) {
        return owner instanceof List || owner.getClass().isArray();
    }

    /** The index that a field's name stands for, or -1. */
    static int indexIn(String name) {
        boolean isWord = name.isEmpty() || Character.isLetter(name.charAt(name.length() - 1));
        return !isWord && INDEX.matcher(name).matches() ? Integer.parseInt(name.replaceAll("\\D", "")) : -1;
    }

    static int size(Object owner) {
        return owner instanceof List<?> list ? list.size() : Array.getLength(owner);
    }

    static @Nullable Object get(Object owner, int index) {
        return owner instanceof List<?> list ? list.get(index) : Array.get(owner, index);
    }

    @SuppressWarnings("unchecked") // the value has the type of its neighbours
    static void set(Object owner, int index, @Nullable Object value) {
        if (owner instanceof List<?> list) {
            ((List<@Nullable Object>) list).set(index, value);
        } else {
            Array.set(owner, index, value);
        }
    }

    static Class<?> elementType(Object owner) {
        return owner instanceof List ? Object.class : owner.getClass().getComponentType();
    }

    static Object copy(Object owner) {
        if (owner instanceof List<?> list) {
            return new ArrayList<>(list);
        }
        Object copy = Array.newInstance(elementType(owner), size(owner));
        System.arraycopy(owner, 0, copy, 0, size(owner));
        return copy;
    }
}
