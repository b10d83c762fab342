package org.gridwork.core.field;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A row as it would be with some new values, for rules that look at several fields. The row itself is left alone.
 *
 * @hidden
 */
@Internal
public final class RowCopy {
    /** An object in the row that no field's path names, such as the element of an iterator, with its new values. */
    public record Part(Object owner, Map<String, @Nullable Object> values) {}

    private final Map<String, Object> owners = new TreeMap<>();
    private final List<Part> parts = new ArrayList<>();
    private final Twins twins;
    private final boolean throughSetters;
    private final Object row;

    /**
     * @param throughSetters whether simple values go through their setters, which may convert them or derive others.
     *     Otherwise each is put into the field of its name.
     */
    public RowCopy(Object original, Map<String, @Nullable Object> values, List<Part> others, boolean throughSetters)
            throws ReflectiveOperationException {
        this.throughSetters = throughSetters;
        twins = new Twins(original);
        for (Part part : others) {
            parts.add(new Part(copy("#" + parts.size(), part.owner(), part.values()), Map.of()));
        }
        row = copy("", original, values);
    }

    /** The copies of the row and of each object on the way to a value, by their paths, the row's being empty. */
    public Map<String, Object> owners() {
        return owners;
    }

    /** Another copy, with further values put into their fields. */
    public RowCopy with(Map<String, @Nullable Object> values) throws ReflectiveOperationException {
        return new RowCopy(row, values, parts, false);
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
        } else if (Indexed.is(owner)) {
            Object elements = Indexed.copy(owner);
            FieldWriter.write(elements, own);
            return elements;
        } else if (Field.isSimple(owner.getClass())) {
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

    private Object bean(Object original, Map<String, @Nullable Object> values) {
        Object copy = twins.of(original);
        values.forEach((name, value) -> {
            if (!setterTakes(copy, name, value)) {
                FieldValues.of(copy.getClass()).stream()
                        .filter(field -> field.getName().equalsIgnoreCase(name))
                        .forEach(field -> Twins.set(field, copy, Optionals.wrap(value, field.getType())));
            }
        });
        return copy;
    }

    /** The setter of an association is left out: it would enter the copy at the other end. */
    private boolean setterTakes(Object copy, String name, @Nullable Object value) {
        if (!throughSetters
                || FieldWriter.slot(copy, FieldPath.of(name))
                        .filter(slot -> slot.isWritable() && Field.isSimple(slot.type()))
                        .isEmpty()) {
            return false;
        }
        try {
            FieldWriter.write(copy, Collections.singletonMap(name, value));
            return true;
        } catch (RuntimeException toldWhenTheRowIsWritten) {
            return false;
        }
    }
}
