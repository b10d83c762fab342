package org.gridwork.core.format;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How a column writes and reads dates and times.
 *
 * @hidden
 */
@Internal
public final class DateNotation implements Notation {
    private final FormatString format;
    private final Locale locale;
    private final ZoneId zone;

    private DateNotation(FormatString format, Locale locale, ZoneId zone) {
        this.format = format;
        this.locale = locale;
        this.zone = zone;
    }

    public static DateNotation of(FormatString format, Locale locale, ZoneId zone) {
        return new DateNotation(format, locale, zone);
    }

    /** Whether values of this class are written and read here. */
    public static boolean suits(Class<?> type) {
        return Stream.of(
                        LocalDate.class,
                        LocalTime.class,
                        LocalDateTime.class,
                        Instant.class,
                        OffsetDateTime.class,
                        ZonedDateTime.class,
                        YearMonth.class,
                        Date.class)
                .anyMatch(known -> known.isAssignableFrom(type));
    }

    /** The zone in which instants are shown and read. */
    public ZoneId zone() {
        return zone;
    }

    /** A value as its cell has it: a {@code LocalDate}, a {@code LocalDateTime} or a {@code LocalTime}, where it is like one. */
    public Object local(Object given) {
        Object value = LegacyDates.modern(given);
        return value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime
                ? LocalDateTime.ofInstant(Instant.from((TemporalAccessor) value), zone)
                : value;
    }

    /** The type of the browser's own input that picks such a value, such as {@code date}; empty if there is none. */
    public String picker(Class<?> type) {
        return type == LocalDate.class ? "date" : "";
    }

    @Override
    public String text(Object value) {
        return format.format(value, locale);
    }

    @Override
    public String editorText(Object value) {
        return TypedValues.text(value, locale);
    }

    @Override
    public Object read(String typed, Class<?> type, @Nullable Object before) {
        return TypedValues.parse(typed, type, locale)
                .orElseThrow(() -> new UnreadableTextException("notDate", example(type)));
    }

    @Override
    public Coverage coverage(String typed, Class<?> type) {
        return Coverage.of(Coverage.Span.only(read(typed, type, null)));
    }

    @Override
    public String example(Class<?> type) {
        return TypedValues.text(LocalDate.of(2030, 12, 31), locale);
    }

    @Override
    public String spreadsheetFormat(Class<?> type) {
        return "";
    }
}
