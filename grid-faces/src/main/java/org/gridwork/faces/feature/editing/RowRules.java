package org.gridwork.faces.feature.editing;

import static java.util.Objects.requireNonNullElse;

import jakarta.faces.FacesException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.field.RowCopy;
import org.gridwork.core.format.TypedValues;
import org.gridwork.faces.refusals.BeanValidation;
import org.jspecify.annotations.Nullable;

/**
 * Checks the constraints that look at several fields, on a copy with the typed values. A row may break one that the user
 * can do nothing about, or that a listener is about to satisfy. So one counts only if the edit has broken it, or if
 * another value in one of the editors would mend it.
 *
 * @param changes the typed values, by field
 * @param parts the typed values for other objects in the row
 * @param editable the types of the fields that have an editor
 */
record RowRules(
        BeanValidation validation,
        Object bean,
        Map<String, @Nullable Object> changes,
        List<RowCopy.Part> parts,
        Map<String, Class<?>> editable,
        Set<Class<?>> groups) {
    private static final Logger LOG = Logger.getLogger("org.gridwork.faces.RowRules");

    /** Values at either end of most types. */
    private static final List<String> FAR_APART = List.of(
            "0",
            "1",
            "100",
            "-100",
            "30000",
            "1000000000",
            "-1000000000",
            "true",
            "false",
            "1000-01-01",
            "9000-01-01",
            "1000-01-01T00:00",
            "9000-01-01T00:00",
            "1000-01-01T00:00Z",
            "9000-01-01T00:00Z",
            "00:00",
            "23:59:59");

    List<BeanValidation.Violation> broken() {
        try {
            boolean nullOnTheWay = editable.keySet().stream()
                    .anyMatch(
                            field -> FieldWriter.slot(bean, FieldPath.of(field)).isEmpty());
            return nullOnTheWay || mayHave(validation::constrains) ? brokenOnCopy() : List.of();
        } catch (ReflectiveOperationException e) {
            throw new FacesException(requireNonNullElse(e.getCause(), e));
        }
    }

    /** Asks of the classes that hold an edited value. */
    private boolean mayHave(Predicate<Class<?>> constraints) {
        return Stream.<Stream<?>>of(
                        Stream.of(bean),
                        parts.stream().map(RowCopy.Part::owner),
                        editable.keySet().stream()
                                .flatMap(field -> FieldWriter.slot(bean, FieldPath.of(field)).stream())
                                .map(FieldWriter.Slot::owner))
                .flatMap(owners -> owners)
                .anyMatch(owner -> constraints.test(owner.getClass()));
    }

    private List<BeanValidation.Violation> brokenOnCopy() throws ReflectiveOperationException {
        List<RowCopy.Part> untouched = parts.stream()
                .map(part -> new RowCopy.Part(part.owner(), Map.of()))
                .toList();
        // The objects on the way to each field are checked both times, so the old values are written too.
        Map<String, @Nullable Object> old = new HashMap<>();
        changes.keySet().stream()
                .filter(field -> FieldWriter.slot(bean, FieldPath.of(field)).isPresent())
                .forEach(field -> old.put(field, FieldPath.of(field).read(bean)));
        Optional<Map<List<Object>, BeanValidation.Violation>> before =
                tried(() -> new RowCopy(bean, old, untouched, false));
        RowCopy edited = new RowCopy(bean, changes, parts, mayHave(validation::spansFields));
        Map<List<Object>, BeanValidation.Violation> after =
                before.isPresent() ? in(edited) : tried(() -> edited).orElse(Map.of());
        Set<List<Object>> beyondReach = new HashSet<>(after.keySet());
        before.ifPresent(found -> beyondReach.retainAll(found.keySet()));
        editable.forEach((field, type) -> {
            for (Iterator<@Nullable Object> others = otherValues(type).iterator();
                    others.hasNext() && !beyondReach.isEmpty(); ) {
                Map<String, @Nullable Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                values.putAll(changes);
                values.put(field, others.next());
                tried(() -> edited.with(values)).ifPresent(still -> beyondReach.retainAll(still.keySet()));
            }
        });
        return after.entrySet().stream()
                .filter(entry -> !beyondReach.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private List<@Nullable Object> otherValues(Class<?> type) {
        List<@Nullable Object> values = new ArrayList<>();
        if (!type.isPrimitive()) {
            values.add(null);
        }
        FAR_APART.forEach(text -> TypedValues.parse(text, type, Locale.ROOT).ifPresent(values::add));
        Stream.concat(
                        Stream.ofNullable(type.getEnumConstants()).flatMap(Arrays::stream),
                        editable.keySet().stream()
                                .map(field -> changes.containsKey(field)
                                        ? changes.get(field)
                                        : FieldPath.of(field).read(bean)))
                .filter(TypedValues.boxed(type)::isInstance)
                .forEach(values::add);
        return values;
    }

    /** Empty if the application's code fails on these values. */
    private Optional<Map<List<Object>, BeanValidation.Violation>> tried(Callable<RowCopy> copy) {
        try {
            return Optional.of(in(copy.call()));
        } catch (Exception failure) {
            LOG.log(Level.FINE, "A constraint failed on trial values", failure);
            return Optional.empty();
        }
    }

    private Map<List<Object>, BeanValidation.Violation> in(RowCopy copy) {
        Map<List<Object>, BeanValidation.Violation> found = new LinkedHashMap<>();
        copy.owners()
                .forEach((prefix, owner) -> validation.validate(owner, groups).forEach(each -> {
                    String path = prefix.isEmpty() || each.path().isEmpty()
                            ? prefix + each.path()
                            : prefix + "." + each.path();
                    found.putIfAbsent(
                            List.of(path, each.constraint()),
                            new BeanValidation.Violation(path, each.ofProperty(), each.constraint(), each.message()));
                }));
        return found;
    }
}
