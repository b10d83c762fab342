package org.gridwork.core.presentation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.format.Decimals;
import org.gridwork.core.format.LegacyDates;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.key.IdClasses;
import org.gridwork.core.text.TextFolding;

/**
 * Brings a lookup's items and a column's values together. A page writes the item {@code "1"} for the number 1, and a row's entity is
 * seldom the same object as the item's.
 *
 * @param type that of the column's values
 */
record ChoiceKeys(Class<?> type, Optional<TextConverter> converter, TextFolding folding) {
    /** The key of a simple value. */
    static String of(Object value) {
        if (value instanceof Number number && Decimals.isFinite(number)) {
            return Decimals.of(number).stripTrailingZeros().toPlainString();
        }
        // A CHAR column pads its codes.
        return value instanceof Enum<?> constant
                ? constant.name()
                : LegacyDates.modern(value).toString().stripTrailing();
    }

    /** It is a mistake if the lookup has values, and none of them could be the column's. */
    Choices choices(Lookup lookup, Function<Object, Optional<String>> unlabelled) {
        List<Lookup.Item> given =
                lookup.items().stream().filter(item -> item.value() != null).toList();
        List<Lookup.Item> items = given.stream()
                .flatMap(item -> fitted(requireNonNull(item.value())).map(item::with).stream())
                .toList();
        if (items.isEmpty() && !given.isEmpty()) {
            throw lookup.owner()
                    .mistake(
                            "the select item '" + given.get(0).value() + "' is no " + type.getSimpleName()
                                    + ", as the column's values are. Valid choices: an itemValue of that type, such as the entity itself and not its id; or a converter");
        }
        String id = !lookup.idField().isEmpty() || items.isEmpty()
                ? lookup.idField()
                : IdClasses.idFieldOf(requireNonNull(items.get(0).value()).getClass())
                        .orElse("id");
        return new Choices(items, keys(items, FieldPath.of(id)), unlabelled, folding);
    }

    /** For values that are of the type already. */
    Choices ofOwn(List<Lookup.Item> items) {
        return new Choices(items, value -> Optional.of(of(value)), value -> Optional.empty(), folding);
    }

    private Optional<Object> fitted(Object value) {
        if (!Field.isSimple(type)) {
            // A converter may have to load the entity for its text, so that waits until one is chosen.
            return Field.isSimple(value.getClass()) && converter.isEmpty() && !type.isInstance(value)
                    ? Optional.empty()
                    : Optional.of(value);
        } else if (type == String.class) {
            return Optional.of(value instanceof Enum<?> constant ? constant.name() : value.toString());
        }
        return TypedValues.fit(value, type)
                .or(() -> converter
                        .flatMap(own -> ConverterNotation.attempt(() -> own.value(value.toString())))
                        .filter(type::isInstance)
                        .filter(converted -> converter.get().text(converted).equals(value.toString())))
                .or(() -> TypedValues.parse(of(value), type, Locale.ROOT));
    }

    private Function<Object, Optional<String>> keys(List<Lookup.Item> items, FieldPath id) {
        Function<Object, Optional<String>> byId = entity -> Optional.ofNullable(id.read(entity))
                .filter(value -> Field.isSimple(value.getClass()))
                .map(ChoiceKeys::of);
        Function<Object, Optional<String>> byText = entity -> converter.map(own -> own.text(entity));
        List<Object> entities = items.stream()
                .<Object>map(item -> requireNonNull(item.value()))
                .filter(value -> !Field.isSimple(value.getClass()))
                .distinct()
                .toList();
        Function<Object, Optional<String>> ofEntity = entities.isEmpty()
                ? byText
                : Stream.of(byId, byText)
                        .flatMap(key -> whereUnique(key, entities).stream())
                        .findFirst()
                        .orElse(entity -> Optional.empty());
        return value -> Field.isSimple(value.getClass()) ? Optional.of(of(value)) : ofEntity.apply(value);
    }

    /** Entities that are not stored yet have no key, or share one. Empty if none has a key of its own. */
    private static Optional<Function<Object, Optional<String>>> whereUnique(
            Function<Object, Optional<String>> key, List<Object> entities) {
        Map<String, Long> counts = entities.stream()
                .map(key)
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
        return counts.containsValue(1L)
                ? Optional.of(entity -> key.apply(entity).filter(text -> counts.getOrDefault(text, 1L) == 1))
                : Optional.empty();
    }
}
