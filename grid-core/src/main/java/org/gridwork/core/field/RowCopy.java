package org.gridwork.core.field;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A row as it would be with some new values, for rules that look at several fields. The row itself is left alone, and
 * none of its code runs, unless a property has no field of its name.
 *
 * @hidden
 */
@Internal
public final class RowCopy implements AutoCloseable {
    private final Map<String, Object> owners = new TreeMap<>();
    private final Deque<Runnable> undo = new ArrayDeque<>();

    /** Copies the row and each object on the way to a value, and gives them by their paths, the row's being empty. */
    public Map<String, Object> of(Object row, Map<String, @Nullable Object> values)
            throws ReflectiveOperationException {
        copy("", row, values);
        return owners;
    }

    private Object copy(String path, Object owner, Map<String, @Nullable Object> values)
            throws ReflectiveOperationException {
        Map<String, @Nullable Object> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, Map<String, @Nullable Object>> deeper = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.forEach((field, value) -> {
            String[] parts = field.split("\\.", 2);
            (parts.length == 1 ? own : deeper.computeIfAbsent(parts[0], first -> new HashMap<>()))
                    .put(parts[parts.length - 1], value);
        });
        for (Map.Entry<String, Map<String, @Nullable Object>> entry : deeper.entrySet()) {
            Object inner = reach(owner, entry.getKey());
            if (inner != null) {
                own.put(
                        entry.getKey(),
                        copy(path.isEmpty() ? entry.getKey() : path + "." + entry.getKey(), inner, entry.getValue()));
            }
        }
        if (owner instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>(map);
            FieldWriter.write(entries, own);
            return entries;
        } else if (Indexed.is(owner) || Field.isSimple(owner.getClass())) {
            return owner;
        }
        Object copy = owner.getClass().isRecord() ? record(owner, own) : bean(owner, own);
        owners.put(path, copy);
        return copy;
    }

    /** A null on the way stands for an object with nothing set. */
    private static @Nullable Object reach(Object owner, String name) throws ReflectiveOperationException {
        Object inner = FieldPath.of(name).read(owner);
        Class<?> type = FieldWriter.slot(owner, FieldPath.of(name))
                .<Class<?>>map(FieldWriter.Slot::type)
                .orElse(Object.class);
        return inner != null || type == Object.class || Modifier.isAbstract(type.getModifiers())
                ? inner
                : FieldValues.blank(type);
    }

    private static Object record(Object original, Map<String, @Nullable Object> values)
            throws ReflectiveOperationException {
        RecordComponent[] parts = original.getClass().getRecordComponents();
        Constructor<?> constructor = original.getClass()
                .getDeclaredConstructor(
                        Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
        constructor.trySetAccessible();
        return constructor.newInstance(Arrays.stream(parts)
                .map(part -> Optionals.wrap(
                        values.containsKey(part.getName())
                                ? values.get(part.getName())
                                : FieldPath.of(part.getName()).read(original),
                        part.getType()))
                .toArray());
    }

    /** A proxy's own fields are empty, so it is read through its getters. */
    private Object bean(Object original, Map<String, @Nullable Object> values) throws ReflectiveOperationException {
        Class<?> type = original.getClass();
        while (type.getName().matches(".*\\$(\\$|HibernateProxy|Proxy).*") && type.getSuperclass() != null) {
            type = type.getSuperclass();
        }
        Object copy = FieldValues.blank(type);
        Map<String, @Nullable Object> left = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        left.putAll(values);
        for (java.lang.reflect.Field field : FieldValues.of(type)) {
            Object value = type == original.getClass()
                    ? FieldValues.get(field, original)
                    : Optionals.wrap(FieldPath.of(field.getName()).read(original), field.getType());
            Object given = Optionals.wrap(left.get(field.getName()), field.getType());
            if (left.containsKey(field.getName()) && fits(given, field)) {
                value = given;
                left.remove(field.getName());
            }
            if (fits(value, field)) {
                FieldValues.set(field, copy, value);
            }
        }
        // Such a setter may pass the value on to an object that the copy shares with the row.
        Map<String, @Nullable Object> before = new HashMap<>();
        left.keySet().forEach(name -> before.put(name, FieldPath.of(name).read(copy)));
        FieldWriter.write(copy, left);
        undo.push(() -> FieldWriter.write(copy, before));
        return copy;
    }

    private static boolean fits(@Nullable Object value, java.lang.reflect.Field field) {
        return value == null
                ? !field.getType().isPrimitive()
                : MethodType.methodType(field.getType()).wrap().returnType().isInstance(value);
    }

    @Override
    public void close() {
        undo.forEach(Runnable::run);
    }
}
