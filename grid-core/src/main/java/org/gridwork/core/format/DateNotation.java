package org.gridwork.core.format;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How a column writes and reads dates and times. Every value that holds an instant is shown and read in one zone.
 *
 * @hidden
 */
@Internal
public final class DateNotation implements Notation {
    /** Two digits stand for a year from this many years ago, as in {@code SimpleDateFormat}. */
    private static final int SHORT_YEARS_BACK = 80;

    /** Two digits stand for a year from this one in {@code DateTimeFormatter}. */
    private static final int JAVA_TIME_BASE_YEAR = 2000;

    private final Function<Object, String> writer;
    private final Function<DateType, DateLayout> layouts;
    private final Locale locale;
    private final WallClock clock;
    private final ZoneId home;

    /** Null where a converter writes the text. */
    private final @Nullable FormatString format;

    private final Map<Class<?>, DateColumn> columns = new HashMap<>();
    private final Map<Class<?>, DateReader> readers = new HashMap<>();

    private DateNotation(
            Function<Object, String> writer,
            Function<DateType, DateLayout> layouts,
            Locale locale,
            WallClock clock,
            ZoneId home,
            @Nullable FormatString format) {
        this.writer = writer;
        this.layouts = layouts;
        this.locale = locale;
        this.clock = clock;
        this.home = home;
        this.format = format;
    }

    public static DateNotation of(FormatString format, Locale locale, ZoneId zone) {
        boolean inUtc = format.holeFormats().stream().limit(1).anyMatch(DatePattern::isInUtc);
        return new DateNotation(
                value -> format.format(Objects.requireNonNullElse(Moment.in(zone, value), value), locale),
                type -> DateLayout.of(format, type, Culture.of(locale).dates()),
                locale,
                new WallClock(inUtc ? ZoneOffset.UTC : zone, false),
                zone,
                format);
    }

    /**
     * For a converter that works by a {@code SimpleDateFormat}.
     *
     * @param writer writes by that pattern, in that locale and zone; it gets every instant as a {@code Date}
     */
    public static DateNotation ofSimpleDateFormat(
            String pattern, Locale locale, ZoneId zone, Function<Object, String> writer) {
        WallClock clock = new WallClock(zone, true);
        return new DateNotation(
                value -> writer.apply(asDate(value, clock)),
                type -> DateLayout.ofSimpleDateFormat(pattern, locale),
                locale,
                clock,
                zone,
                null);
    }

    /** JDBC's dates and times are in no zone, so they become the instant at which the column's clocks show them. */
    private static Object asDate(Object value, WallClock clock) {
        Instant instant = DateType.instantOf(value);
        if (instant == null && value instanceof Date) {
            Moment moment = Objects.requireNonNull(Moment.of(value));
            LocalDateTime shown =
                    Objects.requireNonNullElse(moment.day(), LocalDate.EPOCH).atTime(moment.time());
            instant = clock.firstInstantOf(shown);
        }
        return instant == null ? value : Date.from(instant);
    }

    /**
     * For a converter that works by a {@code DateTimeFormatter}.
     *
     * @param pattern empty for ISO 8601
     * @param writer writes by that pattern, in that locale; it gets every instant as a {@code ZonedDateTime}
     */
    public static DateNotation ofDateTimeFormatter(
            String pattern, Locale locale, ZoneId zone, Function<Object, String> writer) {
        return new DateNotation(
                value -> {
                    Instant instant = DateType.instantOf(value);
                    return writer.apply(instant == null ? LegacyDates.modern(value) : instant.atZone(zone));
                },
                type -> pattern.isEmpty() ? DateLayout.iso(type) : DateLayout.ofJavaTime(pattern),
                locale,
                new WallClock(zone, false),
                zone,
                null);
    }

    /** Whether values of this class are written and read here. */
    public static boolean suits(Class<?> type) {
        return DateType.of(type).isPresent();
    }

