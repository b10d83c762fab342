package org.gridwork.core.format;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Any date or time value, in the one shape that formats read. A date alone is at midnight.
 *
 * @param general the standard format that suits the value's type
 * @param iso the value whose {@code toString()} is ISO 8601
 * @param home the zone of a value that has no offset; null for the JVM's
 */
record Moment(
        @Nullable LocalDate day,
        LocalTime time,
        @Nullable ZoneOffset offset,
        char general,
        Object iso,
        @Nullable ZoneId home) {

    private Moment(@Nullable LocalDate day, LocalTime time, @Nullable ZoneOffset offset, char general, Object iso) {
        this(day, time, offset, general, iso, null);
    }

    /** A value as it is seen from a zone; null if it is no date or time. */
    static @Nullable Moment in(ZoneId zone, Object value) {
        Instant instant = DateType.instantOf(value);
        if (instant != null) {
            return of(OffsetDateTime.ofInstant(instant, zone));
        }
        Moment local = of(value);
        return local == null ? null : new Moment(local.day, local.time, local.offset, local.general, local.iso, zone);
    }

    /** Null if the value is no date or time. An instant is shown in the JVM's time zone, as JDBC reads it. */
    static @Nullable Moment of(Object value) {
        if (value instanceof Moment v) {
            return v;
        } else if (value instanceof LocalDate v) {
            return new Moment(v, LocalTime.MIDNIGHT, null, 'd', v);
        } else if (value instanceof LocalDateTime v) {
            return new Moment(v.toLocalDate(), v.toLocalTime(), null, 'G', v);
        } else if (value instanceof OffsetDateTime v) {
            return new Moment(v.toLocalDate(), v.toLocalTime(), v.getOffset(), 'G', v);
        } else if (value instanceof ZonedDateTime v) {
            return of(v.toOffsetDateTime());
        } else if (value instanceof Instant v) {
            return of(v.atZone(ZoneId.systemDefault()));
        } else if (value instanceof LocalTime v) {
            return new Moment(null, v, null, 'T', v);
        } else if (value instanceof OffsetTime v) {
            return new Moment(null, v.toLocalTime(), v.getOffset(), 'T', v);
        } else if (value instanceof YearMonth v) {
            return new Moment(v.atDay(1), LocalTime.MIDNIGHT, null, 'Y', v);
        } else if (value instanceof MonthDay v) {
            return new Moment(v.atYear(2000), LocalTime.MIDNIGHT, null, 'M', v);
        } else if (value instanceof Year v) {
            return new Moment(v.atDay(1), LocalTime.MIDNIGHT, null, DatePattern.ISO, v);
        } else if (value instanceof Date || value instanceof Calendar) {
            return of(LegacyDates.modern(value));
        }
        return null;
    }

    LocalDate date() {
        if (day == null) {
            throw new IllegalArgumentException(
                    "a time of day has no date. Valid choices: t, T, or a pattern such as HH:mm");
        }
        return day;
    }

    /** The value's own offset, or else the one that its zone has then. */
    ZoneOffset offsetOrLocal() {
        return offset != null
                ? offset
                : (home == null ? ZoneId.systemDefault() : home).getRules().getOffset(date().atTime(time));
    }

    Moment inUtc() {
        return requireNonNull(of(date().atTime(time).atOffset(offsetOrLocal()).withOffsetSameInstant(ZoneOffset.UTC)));
    }
}
