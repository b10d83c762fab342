package org.gridwork.core.format;

import static java.util.Objects.requireNonNull;

import java.text.DateFormatSymbols;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.format.CustomDate.Part;
import org.jspecify.annotations.Nullable;

/** A locale's names and separators for dates, and .NET's standard formats made from the JDK's patterns. */
final class DateSymbols {
    private static final Pattern JDK_SYMBOL = Pattern.compile("([A-Za-z])\\1*|(?:'[^']*'|[^A-Za-z'])+");

    private final Locale locale;
    private final String[] halves;
    private final String dateSeparator;
    private final String timeSeparator;
    private final Map<Character, CustomDate> standard = new HashMap<>();
    private volatile @Nullable DateNames names;

    DateSymbols(Locale locale) {
        this.locale = locale;
        halves = DateFormatSymbols.getInstance(locale).getAmPmStrings();
        List<Part> shortDate = jdkPattern(FormatStyle.SHORT, null, locale);
        List<Part> longDate = jdkPattern(FormatStyle.FULL, null, locale);
        List<Part> namedMonth = jdkPattern(FormatStyle.LONG, null, locale);
        List<Part> shortTime = jdkPattern(null, FormatStyle.SHORT, locale);
        List<Part> longTime = jdkPattern(null, FormatStyle.MEDIUM, locale);
        dateSeparator = literalAfter(shortDate, "dMy", "/");
        timeSeparator = literalAfter(longTime, "hH", ":");
        define("d", shortDate);
        define("D", longDate);
        define("t", shortTime);
        define("T", longTime);
        define("f", joined(longDate, shortTime));
        define("F", joined(longDate, longTime));
        define("g", joined(shortDate, shortTime));
        define("G", joined(shortDate, longTime));
        define("mM", without(namedMonth, 'y'));
        define("yY", without(namedMonth, 'd'));
    }

    private void define(String letters, List<Part> parts) {
        letters.chars().forEach(letter -> standard.put((char) letter, new CustomDate(parts)));
    }

    private static List<Part> jdkPattern(@Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
        String pattern =
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale);
        // Newer JDKs put a narrow no-break space before AM; a page should not change with the JDK.
        return JDK_SYMBOL
                .matcher(pattern.replace('\u202f', ' '))
                .results()
                .map(symbol -> part(symbol.group()))
                .toList();
    }

    private static Part part(String symbol) {
        char letter = symbol.charAt(0);
        return switch (letter) {
            case 'y', 'u' -> new Part('y', 4, "");
            case 'E', 'c' -> new Part('d', 4, "");
            case 'L' -> new Part('M', symbol.length(), "");
            case 'a', 'B' -> new Part('t', 2, "");
            case 'K' -> new Part('h', symbol.length(), "");
            case 'G' -> new Part('g', 1, "");
            case 'd', 'M', 'h', 'H', 'm', 's' -> new Part(letter, symbol.length(), "");
            default -> Part.literal(symbol.replace("'", ""));
        };
    }

    private static String literalAfter(List<Part> parts, String letters, String fallback) {
        for (int i = 1; i < parts.size(); i++) {
            if (parts.get(i).isLiteral() && letters.indexOf(parts.get(i - 1).letter()) >= 0) {
                return parts.get(i).text();
            }
        }
        return fallback;
    }

    private static List<Part> joined(List<Part> date, List<Part> time) {
        return Stream.of(date, List.of(Part.literal(" ")), time)
                .flatMap(List::stream)
                .toList();
    }

    /** Drops a field with the words after it; and with those before it, if it was the last field. */
    private static List<Part> without(List<Part> parts, char letter) {
        List<Part> kept = new ArrayList<>();
        boolean dropping = false;
        for (Part part : parts) {
            dropping = part.isLiteral() ? dropping : part.letter() == letter;
            if (!dropping) {
                kept.add(part);
            }
        }
        // A word that touches the field before it, as 月 does, belongs to that field.
        if (dropping && !kept.isEmpty() && kept.get(kept.size() - 1).isLiteral()) {
            String words = kept.remove(kept.size() - 1).text();
            kept.add(Part.literal(words.replaceFirst("[^\\p{L}].*", "")));
        }
        return kept;
    }

    /** Made when they are first needed, since most requests read no date. */
    DateNames names() {
        DateNames known = names;
        if (known == null) {
            known = DateNames.of(locale);
            names = known;
        }
        return known;
    }

    boolean isInvariant() {
        return locale.equals(Locale.ROOT);
    }

    CustomDate standard(char letter) {
        return requireNonNull(standard.get(letter));
    }

    String month(Month month, boolean full, boolean besideDay) {
        TextStyle style = full ? TextStyle.FULL : TextStyle.SHORT;
        return month.getDisplayName(besideDay ? style : style.asStandalone(), locale);
    }

    String day(DayOfWeek day, boolean full) {
        return day.getDisplayName(full ? TextStyle.FULL : TextStyle.SHORT_STANDALONE, locale);
    }

    String era(LocalDate date) {
        return date.getEra().getDisplayName(TextStyle.SHORT, locale);
    }

    String half(LocalTime time) {
        return halves[time.getHour() / 12];
    }

    String dateSeparator() {
        return dateSeparator;
    }

    String timeSeparator() {
        return timeSeparator;
    }
}
