package org.gridwork.core.format;

import static org.gridwork.core.format.DateForm.either;
import static org.gridwork.core.format.DateForm.named;
import static org.gridwork.core.format.DateForm.number;
import static org.gridwork.core.format.DateForm.optional;
import static org.gridwork.core.format.DateForm.sequence;
import static org.gridwork.core.format.DateForm.setting;
import static org.gridwork.core.format.DateForm.words;

import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.format.DateLayout.YearCount;

/** The forms in which a column takes dates: its own, ISO 8601, and those that people write. */
final class DateForms {
    private static final DateForm DAY = number(DateField.DAY, 1, 2);
    private static final DateForm MONTH = number(DateField.MONTH, 1, 2);
    private static final DateForm SEPARATOR = words("/", ".", "-");
    private static final DateForm GAP = words("", ",", ".", ".,", "-", "/", "de", "of");
    private static final DateForm FRACTION = DateForm.digits(
            1,
            9,
            true,
            digits -> sequence(
                    setting(DateField.FRACTION, LayoutForm.nanos(digits)),
                    setting(DateField.FRACTION_STEP, (int) Math.pow(10, 9 - digits.length()))));
    private static final DateForm MINUTES = sequence(
            words(":", ".", "h"),
            number(DateField.MINUTE, 2, 2),
            optional(words(":", "."), number(DateField.SECOND, 2, 2), optional(words(".", ","), FRACTION)));
    private static final DateForm CLOCK = number(DateField.HOUR, 1, 2).then(MINUTES);

    private static final DateForm END_OF_WORD = (text, at, fields, rest) -> {
        if (at == text.length() || text.charAt(at) < 'a' || text.charAt(at) > 'z') {
            rest.match(at, fields);
        }
    };

    /** Two dots at the end are an open range. */
    private static final DateForm FULL_STOP = (text, at, fields, rest) ->
            (text.endsWith("..") ? DateForm.NOTHING : words("", ".")).match(text, at, fields, rest);

    private final DateLayout layout;
    private final DateType type;
    private final Locale locale;
    private final ZoneId zone;
    private final DateNames names;
    private final DateForm year;

    DateForms(DateLayout layout, DateType type, Locale locale, ZoneId zone) {
        this.layout = layout;
        this.type = type;
        this.locale = locale;
        this.zone = zone;
        names = Culture.of(locale).dates().names();
        year = LayoutForm.fullYear(layout.calendar());
    }

    DateForm own() {
        return formOf(layout);
    }

    DateForm iso() {
        DateForm month = number(DateField.MONTH, 2, 2);
        DateForm monthAndDay = sequence(month, words("-"), number(DateField.DAY, 2, 2));
        DateForm isoYear = LayoutForm.fullYear(YearCount.GREGORIAN).then(words("-"));
        DateForm offset = type.hasOffset()
                ? optional(LayoutForm.OFFSET, optional(words("["), LayoutForm.ZONE_ID, words("]")))
                : DateForm.NOTHING;
        // Without the T, "10:00-12:00" is a range.
        DateForm utc =
                type.hasOffset() ? optional(words("z", "utc", "gmt"), setting(DateField.OFFSET, 0)) : DateForm.NOTHING;
        DateForm clock = either(sequence(words("t"), CLOCK, offset), CLOCK.then(utc));
        return switch (type) {
            case TIME, OFFSET_TIME -> CLOCK.then(offset);
            case MONTH_DAY -> words("--").then(monthAndDay);
            default -> isoYear.then(either(month, monthAndDay.then(optional(clock))));
        };
    }

