package org.gridwork.core.jpa;

import jakarta.persistence.PersistenceUnitUtil;
import java.math.BigDecimal;
import java.net.URL;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridwork.core.field.Field;
import org.jspecify.annotations.Nullable;

/**
 * The values that an entity's attributes had at one moment, but for those that were not loaded. Two states that the
 * provider has read are converted alike, so they can be compared whatever was lost on the way from the database.
 */
final class EntityState {
    private record Held(
            AttributePath attribute,
            Object holder,
            @Nullable Object value) {}

    private final PersistenceUnitUtil unit;
    private final Map<String, Held> values = new LinkedHashMap<>();

    /** Takes the state of an entity that is no proxy. */
    EntityState(AttributePath type, Object entity, PersistenceUnitUtil unit, Provider provider) {
        this.unit = unit;
        type.children().stream()
                .filter(attribute -> !attribute.isCollection() && provider.holds(entity, attribute, unit))
                .forEach(attribute -> take(attribute, entity));
    }

    private void take(AttributePath attribute, Object holder) {
        Object value = attribute.member().read(holder);
        values.put(attribute.path(), new Held(attribute, holder, value));
        if (value != null && attribute.isEmbedded()) {
            attribute.children().stream().filter(part -> !part.isCollection()).forEach(part -> take(part, value));
        }
    }

    /** Compares the version if there is one, or else each value that has a column and can be compared. */
    boolean isSameAs(EntityState other) {
        boolean versioned =
                values.values().stream().anyMatch(held -> held.attribute().isVersion());
        return Stream.concat(values.values().stream(), other.values.values().stream())
                .map(Held::attribute)
                .filter(attribute -> versioned
                        ? attribute.isVersion()
                        : !attribute.mapping().column().isEmpty() && knows(attribute) && other.knows(attribute))
                .allMatch(attribute -> same(valueOf(attribute), other.valueOf(attribute)));
    }

    private boolean knows(AttributePath attribute) {
        return values.containsKey(attribute.steps().get(0).path());
    }

    private @Nullable Object valueOf(AttributePath attribute) {
        Held held = values.get(attribute.path());
        Object value = held == null ? null : held.value();
        return value != null && attribute.isAssociation() ? unit.getIdentifier(value) : value;
    }

    /** Values that do not say when they are equal count as the same. */
    private static boolean same(@Nullable Object first, @Nullable Object second) {
        if (first == null || second == null) {
            return first == null && second == null;
        } else if (first instanceof BigDecimal a && second instanceof BigDecimal b) {
            return a.compareTo(b) == 0;
        } else if (first instanceof Calendar a && second instanceof Calendar b) {
            return a.compareTo(b) == 0;
        } else if (first instanceof Date a && second instanceof Date b && a.getClass() != b.getClass()) {
            return a.getTime() == b.getTime();
        } else if (first instanceof URL) {
            return first.toString().equals(second.toString()); // its equals looks up the host
        }
        return !hasEquality(first) || !hasEquality(second) || Objects.deepEquals(first, second);
    }

    private static boolean hasEquality(@Nullable Object value) {
        if (value == null || value instanceof Enum) {
            return true;
        } else if (value instanceof Collection<?> many) {
            return definesEquals(value) && many.stream().allMatch(EntityState::hasEquality);
        } else if (value instanceof Map<?, ?> map) {
            return Stream.concat(map.keySet().stream(), map.values().stream()).allMatch(EntityState::hasEquality);
        } else if (value instanceof Object[] many) {
            return Stream.of(many).allMatch(EntityState::hasEquality);
        } else if (value instanceof Record) {
            return Stream.of(value.getClass().getRecordComponents()).allMatch(part -> Field.isSimple(part.getType()));
        }
        return value.getClass().isArray()
                || (definesEquals(value) && !(value instanceof java.sql.Blob || value instanceof java.sql.Clob));
    }

    private static boolean definesEquals(Object value) {
        try {
            return value.getClass().getMethod("equals", Object.class).getDeclaringClass() != Object.class
                    && !java.lang.reflect.Proxy.isProxyClass(value.getClass());
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Every class has equals", e);
        }
    }

    /** Puts the values back, since the application may hold this very object. */
    @SuppressWarnings("ReferenceEquality") // what is still in place must not be written, or it would count as changed
    void restore() {
        for (Held held : values.values()) {
            AttributeMember member = held.attribute().member();
            if (!(held.holder() instanceof Record) && member.read(held.holder()) != held.value()) {
                member.write(held.holder(), held.value());
            }
        }
    }
}
