package org.gridwork.core.format;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.Internal;

/**
 * Reads the dates and times that people type: in ISO form, or in their locale's. What is in doubt is not read.
 *
 * @hidden
 */
@Internal
public final class TypedDates {
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4}) ?[./-] ?(\\d{1,2}) ?[./-] ?(\\d{1,4})\\.?");
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2})[:.](\\d{2})(?:[:.](\\d{2})(?:[.,](\\d{1,9}))?)? ?(\\D*)");
    private static final Pattern DATE_AND_TIME = Pattern.compile("(.*?\\d{4}.*?)(?:T|,? )(\\d{1,2}[:.]\\d{2}[^/-]*)");

    private TypedDates() {}

    /** Every kind of space as one plain space, with none at the ends, and every script's digits as 0 to 9. */
    static String plain(String text) {
        StringBuilder out = new StringBuilder();
        text.replaceAll("\\p{Cf}", "")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip()
                .codePoints()
                .forEach(c -> out.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        return out.toString();
    }

    /** The year needs four digits: "1/2/03" could be in any century, and its numbers in any order. */
    static Optional<LocalDate> date(String typed, Locale locale) {
        String text = plain(typed);
        Matcher numeric = NUMERIC.matcher(text);
        if (!numeric.matches()) {
            return Stream.of(FormatStyle.MEDIUM, FormatStyle.LONG, FormatStyle.FULL)
                    .flatMap(style -> named(text, style, locale).stream())
                    .findFirst();
        }
        boolean yearFirst = numeric.group(1).length() == 4;
        String pattern = pattern(FormatStyle.SHORT, locale);
        boolean monthFirst = yearFirst || pattern.indexOf('M') < pattern.indexOf('d');
        if (!yearFirst && (numeric.group(3).length() != 4 || pattern.indexOf('y') < pattern.indexOf('d'))) {
            return Optional.empty();
        }
        int a = Integer.parseInt(numeric.group(yearFirst ? 2 : 1));
        int b = Integer.parseInt(numeric.group(yearFirst ? 3 : 2));
        return attempt(() -> LocalDate.of(
                Integer.parseInt(numeric.group(yearFirst ? 1 : 3)), monthFirst ? a : b, monthFirst ? b : a));
    }

    private static String pattern(FormatStyle style, Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, IsoChronology.INSTANCE, locale);
    }

    private static Optional<LocalDate> named(String text, FormatStyle style, Locale locale) {
        DateTimeFormatter format = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(plain(pattern(style, locale)))
                .parseDefaulting(java.time.temporal.ChronoField.ERA, 1)
                .toFormatter(locale)
                .withResolverStyle(ResolverStyle.STRICT);
        return attempt(() -> LocalDate.parse(text, format)).filter(date -> date.getYear() > 999);
    }

    static Optional<LocalTime> time(String typed, Locale locale) {
        Matcher time = TIME.matcher(plain(typed));
        if (!time.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        if (!time.group(5).isEmpty()) {
            DateSymbols symbols = Culture.of(locale).dates();
            int half = Stream.of("AM", "PM", symbols.half(LocalTime.MIDNIGHT), symbols.half(LocalTime.NOON))
                    .map(name -> plain(name).toLowerCase(locale))
                    .toList()
                    .indexOf(time.group(5).toLowerCase(locale));
            if (half < 0 || hour < 1 || hour > 12) {
                return Optional.empty();
            }
            hour = hour % 12 + half % 2 * 12;
        }
        int hours = hour;
        int nanos = Integer.parseInt((Objects.toString(time.group(4), "") + "000000000").substring(0, 9));
        return attempt(() -> LocalTime.of(
                hours, Integer.parseInt(time.group(2)), Integer.parseInt(Objects.toString(time.group(3), "0")), nanos));
    }

    /** A date with a time, or alone for its midnight. */
    public static Optional<LocalDateTime> dateTime(String typed, Locale locale) {
        if (typed.length() > TypedValues.MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher both = DATE_AND_TIME.matcher(plain(typed));
        return date(typed, locale)
                .map(LocalDate::atStartOfDay)
                .or(() -> both.matches()
                        ? date(both.group(1), locale)
                                .flatMap(date -> time(both.group(2), locale).map(date::atTime))
                        : Optional.empty());
    }

    static <T> Optional<T> attempt(Supplier<T> parse) {
        try {
            return Optional.of(parse.get());
        } catch (DateTimeException | IllegalArgumentException | ArithmeticException notValid) {
            return Optional.empty();
        }
    }
}
