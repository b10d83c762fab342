package org.gridwork.core.format;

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
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The kinds of date and time values. Each is read by way of a {@code LocalDateTime}: what a calendar and a clock show. */
enum DateType {
    YEAR(DatePattern.ISO, ChronoUnit.YEARS),
    YEAR_MONTH('Y', ChronoUnit.YEARS, ChronoUnit.MONTHS),
    MONTH_DAY('M', ChronoUnit.MONTHS, ChronoUnit.DAYS),
    DATE('d', ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS),
    DATE_TIME('G', ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS),
    INSTANT('G', ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS),
    TIME('T'),
    OFFSET_TIME('T');

    private static final Map<Class<?>, DateType> OF_CLASS = Map.ofEntries(
            Map.entry(Year.class, YEAR),
            Map.entry(YearMonth.class, YEAR_MONTH),
            Map.entry(MonthDay.class, MONTH_DAY),
            Map.entry(LocalDate.class, DATE),
            Map.entry(java.sql.Date.class, DATE),
            Map.entry(LocalDateTime.class, DATE_TIME),
            Map.entry(LocalTime.class, TIME),
            Map.entry(java.sql.Time.class, TIME),
            Map.entry(OffsetTime.class, OFFSET_TIME),
            Map.entry(Instant.class, INSTANT),
            Map.entry(OffsetDateTime.class, INSTANT),
            Map.entry(ZonedDateTime.class, INSTANT),
            Map.entry(Date.class, INSTANT),
            Map.entry(Calendar.class, INSTANT));

    private final char generalFormat;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<ChronoUnit> dateUnits;

    DateType(char generalFormat, ChronoUnit... dateUnits) {
        this.generalFormat = generalFormat;
        this.dateUnits = List.of(dateUnits);
    }

    static Optional<DateType> of(Class<?> type) {
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            DateType known = OF_CLASS.get(each);
            if (known != null) {
                return Optional.of(known);
            }
        }
        return Optional.empty();
    }

    /** Null for a value that holds none, as JDBC's dates and times do not. */
    static @Nullable Instant instantOf(Object value) {
        if (value instanceof Instant instant) {
            return instant;
        } else if (value instanceof OffsetDateTime moment) {
            return moment.toInstant();
        } else if (value instanceof ZonedDateTime moment) {
            return moment.toInstant();
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant();
        }
        return value instanceof Date && LegacyDates.modern(value) instanceof Instant instant ? instant : null;
    }

    /** The zone or offset that a value carries, if any. */
    static @Nullable ZoneId zoneOf(@Nullable Object value) {
        return value != null && LegacyDates.modern(value) instanceof TemporalAccessor modern
                ? modern.query(TemporalQueries.zone())
                : null;
    }

    /** A moment as a class that holds an instant. A {@code Calendar} keeps the settings of the one {@code before}. */
    static Object holding(ZonedDateTime moment, Class<?> type, @Nullable Object before) {
        if (type == ZonedDateTime.class) {
            return moment;
        } else if (type == OffsetDateTime.class) {
            return moment.toOffsetDateTime();
        } else if (Calendar.class.isAssignableFrom(type)) {
            Calendar calendar = before instanceof Calendar old ? (Calendar) old.clone() : new GregorianCalendar();
            if (!moment.getZone().equals(zoneOf(before))) {
                calendar.setTimeZone(TimeZone.getTimeZone(moment.getZone()));
            }
            calendar.setTimeInMillis(moment.toInstant().toEpochMilli());
            return calendar;
        } else if (Timestamp.class.isAssignableFrom(type)) {
            return Timestamp.from(moment.toInstant());
        }
        return type == Instant.class ? moment.toInstant() : Date.from(moment.toInstant());
    }

    /** As much of a date and time as this kind holds, without any offset. */
    Object cut(LocalDateTime shown) {
        return switch (this) {
            case YEAR -> Year.from(shown);
            case YEAR_MONTH -> YearMonth.from(shown);
            case MONTH_DAY -> MonthDay.from(shown);
            case DATE -> shown.toLocalDate();
            case TIME, OFFSET_TIME -> shown.toLocalTime();
            case DATE_TIME, INSTANT -> shown;
        };
    }

    char generalFormat() {
        return generalFormat;
    }

    /** Which of year, month and day it holds. */
    List<ChronoUnit> dateUnits() {
        return dateUnits;
    }

    boolean hasDate() {
        return !dateUnits.isEmpty();
    }

    boolean hasTime() {
        return generalFormat == 'G' || generalFormat == 'T';
    }

    boolean hasOffset() {
        return this == INSTANT || this == OFFSET_TIME;
    }
}
