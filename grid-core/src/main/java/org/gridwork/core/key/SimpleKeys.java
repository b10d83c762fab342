package org.gridwork.core.key;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.gridwork.core.format.Decimals;
import org.gridwork.core.format.LegacyDates;
import org.gridwork.core.format.TypedValues;

/** The types that a key or a part of one can have, with their text. */
final class SimpleKeys {
    private static final Map<Class<?>, Function<String, Object>> READERS = Map.ofEntries(
            entry(String.class, text -> text),
            entry(Character.class, text -> text.charAt(0)),
            entry(Boolean.class, Boolean::valueOf),
            entry(Byte.class, Byte::valueOf),
            entry(Short.class, Short::valueOf),
            entry(Integer.class, Integer::valueOf),
            entry(Long.class, Long::valueOf),
            entry(Float.class, Float::valueOf),
            entry(Double.class, Double::valueOf),
            entry(BigInteger.class, BigInteger::new),
            entry(BigDecimal.class, BigDecimal::new),
            entry(UUID.class, UUID::fromString),
            entry(byte[].class, HexFormat.of()::parseHex),
            entry(LocalDate.class, LocalDate::parse),
            entry(LocalTime.class, LocalTime::parse),
            entry(LocalDateTime.class, LocalDateTime::parse),
            entry(OffsetTime.class, OffsetTime::parse),
            entry(OffsetDateTime.class, OffsetDateTime::parse),
            entry(ZonedDateTime.class, ZonedDateTime::parse),
            entry(Instant.class, Instant::parse),
            entry(Year.class, Year::parse),
            entry(YearMonth.class, YearMonth::parse),
            entry(MonthDay.class, MonthDay::parse),
            entry(Date.class, text -> Date.from(Instant.parse(text))),
            entry(Timestamp.class, text -> Timestamp.from(Instant.parse(text))),
            entry(java.sql.Date.class, text -> java.sql.Date.valueOf(LocalDate.parse(text))),
            entry(java.sql.Time.class, text -> java.sql.Time.valueOf(LocalTime.parse(text))));

    private SimpleKeys() {}

    static boolean has(Object value) {
        return value instanceof String
                || value instanceof Number
                || value instanceof Enum
                || value instanceof Date
                || READERS.containsKey(value.getClass());
    }

    static String write(Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof Number n) {
            return Decimals.isLong(n) || !Decimals.isFinite(n)
                    ? n.toString()
                    : Decimals.of(n).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        if (has(value)) {
            return LegacyDates.modern(value).toString();
        }
        throw new IllegalArgumentException("a " + value.getClass().getName() + " cannot be a key. Valid types: numbers,"
                + " text, booleans, UUIDs, dates and times, enums, byte arrays, and records or id classes of those");
    }

    /** The type to read this value back as: its own, or the nearest that {@link #read} knows. */
    static Class<?> typeOf(Object value) {
        Class<?> type = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        if (READERS.containsKey(type) || type.isEnum() || type.isRecord() || (!has(value) && IdClasses.is(type))) {
            return type;
        }
        return value instanceof Number ? BigDecimal.class : value instanceof Date ? Date.class : String.class;
    }

    static Object read(String text, Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(text))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(type.getSimpleName() + " has no constant " + text));
        }
        Function<String, Object> reader = READERS.get(TypedValues.boxed(type));
        if (reader == null) {
            throw new IllegalArgumentException("a key cannot be read as a " + type.getName());
        }
        return reader.apply(text);
    }
}
