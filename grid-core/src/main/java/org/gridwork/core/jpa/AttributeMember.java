package org.gridwork.core.jpa;

import jakarta.persistence.metamodel.Attribute;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The field, or the pair of methods, through which the provider reaches an attribute. Either may be private. */
final class AttributeMember {
    private final Class<?> owner;
    private final String name;
    private final AccessibleObject member;
    private final @Nullable Method reader;
    private final @Nullable Method writer;

    /** Empty for an attribute that the provider has made up. */
    static Optional<AttributeMember> of(Class<?> owner, Attribute<?, ?> attribute) {
        String name = attribute.getName();
        // The attribute's own member may be that of an @IdClass, or one that weaving has added.
        Optional<AccessibleObject> getter =
                method(owner, 0, "get" + name, "is" + name).map(found -> found);
        Optional<AccessibleObject> field = lineage(owner)
                .flatMap(type -> Stream.<Field>of(type.getDeclaredFields()))
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .map(found -> found);
        boolean property = attribute.getJavaMember() instanceof Method method
                && method.getName().matches("(get|is).*");
        return (property ? getter.or(() -> field) : field.or(() -> getter))
                .map(member -> new AttributeMember(owner, name, member));
    }

    private AttributeMember(Class<?> owner, String name, AccessibleObject member) {
        this.owner = owner;
        this.name = name;
        this.member = member;
        member.trySetAccessible();
        if (member instanceof Method getter) {
            reader = getter;
            writer = lineage(owner)
                    .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                    .filter(method -> method.getName().equalsIgnoreCase("set" + name)
                            && List.of(method.getParameterTypes()).equals(List.of(getter.getReturnType())))
                    .filter(Method::trySetAccessible)
                    .findFirst()
                    .orElse(null);
        } else {
            // An enhanced class loads lazily, and notes changes, in methods that stand in for its fields.
            reader = method(owner, 0, "$$_hibernate_read_" + name, "_persistence_get_" + name)
                    .orElse(null);
            writer = method(owner, 1, "$$_hibernate_write_" + name, "_persistence_set_" + name)
                    .orElse(null);
        }
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass);
    }

    private static Optional<Method> method(Class<?> owner, int parameters, String... names) {
        return lineage(owner)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.getParameterCount() == parameters
                        && !method.isBridge()
                        && Arrays.stream(names).anyMatch(method.getName()::equalsIgnoreCase))
                .filter(Method::trySetAccessible)
                .findFirst();
    }

    AnnotatedElement annotated() {
        return member;
    }

    /** The declared type, with the owner's argument in place of a generic superclass's variable. */
    Class<?> type() {
        return classOf(
                member instanceof Method getter ? getter.getGenericReturnType() : ((Field) member).getGenericType());
    }

    private Class<?> classOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            return classOf(generic.getRawType());
        } else if (type instanceof TypeVariable<?> variable) {
            return classOf(lineage(owner)
                    .map(Class::getGenericSuperclass)
                    .flatMap(parent -> parent instanceof ParameterizedType generic
                                    && generic.getRawType().equals(variable.getGenericDeclaration())
                            ? Stream.of(generic.getActualTypeArguments())
                                    .skip(List.of(variable.getGenericDeclaration()
                                                    .getTypeParameters())
                                            .indexOf(variable))
                            : Stream.empty())
                    .findFirst()
                    .orElse(variable.getBounds()[0]));
        }
        return type instanceof Class<?> plain ? plain : Object[].class;
    }

    @Nullable
    Object read(Object holder) {
        try {
            return reader != null ? reader.invoke(holder) : ((Field) member).get(holder);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    void write(Object holder, @Nullable Object value) {
        try {
            if (writer != null) {
                writer.invoke(holder, new @Nullable Object[] {value});
            } else if (member instanceof Field field) {
                field.set(holder, value);
            }
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private RuntimeException failure(ReflectiveOperationException e) {
        return e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException cause
                ? cause
                : new IllegalStateException(
                        "Cannot reach '" + name + "' of " + owner.getName() + "; open its package to Gridwork", e);
    }
}
