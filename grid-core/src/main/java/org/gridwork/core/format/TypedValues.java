package org.gridwork.core.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Values as the text of an editor: written without loss, and read as they were meant or not at all.
 *
 * @hidden
 */
@Internal
public final class TypedValues {
    /** No number or date is longer, and patterns should not be tried on what is. */
    static final int MAX_LENGTH = 400;

    private static final Pattern OUTER_SPACE =
            Pattern.compile("^[\\s\\p{Z}\\uFEFF]++|(?<![\\s\\p{Z}\\uFEFF])[\\s\\p{Z}\\uFEFF]++$");
    private static final Set<Class<?>> NUMBERS = Set.of(
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            BigInteger.class,
            Float.class,
            Double.class,
            BigDecimal.class);
    private static final Map<Class<?>, BiFunction<String, Locale, Optional<?>>> READERS = new HashMap<>();

    static {
        READERS.put(String.class, (text, locale) -> Optional.of(text));
        READERS.put(
                Character.class,
                (text, locale) ->
                        Optional.of(text).filter(one -> one.length() == 1).map(one -> one.charAt(0)));
        READERS.put(
                Boolean.class,
                (text, locale) -> Optional.of(text)
                        .filter(word -> word.matches("(?i)true|false"))
                        .map(Boolean::valueOf));
        READERS.put(
                UUID.class,
                (text, locale) -> Optional.of(text)
                        .filter(id -> id.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"))
                        .map(UUID::fromString));
        READERS.put(LocalDate.class, TypedDates::date);
        READERS.put(LocalTime.class, TypedDates::time);
        READERS.put(LocalDateTime.class, TypedDates::dateTime);
        READERS.put(
                java.sql.Date.class,
                (text, locale) -> TypedDates.date(text, locale).map(java.sql.Date::valueOf));
        READERS.put(
                java.sql.Time.class,
                (text, locale) -> TypedDates.time(text, locale).map(java.sql.Time::valueOf));
        READERS.put(Instant.class, TypedValues::instant);
        READERS.put(Date.class, (text, locale) -> instant(text, locale).map(Date::from));
        READERS.put(Timestamp.class, (text, locale) -> instant(text, locale).map(Timestamp::from));
        READERS.put(OffsetDateTime.class, (text, locale) -> TypedDates.attempt(() -> OffsetDateTime.parse(text)));
        READERS.put(ZonedDateTime.class, (text, locale) -> TypedDates.attempt(() -> ZonedDateTime.parse(text)));
        READERS.put(YearMonth.class, (text, locale) -> TypedDates.attempt(() -> YearMonth.parse(text)));
        NUMBERS.forEach(type -> READERS.put(
                type,
                (text, locale) -> TypedNumbers.read(text, locale).flatMap(number -> TypedNumbers.fit(number, type))));
    }

    private TypedValues() {}

    /** A time that the clocks skip is refused, not moved. */
    private static Optional<Instant> instant(String text, Locale locale) {
        return TypedDates.dateTime(text, locale)
                .filter(time ->
                        !ZoneId.systemDefault().getRules().getValidOffsets(time).isEmpty())
                .map(time -> time.atZone(ZoneId.systemDefault()).toInstant())
                .or(() -> TypedDates.attempt(() -> OffsetDateTime.parse(text).toInstant()));
    }

    /** The class of a type's values: {@code Integer} for {@code int}. */
    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive()
                ? java.lang.invoke.MethodType.methodType(type).wrap().returnType()
                : type;
    }

    /** Whether {@link #parse} reads this type. */
    public static boolean reads(Class<?> type) {
        return type.isEnum() || READERS.containsKey(boxed(type));
    }

    /** Text without the spaces of any kind around it. */
    public static String stripped(String text) {
        return OUTER_SPACE.matcher(text).replaceAll("");
    }

    /** Text that {@link #parse} reads back as an equal value. */
    public static String text(@Nullable Object given, Locale locale) {
        Object value = given == null ? "" : LegacyDates.modern(given);
        if (value instanceof Number number && Decimals.isFinite(number)) {
            return Decimals.of(number)
                    .toPlainString()
                    .replace('.', Culture.of(locale).numbers().plain().point());
        } else if (value instanceof LocalDate date) {
            String local = FormatString.GENERAL.format(date, locale);
            return TypedDates.date(local, locale).equals(Optional.of(date)) ? local : date.toString();
        } else if (value instanceof LocalDateTime time) {
            return text(time.toLocalDate(), locale) + " " + time.toLocalTime();
        } else if (value instanceof Instant instant) {
            return text(LocalDateTime.ofInstant(instant, ZoneId.systemDefault()), locale);
        }
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    /** The value that typed text means; empty if it means none of this type. */
    public static Optional<Object> parse(String typed, Class<?> type, Locale locale) {
        String text = stripped(typed);
        if (type.isEnum()) {
            return Arrays.<Object>stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(text))
                    .min(Comparator.comparing(
                            constant -> !((Enum<?>) constant).name().equals(text)));
        }
        BiFunction<String, Locale, Optional<?>> reader = READERS.get(boxed(type));
        return reader == null || (type != String.class && text.length() > MAX_LENGTH)
                ? Optional.empty()
                : reader.apply(text, locale).map(Object.class::cast);
    }

    /** A value as a type, if it is one or is a number that fits it exactly. */
    public static Optional<Object> fit(Object value, Class<?> type) {
        if (boxed(type).isInstance(value)) {
            return Optional.of(value);
        }
        return value instanceof Number number && Decimals.isFinite(number) && NUMBERS.contains(boxed(type))
                ? TypedNumbers.fit(Decimals.of(number), boxed(type))
                : Optional.empty();
    }
}
