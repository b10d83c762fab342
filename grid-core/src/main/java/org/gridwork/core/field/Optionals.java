package org.gridwork.core.field;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A field that is an {@code Optional} has the value inside it, or null. */
final class Optionals {
    private static final Map<Class<?>, Class<?>> OF_PRIMITIVES = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);

    private Optionals() {}

    static boolean is(Object value) {
        return value instanceof Optional
                || value instanceof OptionalInt
                || value instanceof OptionalLong
                || value instanceof OptionalDouble;
    }

    /** Any other value is given as it is. */
    static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : null;
        }
        return value;
    }

    /** A value as a setter or field of this type takes it. */
    static @Nullable Object wrap(@Nullable Object value, Class<?> type) {
        if (value != null && is(value)) {
            return value;
        } else if (type == OptionalInt.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
        } else if (type == OptionalLong.class) {
            return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
        } else if (type == OptionalDouble.class) {
            return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
        }
        return type == Optional.class ? Optional.ofNullable(value) : value;
    }

    /** The type of the values that {@link #unwrap} gives for a declared type. */
    static Class<?> contentType(Class<?> type, Type generic) {
        if (type != Optional.class) {
            return OF_PRIMITIVES.getOrDefault(type, type);
        }
        Type content = generic instanceof ParameterizedType optional ? optional.getActualTypeArguments()[0] : null;
        Type raw = content instanceof ParameterizedType parameterized ? parameterized.getRawType() : content;
        return raw instanceof Class<?> known ? known : Object.class;
    }
}
