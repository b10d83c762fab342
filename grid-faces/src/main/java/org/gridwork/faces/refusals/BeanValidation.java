package org.gridwork.faces.refusals;

import jakarta.faces.FacesException;
import jakarta.faces.context.FacesContext;
import jakarta.faces.validator.BeanValidator;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldValues;
import org.jspecify.annotations.Nullable;

/** The application's Bean Validation provider. It is reached by reflection, since an application need not have one. */
@Internal
public final class BeanValidation {
    private static final String PACKAGE = "jakarta.validation.";

    private final Object validator;

    /**
     * One broken constraint.
     *
     * @param path from the validated object; empty for a constraint on its class
     * @param ofProperty whether the constraint stands on that property, rather than on a class
     * @param constraint tells it from others with the same path
     */
    public record Violation(String path, boolean ofProperty, Object constraint, String message) {}

    private BeanValidation(Object validator) {
        this.validator = validator;
    }

    /** The factory that Faces uses, with messages in the view's language. Empty if there is none. */
    public static Optional<BeanValidation> of(FacesContext context) {
        Map<String, Object> application = context.getExternalContext().getApplicationMap();
        try {
            if (application.get(BeanValidator.VALIDATOR_FACTORY_KEY) == null) {
                application.put(
                        BeanValidator.VALIDATOR_FACTORY_KEY, call(null, "Validation", "buildDefaultValidatorFactory"));
            }
        } catch (RuntimeException noProvider) {
            return Optional.empty();
        }
        Object factory = application.get(BeanValidator.VALIDATOR_FACTORY_KEY);
        Object words = call(factory, "ValidatorFactory", "getMessageInterpolator");
        Locale locale = context.getViewRoot().getLocale();
        Class<?> type = type("MessageInterpolator");
        Object inLocale = Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getName().equals("interpolate")
                        ? call(words, "MessageInterpolator", "interpolate", arguments[0], arguments[1], locale)
                        : method.invoke(words, arguments));
        Object settings = call(
                call(factory, "ValidatorFactory", "usingContext"), "ValidatorContext", "messageInterpolator", inLocale);
        return Optional.of(new BeanValidation(call(settings, "ValidatorContext", "getValidator")));
    }

    public boolean constrains(Class<?> type) {
        return (Boolean) call(describe(type), "metadata.BeanDescriptor", "isBeanConstrained");
    }

    /** Whether a constraint stands on the class, or on a getter that computes its value. */
    public boolean spansFields(Class<?> type) {
        Object bean = describe(type);
        List<String> fields = FieldValues.of(type).stream()
                .map(java.lang.reflect.Field::getName)
                .toList();
        return (Boolean) call(bean, "metadata.BeanDescriptor", "hasConstraints")
                || ((Set<?>) call(bean, "metadata.BeanDescriptor", "getConstrainedProperties"))
                        .stream()
                                .map(property ->
                                        (String) call(property, "metadata.PropertyDescriptor", "getPropertyName"))
                                .anyMatch(name -> !fields.contains(name));
    }

    private Object describe(Class<?> type) {
        return call(validator, "Validator", "getConstraintsForClass", type);
    }

    public List<Violation> validate(Object bean, Set<Class<?>> groups) {
        return violations(call(validator, "Validator", "validate", bean, groups.toArray(Class<?>[]::new)));
    }

    /** The groups that a tag names; for none, the default one. */
    public static Stream<Class<?>> groups(@Nullable String names) {
        return names == null || names.matches(BeanValidator.EMPTY_VALIDATION_GROUPS_PATTERN)
                ? Stream.of(type("groups.Default"))
                : Arrays.stream(names.split(BeanValidator.VALIDATION_GROUPS_DELIMITER))
                        .filter(name -> !name.isBlank())
                        .map(name -> load(name.strip()));
    }

    /** Empty unless it is a {@code ConstraintViolationException}. */
    static List<Violation> in(Throwable failure) {
        return Stream.<Class<?>>iterate(failure.getClass(), Objects::nonNull, Class::getSuperclass)
                        .anyMatch(type -> type.getName().equals(PACKAGE + "ConstraintViolationException"))
                ? violations(call(failure, "ConstraintViolationException", "getConstraintViolations"))
                : List.of();
    }

    @SuppressWarnings("ReferenceEquality")
    private static List<Violation> violations(@Nullable Object set) {
        return Stream.ofNullable((Set<?>) set)
                .flatMap(Set::stream)
                .map(each -> {
                    Function<String, Object> get = name -> call(each, "ConstraintViolation", name);
                    return new Violation(
                            String.valueOf(get.apply("getPropertyPath")),
                            get.apply("getInvalidValue") != get.apply("getLeafBean"),
                            get.apply("getConstraintDescriptor"),
                            String.valueOf(get.apply("getMessage")));
                })
                .sorted(Comparator.comparing(Violation::path).thenComparing(Violation::message))
                .toList();
    }

    private static Class<?> type(String name) {
        return load(PACKAGE + name);
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new FacesException("There is no class " + name, e);
        }
    }

    private static Object call(@Nullable Object target, String type, String name, Object... arguments) {
        Method method = Arrays.stream(type(type).getMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new FacesException(e);
        }
    }
}
