package org.gridwork.core.jpa;

import java.math.BigDecimal;
import java.net.URL;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridwork.core.field.Field;
import org.jspecify.annotations.Nullable;

/** Tells whether two readings of an attribute came from the same stored value. Where nothing tells, they did. */
final class StoredValues {
    private StoredValues() {}

    @SuppressWarnings("JavaUtilDate") // old entities have dates
    static boolean same(Mapping mapping, @Nullable Object first, @Nullable Object second) {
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
        } else if (hasEquality(first) && hasEquality(second)) {
            return Objects.deepEquals(first, second);
        }
        Optional<Object> stored = storedForm(mapping, first);
        // A converter that encrypts gives another text each time.
        return stored.isEmpty()
                || !Objects.deepEquals(stored.get(), storedForm(mapping, first).orElse(null))
                || Objects.deepEquals(stored.get(), storedForm(mapping, second).orElse(null));
    }

    private static Optional<Object> storedForm(Mapping mapping, Object value) {
        UnaryOperator<@Nullable Object> converter = mapping.converter();
        return converter != null && mapping.takes(value)
                ? Optional.ofNullable(converter.apply(value)).filter(StoredValues::hasEquality)
                : Optional.empty();
    }

    private static boolean hasEquality(@Nullable Object value) {
        if (value == null || value instanceof Enum) {
            return true;
        } else if (value instanceof Collection<?> many) {
            return definesEquals(value) && many.stream().allMatch(StoredValues::hasEquality);
        } else if (value instanceof Map<?, ?> map) {
            return Stream.concat(map.keySet().stream(), map.values().stream()).allMatch(StoredValues::hasEquality);
        } else if (value instanceof Object[] many) {
            return Stream.of(many).allMatch(StoredValues::hasEquality);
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
}
