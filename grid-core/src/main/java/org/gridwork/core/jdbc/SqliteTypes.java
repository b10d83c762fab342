package org.gridwork.core.jdbc;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.UUID;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.jspecify.annotations.Nullable;

/**
 * The types of SQLite, where any column can hold any value. The declared name says how to show them. Where that leaves
 * it open, as for a date, which may be text or a number, the first value does.
 */
final class SqliteTypes {
    private static final SqlType ANY =
            new SqlType(Object.class, ResultSet::getObject).with(Use.CHECK, "{0} = {1} COLLATE BINARY");

    /** As seconds this is the year 5138, and as milliseconds 1973. */
    private static final long MAX_SECONDS = 100_000_000_000L;

    /** The driver's size for a type that declares none is above this. */
    private static final int UNSIZED = 1_000_000_000;

    /** Gives a column's first value that is not null, if it has one. */
    interface Sample {
        @Nullable
        Object get() throws SQLException;
    }

    private SqliteTypes() {}

    static SqlType of(DeclaredColumn column, Sample sample) throws SQLException {
        boolean sized = column.size() > 0 && column.size() < UNSIZED;
        if (column.is("bool(ean)?|bit")) {
            return StandardTypes.flag(ANY);
        } else if (column.is("(big|unsigned big )int.*|int8")) {
            return StandardTypes.number(ANY, Long.class);
        } else if (column.is("\\w*int(eger|\\d)?( .*)?") && !column.is(".*point")) {
            return whole();
        } else if (column.is(".*(char|clob|text).*")) {
            return sized ? text().with(Trait.SIZED) : text();
        } else if (column.is("(real|floa|doub).*")) {
            return StandardTypes.number(ANY, Double.class);
        } else if (column.is("decimal|numeric") && sized) {
            return decimal(column.scale()).with(Trait.SIZED);
        } else if (column.is("uuid")) {
            return ANY.shownAs(
                    UUID.class,
                    stored -> stored instanceof String id
                                    && UUID.fromString(id).toString().equals(id)
                            ? UUID.fromString(id)
                            : stored,
                    UUID::toString);
        }
        Object first = sample.get();
        if (column.is("date|(datetime|timestamp).*|time")) {
            Class<?> type =
                    column.is("date") ? LocalDate.class : column.is("time") ? LocalTime.class : LocalDateTime.class;
            SqlType temporal =
                    temporal(type, first instanceof Number n && Math.abs(n.longValue()) < MAX_SECONDS, first);
            if (first == null || type.isInstance(temporal.shown(first))) {
                return temporal;
            }
        }
        if (first instanceof byte[] || (first == null && column.is(".*(blob|binary).*"))) {
            return ANY.shownAs(byte[].class, stored -> stored, bytes -> bytes).with(Trait.LARGE);
        } else if (first instanceof Number || (first == null && column.is("decimal|numeric"))) {
            return decimal(0);
        }
        return text().filteredAs("CAST({0} AS TEXT)");
    }

    /** It takes 64 bits, and gives an Integer where that holds the value, as the driver does. */
    private static SqlType whole() {
        return ANY.shownAs(Long.class, stored -> stored, number -> number);
    }

    private static SqlType text() {
        return ANY.shownAs(String.class, stored -> stored instanceof Number ? stored.toString() : stored, text -> text)
                .with(Trait.TEXT);
    }

    private static SqlType decimal(int scale) {
        return ANY.shownAs(
                BigDecimal.class,
                stored -> stored instanceof Number number
                        ? new BigDecimal(number.toString())
                                .setScale(Math.max(
                                        scale,
                                        new BigDecimal(number.toString())
                                                .stripTrailingZeros()
                                                .scale()))
                        : stored,
                number -> number);
    }

    private static SqlType temporal(Class<?> type, boolean seconds, @Nullable Object first) {
        if (first instanceof Integer || first instanceof Long) {
            return counted(type, seconds);
        }
        String format = type == LocalDate.class
                ? "date({0})"
                : type == LocalTime.class ? "strftime('%H:%M:%f', {0})" : "strftime('%Y-%m-%d %H:%M:%f', {0})";
        char between = first instanceof String text && text.contains("T") ? 'T' : ' ';
        // Some programs keep a day as its midnight, and would not find one that is spelt otherwise.
        String midnight = type == LocalDate.class && first instanceof String day
                ? day.replaceFirst("[^ T]*", "").replaceAll("\\d", "0")
                : "";
        return ANY.shownAs(
                        type,
                        stored -> stored instanceof String text ? parse(text, type) : stored,
                        value -> write(value).replace('T', between) + midnight)
                .with(Use.FILTER, format)
                .with(Use.FILTER_VALUE, format.replace("{0}", "{1}"));
    }

    private static Object parse(String text, Class<?> type) {
        if (type == LocalTime.class) {
            return LocalTime.parse(text);
        }
        LocalDateTime time = text.contains(":")
                ? LocalDateTime.parse(text.replace(' ', 'T'))
                : LocalDate.parse(text).atStartOfDay();
        return part(time, type);
    }

    private static Object part(LocalDateTime time, Class<?> type) {
        return type == LocalDate.class ? time.toLocalDate() : type == LocalTime.class ? time.toLocalTime() : time;
    }

    private static String write(Object value) {
        return value instanceof LocalDateTime time
                ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time)
                : value instanceof LocalTime time ? DateTimeFormatter.ISO_LOCAL_TIME.format(time) : value.toString();
    }

    /** Seconds in UTC, as SQLite's functions count them, or else milliseconds in the JVM's zone, as its driver does. */
    private static SqlType counted(Class<?> type, boolean seconds) {
        boolean own = seconds && type != LocalTime.class;
        ZoneId zone = own ? ZoneOffset.UTC : ZoneId.systemDefault();
        long unit = own ? 1_000 : 1;
        return ANY.shownAs(
                type,
                stored -> stored instanceof Integer || stored instanceof Long
                        ? part(
                                LocalDateTime.ofInstant(
                                        Instant.ofEpochMilli(Math.multiplyExact(((Number) stored).longValue(), unit)),
                                        zone),
                                type)
                        : stored,
                value -> (value instanceof LocalDate day
                                        ? day.atStartOfDay()
                                        : value instanceof LocalTime time
                                                ? time.atDate(LocalDate.EPOCH)
                                                : (LocalDateTime) value)
                                .atZone(zone)
                                .toInstant()
                                .toEpochMilli()
                        / unit);
    }
}
