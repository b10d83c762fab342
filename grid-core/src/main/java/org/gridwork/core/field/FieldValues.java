package org.gridwork.core.field;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Makes objects and reaches their fields without running any of the application's code.
 *
 * @hidden
 */
@Internal
public final class FieldValues {
    private FieldValues() {}

    /** An object whose fields are all unset. This is the way in which serialisation makes one. */
    public static Object blank(Class<?> type) throws ReflectiveOperationException {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        Constructor<?> constructor = (Constructor<?>) factory.getMethod(
                        "newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, Object.class.getConstructor());
        return constructor.newInstance();
    }

    /** The instance fields of a class and its superclasses, as far as they can be reached. */
    public static List<java.lang.reflect.Field> of(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
                .toList();
    }

    public static @Nullable Object get(java.lang.reflect.Field field, Object owner) {
        try {
            field.trySetAccessible();
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException("cannot read " + field + "; open its package", e);
        }
    }

    public static void set(java.lang.reflect.Field field, Object owner, @Nullable Object value)
            throws IllegalAccessException {
        field.trySetAccessible();
        field.set(owner, value);
    }
}
