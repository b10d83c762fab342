package org.gridwork.core.key;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldValues;
import org.gridwork.core.field.FieldWriter;
import org.jspecify.annotations.Nullable;

/**
 * Classes that are keys by their fields, as those of {@code @EmbeddedId} and {@code @IdClass} are. The parts go by name, since
 * reflection promises no order. JPA's annotations are known by their names, so that it need not be there.
 *
 * @hidden
 */
@Internal
public final class IdClasses {
    /** Empty for any other class. It holds only the JDK's types, so it pins no class loader. */
    private static final ClassValue<List<Field>> PARTS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return qualifies(type) ? fieldsOf(type) : List.of();
        }
    };

    private IdClasses() {}

    static boolean is(Class<?> type) {
        return !PARTS.get(type).isEmpty();
    }

    /** The name of an entity's only {@code @Id}, on a field or a getter. */
    public static Optional<String> idFieldOf(Class<?> entity) {
        List<String> names = lineOf(entity)
                .flatMap(each -> Stream.concat(
                        Arrays.stream(each.getDeclaredFields())
                                .filter(field -> isMarked(field, "Id"))
                                .map(Field::getName),
                        Arrays.stream(each.getDeclaredMethods())
                                .filter(getter -> isMarked(getter, "Id"))
                                .map(getter -> getter.getName().replaceFirst("^get", ""))))
                .distinct()
                .toList();
        return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
    }

    /** Whether it is an application's class with equality of its own. An entity is not: its other fields change. */
    private static boolean qualifies(Class<?> type) {
        return !type.getName().startsWith("java.")
                && !type.isEnum()
                && !type.isRecord()
                && !isEntity(type)
                && (isMarked(type, "Embeddable") || definesEquals(type))
                && fieldsOf(type).stream().allMatch(Field::trySetAccessible);
    }

    private static boolean definesEquals(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .anyMatch(method -> method.getName().equals("equals") && method.getDeclaringClass() != Object.class);
    }

    private static Stream<Class<?>> lineOf(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass);
    }

    private static boolean isEntity(Class<?> type) {
        return lineOf(type).anyMatch(each -> isMarked(each, "Entity"));
    }

    private static boolean isMarked(AnnotatedElement element, String... names) {
        return Arrays.stream(element.getAnnotations())
                .map(Annotation::annotationType)
                .anyMatch(type -> type.getPackageName().endsWith(".persistence")
                        && List.of(names).contains(type.getSimpleName()));
    }

    private static List<Field> fieldsOf(Class<?> type) {
        return lineOf(type)
                .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
                .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                        && !field.isSynthetic()
                        && !field.getName().equals("hashCode")
                        && !isMarked(field, "Transient"))
                .sorted(Comparator.comparing(Field::getName))
                .toList();
    }

    /** A part that is an entity, as in the id of a link table, stands for its own id. */
    static List<@Nullable Object> partsOf(Object id) {
        List<@Nullable Object> parts = new ArrayList<>();
        for (Field field : PARTS.get(id.getClass())) {
            Object part = FieldValues.get(field, id);
            parts.add(part != null && isEntity(part.getClass()) ? idOf(part) : part);
        }
        return parts;
    }

    /** Through the getter, since a proxy's fields are empty. An entity without one is left to be refused. */
    private static @Nullable Object idOf(Object entity) {
        List<FieldPath> names = lineOf(entity.getClass())
                .flatMap(type -> Stream.concat(
                        Arrays.stream(type.getDeclaredFields())
                                .filter(field -> isMarked(field, "Id", "EmbeddedId"))
                                .map(Field::getName),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(getter -> isMarked(getter, "Id", "EmbeddedId"))
                                .map(getter -> getter.getName().replaceFirst("^get", ""))))
                .map(FieldPath::of)
                .toList();
        return names.size() == 1 && FieldWriter.slot(entity, names.get(0)).isPresent()
                ? names.get(0).read(entity)
                : entity;
    }

    static Class<?>[] partTypes(Class<?> type) {
        return PARTS.get(type).stream().map(Field::getType).toArray(Class<?>[]::new);
    }

    static Object make(Class<?> type, Object[] parts) throws ReflectiveOperationException {
        Object id = FieldValues.blank(type);
        List<Field> fields = PARTS.get(type);
        for (int i = 0; i < parts.length; i++) {
            FieldValues.set(fields.get(i), id, parts[i]);
        }
        return id;
    }
}
