package org.gridwork.core.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Copies a row and what it holds, so that a setter can run without reaching the originals. Arrays, collections, dates
 * and objects from the row's own jar are copied, a collection when it is first used. Anything else is shared.
 */
final class Twins {
    /** A row may lead to all other rows. */
    private static final int MOST_OBJECTS = 1_000;

    /** Fields through which an object reports its changes: Hibernate's, EclipseLink's and those of JavaBeans. */
    private static final Pattern REPORTS = Pattern.compile("\\$\\$_hibernate_.*|.* java\\.beans\\.\\w+Change\\w+");

    private static final Pattern PROXY = Pattern.compile(".*\\$(\\$|HibernateProxy|Proxy).*");

    private final Class<?> rowType;
    private final IdentityHashMap<Object, Object> twins = new IdentityHashMap<>();
    private final Deque<Object> unfinished = new ArrayDeque<>();

    Twins(Object row) {
        rowType = behindProxy(row.getClass());
    }

    /** The copy of a bean, wherever its class comes from. A copy is its own. */
    Object of(Object bean) {
        Object twin = twins.containsKey(bean) ? requireNonNull(twins.get(bean)) : shallow(bean);
        finish();
        return twin;
    }

    private void finish() {
        for (Object next = unfinished.poll(); next != null; next = unfinished.poll()) {
            for (Field field : FieldValues.of(next.getClass())) {
                set(field, next, held(FieldValues.get(field, next), field.getType()));
            }
        }
    }

    /** A proxy's own fields are empty, so it is read through its getters. */
    private Object shallow(Object bean) {
        Class<?> type = behindProxy(bean.getClass());
        Object twin;
        try {
            twin = FieldValues.blank(type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot copy a " + type.getName(), e);
        }
        for (Field field : FieldValues.of(type)) {
            if (!REPORTS.matcher(field.getName() + " " + field.getType().getName())
                    .matches()) {
                set(
                        field,
                        twin,
                        type == bean.getClass()
                                ? FieldValues.get(field, bean)
                                : Optionals.wrap(FieldPath.of(field.getName()).read(bean), field.getType()));
            }
        }
        unfinished.add(twin);
        return noted(bean, twin);
    }

    private Object noted(Object original, Object twin) {
        twins.put(original, twin);
        twins.put(twin, twin);
        return twin;
    }

    @SuppressWarnings("JavaUtilDate")
    private @Nullable Object held(@Nullable Object value, Class<?> declared) {
        if (value == null || twins.containsKey(value)) {
            return twins.get(value);
        }
        Class<?> type = value.getClass();
        if (value instanceof Date date) {
            return date.clone();
        } else if (type.isArray()) {
            Object twin = noted(value, Indexed.copy(value));
            if (twin instanceof Object[] elements) {
                Arrays.setAll(elements, i -> held(elements[i], type.getComponentType()));
            }
            return twin;
        } else if (value instanceof Collection || value instanceof Map) {
            return container(value, declared);
        }
        boolean copied = twins.size() < 2 * MOST_OBJECTS
                && type.getProtectionDomain().equals(rowType.getProtectionDomain())
                && type.getClassLoader() != null
                && !(value instanceof Enum || type.isRecord() || type.isHidden())
                && type == behindProxy(type);
        return copied ? shallow(value) : value;
    }

    private Object container(Object original, Class<?> declared) {
        Object twin = emptyLike(original);
        if (!declared.isInstance(twin)) {
            return original;
        } else if (!declared.isInterface()) {
            fill(original, noted(original, twin));
            return twin;
        }
        Deque<Object> unread = new ArrayDeque<>(List.of(original));
        return Proxy.newProxyInstance(
                rowType.getClassLoader(), twin.getClass().getInterfaces(), (proxy, method, arguments) -> {
                    if (unread.poll() != null) {
                        fill(original, twin);
                        finish();
                    }
                    try {
                        return method.invoke(twin, arguments);
                    } catch (InvocationTargetException e) {
                        throw requireNonNullElse(e.getCause(), e);
                    }
                });
    }

    private static Object emptyLike(Object original) {
        if (original instanceof Map) {
            return original instanceof SortedMap<?, ?> map ? new TreeMap<>(map.comparator()) : new LinkedHashMap<>();
        } else if (original instanceof Set) {
            return original instanceof SortedSet<?> set ? new TreeSet<>(set.comparator()) : new LinkedHashSet<>();
        }
        return new ArrayList<>();
    }

    /** A lazy collection that can no longer be loaded stays empty. */
    @SuppressWarnings("unchecked")
    private void fill(Object original, Object twin) {
        try {
            if (original instanceof Map<?, ?> map) {
                map.forEach((key, value) ->
                        ((Map<@Nullable Object, @Nullable Object>) twin).put(key, held(value, Object.class)));
            } else {
                ((Collection<?>) original)
                        .forEach(each -> ((Collection<@Nullable Object>) twin).add(held(each, Object.class)));
            }
        } catch (RuntimeException detached) {
            Logger.getLogger(Twins.class.getName()).log(Level.FINE, "A row's collection could not be read", detached);
        }
    }

    /** Leaves the field as it is if the value does not fit. */
    static void set(Field field, Object owner, @Nullable Object value) {
        try {
            if (value == null
                    ? !field.getType().isPrimitive()
                    : MethodType.methodType(field.getType()).wrap().returnType().isInstance(value)) {
                FieldValues.set(field, owner, value);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot write " + field, e);
        }
    }

    private static Class<?> behindProxy(Class<?> type) {
        return PROXY.matcher(type.getName()).matches() && type.getSuperclass() != null
                ? behindProxy(type.getSuperclass())
                : type;
    }
}
