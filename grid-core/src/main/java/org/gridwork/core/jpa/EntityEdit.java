package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/** Puts values into an entity through its setters. An embeddable on the way is made if it is null, and anew if it is a record. */
record EntityEdit(EntityManager manager, AttributePath type) {
    void apply(Object entity, Map<String, @Nullable Object> values) {
        changed(type, entity, values);
    }

    /** The holder, or the object that takes its place. The values' paths start from it. */
    @SuppressWarnings("ReferenceEquality") // an embeddable that was changed in place needs no setter
    private Object changed(AttributePath at, @Nullable Object holder, Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> own = new LinkedHashMap<>();
        Map<AttributePath, Map<String, @Nullable Object>> inner = new LinkedHashMap<>();
        values.forEach((field, value) -> {
            String[] names = field.split("\\.", 2);
            Optional<AttributePath> child = at.child(names[0]);
            if (names.length == 2 && child.filter(AttributePath::isEmbedded).isPresent()) {
                inner.computeIfAbsent(child.orElseThrow(), key -> new LinkedHashMap<>())
                        .put(names[1], value);
            } else {
                own.put(names.length == 1 ? child.map(AttributePath::name).orElse(field) : field, value);
            }
        });
        Object target = holder != null || at.type().isRecord() ? holder : create(at.type());
        inner.forEach((embedded, parts) -> {
            Object before = own.containsKey(embedded.name())
                    ? own.get(embedded.name())
                    : target == null ? null : embedded.member().read(target);
            if (before != null || parts.values().stream().anyMatch(Objects::nonNull)) {
                Object after = changed(embedded, before, parts);
                if (after == before) {
                    return;
                } else if (target == null
                        || target instanceof Record
                        || FieldWriter.isWritable(at.type(), embedded.name())) {
                    own.put(embedded.name(), after);
                } else {
                    embedded.member().write(target, after);
                }
            }
        });
        if (target == null || target instanceof Record) {
            return newRecord(at, target, own);
        }
        own.replaceAll((field, value) -> fitted(at, field, value, setterType(at, target, field)));
        FieldWriter.write(target, own);
        return target;
    }

    private Class<?> setterType(AttributePath at, Object holder, String field) {
        return FieldWriter.slot(holder, FieldPath.of(field))
                .filter(FieldWriter.Slot::isWritable)
                .orElseThrow(() -> noSetter(at, field))
                .type();
    }

    private IllegalArgumentException noSetter(AttributePath at, String field) {
        return new IllegalArgumentException(
                type.type().getSimpleName() + " has no setter for '" + pathOf(at, field) + "'");
    }

    private static String pathOf(AttributePath at, String field) {
        return at.isRoot() ? field : at.path() + "." + field;
    }

    private @Nullable Object fitted(AttributePath at, String field, @Nullable Object value, Class<?> declared) {
        String path = pathOf(at, field);
        if (value == null) {
            if (declared.isPrimitive()) {
                throw ChangeRefusedException.captioned(path, "required", "");
            }
            return null;
        }
        Optional<AttributePath> attribute = type.find(path);
        // A generic superclass's setter takes more than the attribute holds.
        Class<?> wanted = attribute
                .<Class<?>>map(AttributePath::type)
                .filter(declared::isAssignableFrom)
                .orElse(declared);
        Object fit = TypedValues.fit(value, wanted)
                .filter(fitted -> attribute
                        .filter(found -> found.isBasic() && found.type().isInstance(fitted))
                        .map(found -> found.mapping().takes(fitted))
                        .orElse(true))
                .orElseThrow(() -> ChangeRefusedException.captioned(path, "notValid", ""));
        return attribute
                .filter(AttributePath::isAssociation)
                .map(reference -> managed(reference, fit))
                .orElse(fit);
    }

    /** An entity from a menu of choices was read by another entity manager. */
    private Object managed(AttributePath reference, Object chosen) {
        Object id = manager.getEntityManagerFactory().getPersistenceUnitUtil().getIdentifier(chosen);
        Object stored = id == null || manager.contains(chosen) ? chosen : manager.find(reference.type(), id);
        // One that has a generated id was stored once, and a cascade must not bring it back.
        if (stored == null
                && !(id instanceof Number number && number.longValue() == 0)
                && reference.children().stream().anyMatch(AttributePath::isGeneratedKey)) {
            throw ChangeRefusedException.captioned(reference.path(), "notValid", "");
        }
        return Objects.requireNonNullElse(stored, chosen);
    }

    private Object newRecord(AttributePath at, @Nullable Object before, Map<String, @Nullable Object> values) {
        for (String field : values.keySet()) {
            if (at.child(field).isEmpty()) {
                throw noSetter(at, field);
            }
        }
        RecordComponent[] parts = at.type().getRecordComponents();
        @Nullable Object[] arguments = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            String name = parts[i].getName();
            Object value = values.containsKey(name) || before == null
                    ? values.get(name)
                    : at.child(name).orElseThrow().member().read(before);
            arguments[i] = fitted(at, name, value, parts[i].getType());
        }
        return create(
                at.type(), Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new), arguments);
    }

    static <C> C create(Class<C> type) {
        return create(type, new Class<?>[0], new Object[0]);
    }

    private static <C> C create(Class<C> type, Class<?>[] parameters, @Nullable Object[] arguments) {
        try {
            Constructor<C> constructor = type.getDeclaredConstructor(parameters);
            constructor.trySetAccessible();
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(type.getName() + " cannot be made", e);
        }
    }
}
