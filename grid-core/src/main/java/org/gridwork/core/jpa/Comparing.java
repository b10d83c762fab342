package org.gridwork.core.jpa;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.jpa.Mapping.Storage;
import org.jspecify.annotations.Nullable;

/**
 * What a database can do with an attribute and get the answer that its Java values would give. A converter may store
 * anything, so it is tried on a few values to see what it keeps.
 */
enum Comparing {
    /** The column holds the value itself. */
    FULLY,
    /** The stored values come in the order of the Java ones, but are no good for calculating. */
    BY_ORDER,
    /** There are only a few values, so a CASE can put them in order. */
    BY_RANK,
    /** Only a converted value can be looked for. */
    BY_EQUALITY,
    /** Only null can be looked for. */
    NEVER;

    private static final List<String> TEXTS = List.of("a", "Mixed Case", "z9");
    private static final List<String> NUMBERS = List.of("0", "2", "9", "10", "100", "1000");
    private static final List<LocalDateTime> TIMES = Stream.of(
                    "1999-09-30T09:59", "1999-10-01T10:00", "1999-10-09T12:30", "1999-10-10T13:00", "2001-02-03T23:00")
            .map(LocalDateTime::parse)
            .toList();
    private static final Map<Class<?>, Function<LocalDateTime, Object>> TEMPORALS = Map.ofEntries(
            Map.entry(LocalDateTime.class, time -> time),
            Map.entry(LocalDate.class, LocalDateTime::toLocalDate),
            Map.entry(java.time.LocalTime.class, LocalDateTime::toLocalTime),
            Map.entry(java.time.YearMonth.class, java.time.YearMonth::from),
            Map.entry(java.time.Year.class, java.time.Year::from),
            Map.entry(java.time.Instant.class, time -> time.toInstant(ZoneOffset.UTC)),
            Map.entry(java.time.OffsetDateTime.class, time -> time.atOffset(ZoneOffset.UTC)),
            Map.entry(java.time.ZonedDateTime.class, time -> time.atZone(ZoneOffset.UTC)),
            Map.entry(Date.class, time -> Date.from(time.toInstant(ZoneOffset.UTC))),
            Map.entry(Duration.class, time -> Duration.ofHours(time.getHour())));

    boolean sorts() {
        return compareTo(BY_RANK) <= 0;
    }

    static Comparing of(Class<?> declared, Mapping mapping) {
        Class<?> type = TypedValues.boxed(declared);
        UnaryOperator<@Nullable Object> converter = mapping.converter();
        if (type.isEnum() || (type == Boolean.class && converter != null)) {
            List<?> all = type.isEnum() ? List.of(type.getEnumConstants()) : List.of(false, true);
            List<Object> stored = converter == null ? List.of() : stored(all, converter);
            // Which text comes first is the collation's affair.
            return stored.stream().allMatch(Number.class::isInstance) && rises(stored, all.size()) ? BY_ORDER : BY_RANK;
        } else if (mapping.storage() == Storage.OPAQUE) {
            return NEVER;
        } else if (mapping.storage() == Storage.BINARY) {
            return BY_EQUALITY;
        } else if (converter == null) {
            return FULLY;
        } else if (type == String.class) {
            return folded(stored(TEXTS, converter)).equals(folded(TEXTS)) ? FULLY : BY_EQUALITY;
        }
        List<Object> samples = samples(type);
        if (samples.isEmpty()) {
            // The application's own type. Its text is a fair order, unless it has another or is many values in one.
            return Collection.class.isAssignableFrom(type)
                            || Map.class.isAssignableFrom(type)
                            || type.isArray()
                            || (mapping.storage() == Storage.TEXT
                                    && Comparable.class.isAssignableFrom(type)
                                    && type != java.util.UUID.class)
                    ? BY_EQUALITY
                    : BY_ORDER;
        }
        List<Object> stored = stored(samples, converter);
        boolean numberAsText = Number.class.isAssignableFrom(type) && mapping.storage() == Storage.TEXT;
        return !numberAsText
                        && stored.size() == samples.size()
                        && rises(stored.stream().distinct().toList(), 2)
                ? BY_ORDER
                : BY_EQUALITY;
    }

    /** Whether it is a number or a time, which a converter might round. */
    static boolean isQuantity(Class<?> type) {
        return TEMPORALS.containsKey(type)
                || (Number.class.isAssignableFrom(type) && Comparable.class.isAssignableFrom(type));
    }

    private static List<Object> samples(Class<?> type) {
        return TEMPORALS.containsKey(type)
                ? TIMES.stream().map(TEMPORALS.get(type)).toList()
                : NUMBERS.stream()
                        .filter(number -> Number.class.isAssignableFrom(type))
                        .flatMap(number -> TypedValues.fit(new BigDecimal(number), type).stream())
                        .toList();
    }

    /** Empty if the converter does not take these values. */
    private static List<Object> stored(List<?> values, UnaryOperator<@Nullable Object> converter) {
        try {
            List<Object> stored = new ArrayList<>();
            values.forEach(value -> stored.add(Objects.requireNonNull(converter.apply(value))));
            return stored;
        } catch (RuntimeException refused) {
            return List.of();
        }
    }

    private static List<String> folded(List<?> texts) {
        return texts.stream()
                .map(text -> text.toString().stripTrailing().toLowerCase(Locale.ROOT))
                .toList();
    }

    @SuppressWarnings("unchecked") // one converter gives one type
    private static boolean rises(List<Object> stored, int atLeast) {
        return stored.size() >= atLeast
                && IntStream.range(1, stored.size())
                        .allMatch(i -> stored.get(i - 1) instanceof Comparable<?> before
                                && ((Comparable<Object>) before).compareTo(stored.get(i)) < 0);
    }
}