    /** In the order in which they are tried. The column's order of day and month comes before the locale's. */
    List<DateForm> common() {
        DateForm time = time();
        if (!type.hasDate()) {
            return List.of(time.then(FULL_STOP));
        }
        DateLayout localShort = local(FormatStyle.SHORT);
        Stream<DateForm> dates = Stream.of(
                formOf(layout.date()),
                numeric(layout.dayAndMonth()),
                sequence(year, SEPARATOR, MONTH, SEPARATOR, DAY),
                withMonthName(),
                numeric(localShort.dayAndMonth()),
                either(Stream.of(FormatStyle.MEDIUM, FormatStyle.LONG, FormatStyle.FULL)
                        .map(style -> formOf(local(style)))
                        .toArray(DateForm[]::new)));
        DateForm thenTime = optional(words("", ",", ".", ".,", "t", "at"), time);
        return Stream.concat(dates.map(date -> date.then(thenTime)), Stream.of(monthOrYear(), time))
                .map(form -> form.then(FULL_STOP))
                .toList();
    }

    private DateForm numeric(List<DatePart> dayAndMonth) {
        if (dayAndMonth.isEmpty()) {
            return either();
        }
        DateForm both = dayAndMonth.get(0).field() == DateField.DAY
                ? sequence(DAY, SEPARATOR, MONTH)
                : sequence(MONTH, SEPARATOR, DAY);
        return type == DateType.MONTH_DAY ? both : sequence(both, SEPARATOR, lastYear());
    }

    /** Some locales only number their months, and such a name would make the order of numbers a guess. */
    private DateForm monthName() {
        Map<String, Set<Integer>> months = new HashMap<>(names.months());
        months.keySet().removeIf(name -> name.chars().noneMatch(Character::isLetter));
        return named(DateField.MONTH, months).then(END_OF_WORD);
    }

    private DateForm withMonthName() {
        DateForm monthName = monthName();
        DateForm day = DAY.then(words("", "st", "nd", "rd", "th", "er"));
        DateForm both = either(sequence(monthName, GAP, day), sequence(day, GAP, monthName));
        DateForm weekday = optional(named(DateField.WEEKDAY, names.weekdays()), GAP);
        return type == DateType.MONTH_DAY
                ? both
                : weekday.then(either(sequence(both, GAP, lastYear()), sequence(year, GAP, monthName, GAP, day)));
    }

    /** A short one is matched only to be refused with its cause. */
    private DateForm lastYear() {
        return either(year, number(DateField.DOUBTFUL_YEAR, 2, 2));
    }

    private DateForm monthOrYear() {
        DateForm monthName = monthName();
        DateLayout localMonth = DateLayout.of(
                FormatString.parse("{0:Y}"), type, Culture.of(locale).dates());
        DateForm ownMonth = formOf(new DateLayout(localMonth.parts(), layout.calendar(), false));
        DateForm withFullYear = (text, at, fields, rest) -> {
            if (fields.has(DateField.YEAR)) {
                rest.match(at, fields);
            }
        };
        return either(
                year.then(words("", "\u5e74", "\ub144")),
                sequence(monthName, GAP, year),
                sequence(year, GAP, monthName),
                sequence(MONTH, SEPARATOR, year),
                sequence(year, SEPARATOR, MONTH),
                ownMonth.then(withFullYear));
    }

    private DateForm time() {
        DateForm half = named(DateField.HALF, names.halves());
        DateForm twelve = DateForm.digits(
                        1,
                        2,
                        true,
                        digits -> Integer.parseInt(digits) == 0
                                ? either()
                                : setting(DateField.HOUR_OF_HALF, Integer.parseInt(digits)))
                .then(optional(MINUTES));
        DateForm oClock = words("h", "uhr");
        return either(
                CLOCK.then(optional(oClock)),
                number(DateField.HOUR, 1, 2).then(oClock),
                twelve.then(half),
                half.then(twelve));
    }

    private DateLayout local(FormatStyle style) {
        String pattern =
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, IsoChronology.INSTANCE, locale);
        YearCount calendar = layout.calendar() == YearCount.BUDDHIST ? YearCount.BUDDHIST : YearCount.GREGORIAN;
        // Only the column's own form may have a short year.
        return new DateLayout(
                DateLayout.ofJavaTime(pattern.replaceAll("(?<!y)yy(?!y)", "yyyy"))
                        .parts(),
                calendar,
                false);
    }

    private DateForm formOf(DateLayout written) {
        return new LayoutForm(written, locale, zone).form();
    }
}
