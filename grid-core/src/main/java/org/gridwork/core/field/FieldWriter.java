package org.gridwork.core.field;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Writes the fields of beans and maps.
 *
 * @hidden
 */
@Internal
public final class FieldWriter {
    private FieldWriter() {}

    /**
     * Where one row keeps a field.
     *
     * @param owner the row, or the object that a dotted path leads to
     * @param name as the owner spells it
     * @param type the declared type; for a map, {@code Object}
     */
    public record Slot(Object owner, String name, Class<?> type) {
        private boolean isElement() {
            return Indexed.is(owner) && Indexed.indexIn(name) >= 0;
        }

        /** Whether the field has a setter, is a public field, or is an entry of a map, array or list. */
        public boolean isWritable() {
            return owner instanceof Map
                    || isElement()
                    || Shape.of(owner.getClass()).writer(name) != null;
        }

        /** Whether the owner has no writable field at all, as a record or a plain value has not. */
        public boolean isOfImmutable() {
            return !(owner instanceof Map || isElement())
                    && (Field.isSimple(owner.getClass())
                            || !Shape.of(owner.getClass()).hasWriters());
        }

        @SuppressWarnings("unchecked") // a map of fields takes any value
        private void write(@Nullable Object value) {
            if (owner instanceof Map<?, ?> map) {
                ((Map<String, @Nullable Object>) map).put(name, value);
                return;
            }
            if (isElement()) {
                Indexed.set(owner, Indexed.indexIn(name), value);
                return;
            }
            java.lang.reflect.Member writer = Shape.of(owner.getClass()).writer(name);
            try {
                if (writer instanceof Method setter) {
                    setter.invoke(owner, new @Nullable Object[] {Optionals.wrap(value, setter.getParameterTypes()[0])});
                } else {
                    java.lang.reflect.Field field = (java.lang.reflect.Field) requireNonNull(writer);
                    field.set(owner, Optionals.wrap(value, field.getType()));
                }
            } catch (InvocationTargetException e) {
                throw e.getCause() instanceof RuntimeException cause
                        ? cause
                        : new IllegalStateException(String.valueOf(e.getCause()), e.getCause());
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("Cannot write " + writer, e);
            }
        }
    }

    /** Whether a class has a setter or a public field of this name. */
    public static boolean isWritable(Class<?> type, String name) {
        return Shape.of(type).writer(name) != null;
    }

    /** Empty if the row lacks the field, or a null on the way leaves it without a place. */
    public static Optional<Slot> slot(@Nullable Object row, FieldPath path) {
        List<Step> steps = path.stepsFor(row);
        Object owner = row;
        for (int i = 0; i < steps.size() - 1 && owner != null && owner != Step.MISSING; i++) {
            owner = Optionals.unwrap(steps.get(i).read(owner));
        }
        if (owner == null || owner == Step.MISSING) {
            return Optional.empty();
        }
        String name =
                steps.isEmpty() ? FieldPath.ITEM : steps.get(steps.size() - 1).name();
        if (owner instanceof Map<?, ?> map) {
            String own = map.keySet().stream()
                    .map(String::valueOf)
                    .filter(name::equalsIgnoreCase)
                    .min(Comparator.comparing(key -> !key.equals(name)))
                    .orElse(name);
            return Optional.of(new Slot(owner, own, Object.class));
        }
        if (!steps.isEmpty() && steps.get(steps.size() - 1).indexIn(owner) >= 0) {
            return Optional.of(new Slot(owner, name, Indexed.elementType(owner)));
        }
        Accessor accessor = Shape.of(owner.getClass()).find(name);
        if (accessor == null) {
            return name.equalsIgnoreCase(FieldPath.ITEM)
                    ? Optional.of(new Slot(owner, FieldPath.ITEM, owner.getClass()))
                    : Optional.empty();
        }
        return Optional.of(
                new Slot(owner, accessor.field().name(), accessor.field().type()));
    }

    /** Writes those of the fields that can be written, all or none: if a setter fails, the earlier ones are undone. */
    public static void write(Object row, Map<String, @Nullable Object> values) {
        Deque<Runnable> undo = new ArrayDeque<>();
        try {
            values.forEach((field, value) -> slot(row, FieldPath.of(field))
                    .filter(Slot::isWritable)
                    .ifPresent(slot -> {
                        Object before = FieldPath.of(field).read(row);
                        slot.write(value);
                        undo.push(() -> slot.write(before));
                    }));
        } catch (RuntimeException failure) {
            for (Runnable step : undo) {
                try {
                    step.run();
                } catch (RuntimeException alsoFailed) {
                    failure.addSuppressed(alsoFailed);
                }
            }
            throw failure;
        }
    }

    /** The simple values that a row holds, by field. A bean's computed getters are left out: they may follow the clock. */
    public static Map<String, @Nullable Object> storedValues(@Nullable Object row) {
        Map<String, @Nullable Object> values = new TreeMap<>();
        Schema schema = row instanceof DescribedRow described
                ? described.schema()
                : Schema.ofRows(Collections.singletonList(row));
        for (Field field : schema.fields()) {
            FieldPath path = FieldPath.of(field.name());
            if (Field.isSimple(field.type())
                    && slot(row, path)
                            .filter(slot -> slot.isWritable()
                                    || Shape.of(slot.owner().getClass()).declares(slot.name()))
                            .isPresent()) {
                values.put(field.name(), path.read(row));
            }
        }
        values.values().removeIf(Objects::isNull);
        return values;
    }
}
