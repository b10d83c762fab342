package org.gridwork.faces.lazy;

import jakarta.faces.FacesException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reaches PrimeFaces' classes by name. What the application's code throws comes out as it is. */
final class Reflection {
    private Reflection() {}

    /** The class with a name, among an object's own and those above it. */
    static Optional<Class<?>> ancestor(Object object, String name) {
        return Stream.<Class<?>>iterate(object.getClass(), Objects::nonNull, Class::getSuperclass)
                .filter(type -> type.getName().equals(name))
                .findFirst();
    }

    /** A class in or below the package of another, if this version has it. */
    static Optional<Class<?>> beside(Class<?> known, String name) {
        try {
            return Optional.of(Class.forName(known.getPackageName() + "." + name, true, known.getClassLoader()));
        } catch (ClassNotFoundException otherVersion) {
            return Optional.empty();
        }
    }

    static Optional<Method> method(Class<?> type, String name, int parameters) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                .findFirst();
    }

    static Optional<Object> constant(Class<?> enumType, String name) {
        return Arrays.<Object>stream(enumType.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst();
    }

    /** Calls a public method of {@code type}, which unlike an application's subclass is itself public. */
    static @Nullable Object call(Class<?> type, @Nullable Object target, String name, @Nullable Object... arguments) {
        Method method = method(type, name, arguments.length)
                .orElseThrow(() -> unknownVersion(new NoSuchMethodException(type.getName() + "." + name)));
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof Error error) {
                throw error;
            }
            throw thrown.getCause() instanceof RuntimeException failure
                    ? failure
                    : new FacesException(thrown.getCause());
        } catch (IllegalAccessException e) {
            throw unknownVersion(e);
        }
    }

    static Object create(Class<?> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw unknownVersion(e);
        }
    }

    /** Sets a field under whichever of its names this version uses, if it has that field at all. */
    static void set(Object target, @Nullable Object value, String... names) {
        for (Field field : target.getClass().getDeclaredFields()) {
            if (List.of(names).contains(field.getName())) {
                try {
                    field.setAccessible(true);
                    field.set(target, value);
                } catch (IllegalAccessException e) {
                    throw unknownVersion(e);
                }
            }
        }
    }

    private static FacesException unknownVersion(ReflectiveOperationException cause) {
        return new FacesException("Gridwork cannot call the LazyDataModel of this version of PrimeFaces", cause);
    }
}
