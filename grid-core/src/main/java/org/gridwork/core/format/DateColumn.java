package org.gridwork.core.format;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What reading needs to know of a column whose values are of one class.
 *
 * @param writer gives a value's cell text
 * @param home the zone of values that have none, which differs from the clock's where the format is one for UTC
 * @param firstShortYear the earliest year that two digits stand for when nothing else tells the century
 */
record DateColumn(
        Class<?> valueClass,
        DateType type,
        DateLayout layout,
        Function<Object, String> writer,
        Locale locale,
        WallClock clock,
        ZoneId home,
        int firstShortYear) {
    private static final LocalDateTime EXAMPLE = LocalDateTime.of(2030, 12, 31, 14, 30);
    private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");
    private static final Pattern PUNCTUATION = Pattern.compile("[ ,./:]+");
    private static final Pattern BESIDE_WORDS = Pattern.compile("(?<!\\d) | (?!\\d)");

    /** What a calendar and a clock show for a value. */
    LocalDateTime shown(Object value) {
        Instant instant = DateType.instantOf(value);
        if (instant != null) {
            return clock.shownAt(instant);
        }
        Moment moment = Objects.requireNonNull(Moment.of(value));
        return Objects.requireNonNullElse(moment.day(), LocalDate.EPOCH).atTime(moment.time());
    }

    /** A value of the column's class. Where a time is repeated or skipped, it has the earlier offset. */
    Object valueAt(LocalDateTime shown) {
        Object value = type.cut(shown);
        if (type == DateType.INSTANT) {
            return DateType.holding(clock.firstInstantOf(shown).atZone(clock.zone()), valueClass, null);
        } else if (type == DateType.OFFSET_TIME) {
            return shown.toLocalTime().atOffset(clock.offsetAt(Instant.now()));
        } else if (Date.class.isAssignableFrom(valueClass)) {
            return value instanceof LocalDate date
                    ? java.sql.Date.valueOf(date)
                    : java.sql.Time.valueOf(shown.toLocalTime());
        }
        return value;
    }

    /** Whether a value's cell has this folded text, but for punctuation and leading zeros. */
    boolean shows(Object value, String text) {
        return skeleton(DateForm.folded(writer.apply(value))).equals(skeleton(text));
    }

    private static String skeleton(String text) {
        String spaced =
                PUNCTUATION.matcher(LEADING_ZEROS.matcher(text).replaceAll("")).replaceAll(" ");
        return BESIDE_WORDS.matcher(spaced).replaceAll("");
    }

    /** All of a value in the locale's numbers, or with the day and the month in the column's order if that differs. */
    String losslessText(LocalDateTime shown) {
        if (!type.dateUnits().equals(DateType.DATE.dateUnits())) {
            return type.cut(shown).toString();
        }
        return dateText(shown.toLocalDate()) + (type.hasTime() ? " " + shown.toLocalTime() : "");
    }

    private String dateText(LocalDate date) {
        if (layout.calendar() != DateLayout.YearCount.GREGORIAN) {
            return date.toString();
        }
        List<DatePart> own = layout.dayAndMonth();
        List<DatePart> local = DateLayout.of(
                        FormatString.GENERAL, DateType.DATE, Culture.of(locale).dates())
                .dayAndMonth();
        if (own.isEmpty()
                || local.isEmpty()
                || own.get(0).field() == local.get(0).field()) {
            return TypedValues.text(date, locale);
        }
        String after =
                layout.parts().get(layout.parts().indexOf(own.get(0)) + 1).text();
        String separator = after.matches("[./-]") ? "'" + after + "'" : "'/'";
        String pattern = own.stream()
                .map(part -> (part.field() == DateField.DAY ? "d" : "M").repeat(Math.min(part.width(), 2)) + separator)
                .collect(Collectors.joining("", "{0:", "yyyy}"));
        return FormatString.parse(pattern).format(date, locale);
    }

    /** A day is example enough, where the values have one. */
    String example() {
        return type.dateUnits().equals(DateType.DATE.dateUnits())
                ? dateText(EXAMPLE.toLocalDate())
                : losslessText(EXAMPLE);
    }

    /** The caption gets the label, an example, and then the details. */
    UnreadableTextException refusal(String caption, Object... details) {
        String example =
                type.hasDate() && type.hasTime() && layout.fields().finestUnit().isTimeBased()
                        ? losslessText(EXAMPLE)
                        : example();
        return new UnreadableTextException(
                caption, Stream.concat(Stream.of(example), Stream.of(details)).toArray());
    }
}
