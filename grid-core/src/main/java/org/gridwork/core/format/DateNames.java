package org.gridwork.core.format;

import java.text.DateFormatSymbols;
import java.text.SimpleDateFormat;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.JapaneseChronology;
import java.time.chrono.JapaneseEra;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names that a locale has for the parts of a date, each with the numbers that it may stand for. English names are
 * among them where they mean nothing else.
 */
record DateNames(
        Map<String, Set<Integer>> months, Map<String, Set<Integer>> weekdays, Map<String, Set<Integer>> halves) {
    private static final List<TextStyle> STYLES =
            List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE);
    private static final Pattern ALPHABETIC = Pattern.compile("[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}]+");
    private static final int SHORTEST_ABBREVIATION = 3;
    private static final DateNames ENGLISH = own(Locale.US);

    static DateNames of(Locale locale) {
        DateNames names = own(locale);

        ENGLISH.months.forEach(names.months::putIfAbsent);
        ENGLISH.weekdays.forEach(names.weekdays::putIfAbsent);
        ENGLISH.halves.forEach(names.halves::putIfAbsent);
        return names;
    }

    /** {@code java.time} and {@code java.text} do not always agree, so the names of both count. */
    private static DateNames own(Locale locale) {
        DateFormatSymbols old = DateFormatSymbols.getInstance(locale);
        Map<String, Set<Integer>> months = table(
                1,
                12,
                month -> Stream.concat(
                        STYLES.stream().map(style -> Month.of(month).getDisplayName(style, locale)),
                        Stream.of(old.getMonths()[month - 1], old.getShortMonths()[month - 1])));
        Map<String, Set<Integer>> weekdays = table(
                1,
                7,
                day -> Stream.concat(
                        STYLES.stream().map(style -> DayOfWeek.of(day).getDisplayName(style, locale)),
                        Stream.of(old.getWeekdays()[day % 7 + 1], old.getShortWeekdays()[day % 7 + 1])));
        Map<String, Set<Integer>> halves = table(
                0,
                1,
                half -> Stream.of(
                        old.getAmPmStrings()[half],
                        DateTimeFormatter.ofPattern("a", locale).format(LocalTime.of(12 * half, 0)),
                        half == 0 ? "a.m." : "p.m."));
        return new DateNames(withAbbreviations(months), withAbbreviations(weekdays), halves);
    }

    static Map<String, Set<Integer>> monthInitials(Locale locale) {
        return table(
                1,
                12,
                month -> Stream.of(TextStyle.NARROW, TextStyle.NARROW_STANDALONE)
                        .map(style -> Month.of(month).getDisplayName(style, locale)));
    }

    static Map<String, Set<Integer>> halfInitials(DateSymbols symbols) {
        return table(
                0, 1, half -> Stream.of(symbols.half(LocalTime.of(12 * half, 0)).substring(0, 1)));
    }

    /** The eras of the Japanese calendar, by {@link JapaneseEra#getValue}. */
    static Map<String, Set<Integer>> japaneseEras(Locale locale) {
        JapaneseEra[] eras = JapaneseEra.values();
        return table(eras[0].getValue(), eras[eras.length - 1].getValue(), era -> {
            LocalDate within = LocalDate.of(firstYearOf(era) + 1, 6, 1);
            Date date = Date.from(within.atStartOfDay().toInstant(ZoneOffset.UTC));
            String initial = JapaneseEra.of(era).toString().substring(0, 1);
            return Stream.of(
                    initial,
                    new SimpleDateFormat("G", locale).format(date),
                    new SimpleDateFormat("GGGG", locale).format(date));
        });
    }

    /** Asks for the sixth year, since {@code java.time} knows no earlier one of Meiji. */
    static int firstYearOf(int japaneseEra) {
        return JapaneseChronology.INSTANCE.prolepticYear(JapaneseEra.of(japaneseEra), 6) - 5;
    }

    /** The names of the era that we live in. */
    static Map<String, Set<Integer>> presentEra(Locale locale) {
        LocalDate day = LocalDate.EPOCH;
        return table(
                1,
                1,
                era -> Stream.of("G", "GGGG", "GGGGG")
                        .flatMap(pattern -> Stream.of(
                                new SimpleDateFormat(pattern, locale).format(Date.from(Instant.EPOCH)),
                                DateTimeFormatter.ofPattern(pattern, locale).format(day),
                                day.getEra().getDisplayName(TextStyle.SHORT, locale))));
    }

    /** A zone's names in winter, as 0, and in summer. */
    static Map<String, Set<Integer>> zoneNames(ZoneId zone, Locale locale) {
        TimeZone named = TimeZone.getTimeZone(zone);
        return table(
                0,
                1,
                summer -> Stream.of(TimeZone.SHORT, TimeZone.LONG)
                        .map(style -> named.getDisplayName(summer == 1, style, locale)));
    }

    private static Map<String, Set<Integer>> table(int first, int last, IntFunction<Stream<String>> namesOf) {
        Map<String, Set<Integer>> table = new HashMap<>();
        IntStream.rangeClosed(first, last)
                .forEach(number -> namesOf.apply(number)
                        .map(DateForm::word)
                        .flatMap(name -> Stream.of(name, name.replace(".", "")))
                        .forEach(name -> table.computeIfAbsent(name, key -> new TreeSet<>())
                                .add(number)));
        return table;
    }

    /** People cut a name where they like, as in "Sept". */
    private static Map<String, Set<Integer>> withAbbreviations(Map<String, Set<Integer>> names) {
        Map<String, Set<Integer>> all = new HashMap<>();
        names.forEach((name, numbers) -> {
            int length = ALPHABETIC.matcher(name).matches() ? name.length() : 0;
            for (int end = SHORTEST_ABBREVIATION; end < length; end++) {
                all.computeIfAbsent(name.substring(0, end), key -> new TreeSet<>())
                        .addAll(numbers);
            }
        });
        all.putAll(names);
        return all;
    }
}