    /** The zone in which instants are shown and read. It is UTC for the formats {@code R}, {@code u} and {@code U}. */
    public ZoneId zone() {
        return clock.zone();
    }

    /** A value as its cell has it: a {@code LocalDate}, a {@code LocalDateTime} or a {@code LocalTime}, where it is like one. */
    public Object local(Object given) {
        Instant instant = DateType.instantOf(given);
        if (instant != null) {
            return clock.shownAt(instant);
        }
        return LegacyDates.modern(given);
    }

    /** The type of the browser's own input that picks such a value, such as {@code date}; empty if there is none. */
    public String picker(Class<?> type) {
        DateType kind = DateType.of(type).orElse(DateType.YEAR);
        if (kind == DateType.YEAR || kind == DateType.MONTH_DAY) {
            return "";
        }
        TypedFields written = column(type).layout().fields();
        boolean time = kind.hasTime() && written.finestUnit().isTimeBased();
        DateType picked;
        if (!kind.hasDate() || (time && written.dateUnits().isEmpty())) {
            picked = DateType.TIME;
        } else if (kind == DateType.YEAR_MONTH
                || (!time && written.dateUnits().equals(DateType.YEAR_MONTH.dateUnits()))) {
            picked = DateType.YEAR_MONTH;
        } else {
            picked = time ? DateType.DATE_TIME : DateType.DATE;
        }
        // A picker writes ISO 8601, which a column with a pattern such as yyyy-dd-MM or hh:mm would take for its own
        // form.
        if ((picked == DateType.TIME && written.lacksHalf())
                || !reader(type).understands(shown -> picked.cut(shown).toString())) {
            return "";
        }
        return switch (picked) {
            case TIME -> "time";
            case YEAR_MONTH -> "month";
            case DATE_TIME -> "datetime-local";
            default -> "date";
        };
    }

    @Override
    public String text(Object value) {
        return writer.apply(value);
    }

    @Override
    public String editorText(Object value) {
        if (format == null || !suits(value.getClass())) {
            return text(value);
        } else if (value instanceof OffsetTime) {
            return value.toString();
        }
        DateColumn column = column(value.getClass());
        LocalDateTime shown = column.shown(value);
        return reader(value.getClass()).understands(column::losslessText, shown)
                ? column.losslessText(shown)
                : text(value).strip();
    }

    @Override
    public Object read(String typed, Class<?> type, @Nullable Object before) {
        // A field that is declared as a Date may hold one of JDBC's, which is another kind of value.
        Object old = before != null && type.isInstance(before) && suits(before.getClass()) ? before : null;
        if (old != null && TypedDates.plain(typed).equals(TypedDates.plain(text(old)))) {
            return old;
        }
        Object value = reader(old == null ? type : old.getClass()).value(typed, old);
        if (!type.isInstance(value)) {
            throw new UnreadableTextException("notValid");
        }
        return old != null && LegacyDates.modern(old).equals(LegacyDates.modern(value)) ? old : value;
    }

    @Override
    public Coverage coverage(String typed, Class<?> type) {
        return reader(type).coverage(typed);
    }

    @Override
    public String example(Class<?> type) {
        return column(type).example();
    }

    @Override
    public String spreadsheetFormat(Class<?> type) {
        return (format != null && format.isGeneral()) || !suits(type)
                ? ""
                : SpreadsheetDates.formatOf(column(type).layout());
    }

    private DateColumn column(Class<?> type) {
        return columns.computeIfAbsent(type, key -> {
            DateType kind =
                    DateType.of(type).orElseThrow(() -> new IllegalArgumentException(type + " is no date or time"));
            int firstShortYear = format == null && !clock.legacy()
                    ? JAVA_TIME_BASE_YEAR
                    : Year.now(home).getValue() - SHORT_YEARS_BACK;
            return new DateColumn(type, kind, layouts.apply(kind), writer, locale, clock, home, firstShortYear);
        });
    }

    private DateReader reader(Class<?> type) {
        return readers.computeIfAbsent(type, key -> new DateReader(column(type)));
    }
}
