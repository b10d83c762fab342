package org.gridwork.core.format;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers that one way of reading a text finds in it. They may name no date at all, as a month 13 does. */
record TypedFields(
        Map<DateField, Integer> numbers, @Nullable ZoneId zone) {
    static final TypedFields NONE = new TypedFields(Map.of(), null);

    TypedFields with(DateField field, int number) {
        Map<DateField, Integer> more = new EnumMap<>(DateField.class);
        more.putAll(numbers);
        more.put(field, number);
        return new TypedFields(more, zone);
    }

    TypedFields in(ZoneId named) {
        return new TypedFields(numbers, named);
    }

    boolean has(DateField field) {
        return numbers.containsKey(field);
    }

    int get(DateField field, int fallback) {
        return numbers.getOrDefault(field, fallback);
    }

    /** Whether some field counts this unit. A weekday alone does not tell the day. */
    boolean tells(ChronoUnit unit) {
        return numbers.keySet().stream().anyMatch(field -> field.unit() == unit && field != DateField.WEEKDAY);
    }

    /** Whether the hour is one of twelve, and nothing tells the half of the day. */
    boolean lacksHalf() {
        return has(DateField.HOUR_OF_HALF)
                && Stream.of(DateField.HALF, DateField.HOUR, DateField.OTHER).noneMatch(this::has);
    }

    /** Which of year, month and day are told. */
    List<ChronoUnit> dateUnits() {
        return Stream.of(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS)
                .filter(this::tells)
                .toList();
    }

    /** The smallest unit that a field counts, down to seconds. */
    ChronoUnit finestUnit() {
        return numbers.keySet().stream()
                .map(DateField::unit)
                .min(Comparator.naturalOrder())
                .orElse(ChronoUnit.FOREVER);
    }

    /** The stretch of time within which the fields tell no values apart. */
    Duration precision() {
        return has(DateField.FRACTION_STEP)
                ? Duration.ofNanos(get(DateField.FRACTION_STEP, 1))
                : finestUnit().getDuration();
    }

    /** Whether an offset is the typed one, given that patterns leave out its seconds. */
    boolean allows(ZoneOffset offset) {
        int seconds = offset.getTotalSeconds();
        int typed = get(DateField.OFFSET, seconds);
        return typed == seconds || typed == seconds / 60 * 60;
    }
}
