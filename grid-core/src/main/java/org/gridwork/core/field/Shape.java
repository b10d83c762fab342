package org.gridwork.core.field;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The readable fields of one class, in the order in which it declares them. */
final class Shape {
    /** Fields of these types lead out of the data, into the JVM. This is why {@code class} is never a field. */
    private static final List<Class<?>> FORBIDDEN = List.of(Class.class, ClassLoader.class, Module.class, Thread.class);

    // Two caches, so that neither pins a class loader: a shape stored on a class that outlives this library would hold
    // the library's loader, and one stored in the library would hold an application's.
    private static final Map<Class<?>, Shape> OF_LONGER_LIVED = new ConcurrentHashMap<>();
    private static final ClassValue<Shape> OF_OTHERS = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    private final Map<String, Accessor> accessors = new LinkedHashMap<>();
    private final Map<String, java.lang.reflect.Member> writers = new HashMap<>();
    private final List<String> declared;
    private final Map<String, Accessor> ignoringCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static Shape of(Class<?> type) {
        return outlivesLibrary(type) ? OF_LONGER_LIVED.computeIfAbsent(type, Shape::new) : OF_OTHERS.get(type);
    }

    private static boolean outlivesLibrary(Class<?> type) {
        for (ClassLoader loader = Shape.class.getClassLoader(); loader != null; loader = loader.getParent()) {
            if (loader == type.getClassLoader()) {
                return true;
            }
        }
        return type.getClassLoader() == null;
    }

    private Shape(Class<?> type) {
        // Reflection gives methods in no fixed order, so those with no field behind them go last, by name.
        Map<String, Accessor> found = new TreeMap<>();
        for (java.lang.reflect.Field field : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                field.trySetAccessible();
                found.put(
                        field.getName(),
                        new Accessor(
                                new Field(
                                        field.getName(),
                                        Optionals.contentType(field.getType(), field.getGenericType())),
                                field));
            }
        }
        Method[] methods = type.getMethods();
        // A bridge is all there is of a getter inherited from a class that is not public; a real getter replaces it.
        Arrays.sort(
                methods,
                Comparator.comparing((Method method) -> !method.isBridge()).thenComparing(Method::toString));
        for (Method method : methods) {
            String name = propertyOf(method);
            if (name != null) {
                found.put(name, getter(name, method));
            }
        }
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                found.put(component.getName(), getter(component.getName(), component.getAccessor()));
            }
        }
        found.values()
                .removeIf(accessor -> FORBIDDEN.stream()
                        .anyMatch(t -> t.isAssignableFrom(accessor.field().type())));
        declared = declaredNames(type);
        found.values().stream()
                .sorted(Comparator.comparingInt(
                        accessor -> rank(accessor.field().name(), declared)))
                .forEach(accessor -> {
                    accessors.put(accessor.field().name(), accessor);
                    ignoringCase.putIfAbsent(accessor.field().name(), accessor);
                    writerOf(accessor, methods)
                            .ifPresent(writer -> writers.put(accessor.field().name(), writer));
                });
    }

    private static Optional<java.lang.reflect.Member> writerOf(Accessor accessor, Method[] methods) {
        if (accessor.member() instanceof java.lang.reflect.Field field) {
            return Modifier.isFinal(field.getModifiers()) ? Optional.empty() : Optional.of(field);
        }
        // The setter beside a getter of an Optional may take either.
        List<Class<?>> types = List.of(accessor.field().type(), ((Method) accessor.member()).getReturnType());
        return Arrays.stream(methods)
                .filter(method -> method.getName()
                                .equalsIgnoreCase("set" + accessor.field().name())
                        && !Modifier.isStatic(method.getModifiers())
                        && method.getParameterCount() == 1
                        && types.contains(method.getParameterTypes()[0]))
                .<java.lang.reflect.Member>flatMap(method -> Stream.ofNullable(callable(method)))
                .findFirst();
    }

    private static @Nullable String propertyOf(Method method) {
        Class<?> result = method.getReturnType();
        if (method.getParameterCount() > 0 || result == void.class || Modifier.isStatic(method.getModifiers())) {
            return null;
        }
        String name = method.getName();
        boolean flag = name.startsWith("is") && (result == boolean.class || result == Boolean.class);
        String rest = flag ? name.substring(2) : name.startsWith("get") ? name.substring(3) : "";
        if (rest.isEmpty() || (flag && Character.isLowerCase(rest.charAt(0)))) {
            return null;
        }
        boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
        return acronym ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    }

    private static Accessor getter(String name, Method method) {
        return new Accessor(
                new Field(name, Optionals.contentType(method.getReturnType(), method.getGenericReturnType())),
                requireNonNullElse(callable(method), method));
    }

    private static @Nullable Method callable(Method method) {
        return method.trySetAccessible() ? method : inherited(method, method.getDeclaringClass());
    }

    /** A closed module's hidden class, such as a map's entry, is read through the public type that it implements. */
    private static @Nullable Method inherited(Method method, Class<?> owner) {
        List<Class<?>> parents = new ArrayList<>(List.of(owner.getInterfaces()));
        if (owner.getSuperclass() != null) {
            parents.add(owner.getSuperclass());
        }
        for (Class<?> parent : parents) {
            Method found = Arrays.stream(parent.getMethods())
                    .filter(m -> m.getName().equals(method.getName())
                            && Arrays.equals(m.getParameterTypes(), method.getParameterTypes())
                            && m.trySetAccessible())
                    .findFirst()
                    .orElseGet(() -> inherited(method, parent));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static List<String> declaredNames(@Nullable Class<?> type) {
        if (type == null) {
            return new ArrayList<>();
        }
        List<String> names = declaredNames(type.getSuperclass());
        for (java.lang.reflect.Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                names.add(field.getName());
            }
        }
        return names;
    }

    private static int rank(String property, List<String> declared) {
        for (int i = 0; i < declared.size(); i++) {
            if (declared.get(i).equalsIgnoreCase(property) || declared.get(i).equalsIgnoreCase("is" + property)) {
                return i;
            }
        }
        return declared.size();
    }

    /** The field of exactly this name, or else of this name in another case. */
    @Nullable
    Accessor find(String name) {
        Accessor exact = accessors.get(name);
        return exact != null ? exact : ignoringCase.get(name);
    }

    /** The setter or public field for exactly this name. */
    java.lang.reflect.@Nullable Member writer(String name) {
        return writers.get(name);
    }

    boolean hasWriters() {
        return !writers.isEmpty();
    }

    /** Whether a field of the class stands behind this name. */
    boolean declares(String name) {
        return rank(name, declared) < declared.size();
    }

    List<Field> fields() {
        return accessors.values().stream().map(Accessor::field).toList();
    }
}
