package org.gridwork.core.filter;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.gridwork.core.format.LegacyDates;
import org.gridwork.core.format.TypedDates;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/** How a filter reads a value as the type of another. A value that does not fit gives an illegal argument. */
final class FilterValues {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

    private FilterValues() {}

    static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    }

    static boolean isText(Object value) {
        return value instanceof CharSequence || value instanceof Character;
    }

    static boolean condition(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (isText(value) && value.toString().strip().matches("(?i)true|false")) {
            return Boolean.parseBoolean(value.toString().strip());
        }
        throw refused(value, "true or false");
    }

    static Number number(Object value) {
        if (value instanceof Number number) {
            return number;
        }
        if (isText(value) && NUMBER.matcher(value.toString().strip()).matches()) {
            return new BigDecimal(value.toString().strip());
        }
        throw refused(value, "a number");
    }

    static boolean isDate(Object given) {
        Object value = LegacyDates.modern(given);
        return hasOffset(value) || value instanceof LocalDate || value instanceof LocalDateTime;
    }

    private static boolean hasOffset(Object value) {
        return value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime;
    }

    /** As instants if both have an offset, and otherwise by their local times. */
    static int compareDates(Object a, Object b) {
        Instant first = instant(a);
        Instant second = instant(b);
        return first != null && second != null
                ? first.compareTo(second)
                : asDateTime(a).compareTo(asDateTime(b));
    }

    /** Null unless the value is a date with an offset. Its local time may be that of two, when the clocks go back. */
    static @Nullable Instant instant(Object given) {
        Object value = LegacyDates.modern(given);
        return hasOffset(value) ? Instant.from((TemporalAccessor) value) : null;
    }

    /** Null unless the value is a date. One with an offset is taken to the JVM's time zone. */
    static @Nullable LocalDateTime dateTime(Object given) {
        Instant instant = instant(given);
        if (instant != null) {
            return LocalDateTime.ofInstant(instant, ZoneId.systemDefault());
        }
        Object value = LegacyDates.modern(given);
        return value instanceof LocalDate date
                ? date.atStartOfDay()
                : value instanceof LocalDateTime time ? time : null;
    }

    static LocalDateTime asDateTime(Object value) {
        return Optional.ofNullable(dateTime(value))
                .or(() -> isText(value) ? parseDateTime(value.toString()) : Optional.empty())
                .orElseThrow(() -> refused(value, "a date"));
    }

    /** The month comes first, as in .NET's invariant culture, unless the year does. */
    static Optional<LocalDateTime> parseDateTime(String text) {
        return TypedDates.dateTime(text, Locale.US);
    }

    /** The value as the kind of thing that {@code other} is, which is no date, so that the two can be compared. */
    static Object like(Object value, Object other) {
        if (other instanceof Number) {
            return number(value);
        } else if (other instanceof Boolean) {
            return condition(value);
        } else if (other instanceof Enum<?>
                || other instanceof UUID
                || LegacyDates.modern(other) instanceof LocalTime) {
            Class<?> type = other instanceof Enum<?> constant
                    ? constant.getDeclaringClass()
                    : LegacyDates.modern(other).getClass();
            return TypedValues.parse(text(value), type, Locale.US)
                    .orElseThrow(() -> refused(value, "a " + type.getSimpleName()));
        }
        return value.getClass() == other.getClass() ? value : text(value);
    }

    /** {@code Convert}, to a type of .NET's. */
    static Object convert(Object value, String type) {
        return switch (type.toLowerCase(Locale.ROOT).replaceFirst("^system\\.", "")) {
            case "string" -> text(value);
            case "boolean" -> value instanceof Number number ? number.doubleValue() != 0 : condition(value);
            case "sbyte" -> whole(value, Byte.MIN_VALUE, Byte.MAX_VALUE);
            case "byte" -> whole(value, 0, 0xff);
            case "int16" -> whole(value, Short.MIN_VALUE, Short.MAX_VALUE);
            case "uint16" -> whole(value, 0, 0xffff);
            case "int32" -> whole(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
            case "uint32" -> whole(value, 0, 0xffffffffL);
            case "int64" -> whole(value, Long.MIN_VALUE, Long.MAX_VALUE);
            case "uint64" -> whole(value, 0, Long.MAX_VALUE);
            case "decimal" -> Arithmetic.decimal(number(value));
            case "double", "single" -> number(value).doubleValue();
            case "datetime" -> asDateTime(value);
            default ->
                throw new IllegalArgumentException(
                        "no type '" + type + "' (System.String, Boolean, Int32, Int64, Decimal, Double or DateTime)");
        };
    }

    /** Halves go to the even neighbour, as .NET converts them. */
    static long whole(Object value, long min, long max) {
        BigDecimal rounded = Arithmetic.decimal(
                        value instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : number(value))
                .setScale(0, RoundingMode.HALF_EVEN);
        if (rounded.compareTo(BigDecimal.valueOf(min)) < 0 || rounded.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw refused(value, "a whole number from " + min + " to " + max);
        }
        return rounded.longValue();
    }

    static IllegalArgumentException refused(Object value, String kind) {
        return new IllegalArgumentException("'" + text(value) + "' is not " + kind);
    }
}
