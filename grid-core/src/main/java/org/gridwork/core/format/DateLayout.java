package org.gridwork.core.format;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridwork.core.format.DatePart.Style;

/**
 * The pieces of the text that a column writes for a date, in their order.
 *
 * @param calendar in which its years are counted
 * @param movesToUtc whether even a value without an offset is written as the time in UTC
 */
record DateLayout(List<DatePart> parts, YearCount calendar, boolean movesToUtc) {
    /** The calendars of {@code SimpleDateFormat}, which differ only in their years. */
    enum YearCount {
        GREGORIAN,
        BUDDHIST,
        JAPANESE
    }

    private static final Pattern JDK_SYMBOL = Pattern.compile("([A-Za-z])\\1*|'(?:[^']|'')*'|[^A-Za-z']");

    DateLayout {
        List<DatePart> joined = new ArrayList<>();
        for (DatePart part : parts) {
            int last = joined.size() - 1;
            if (part.isLiteral() && last >= 0 && joined.get(last).isLiteral()) {
                joined.set(last, DatePart.literal(joined.get(last).text() + part.text()));
            } else if (!part.isLiteral() || !part.text().isEmpty()) {
                joined.add(part);
            }
        }
        parts = List.copyOf(joined);
    }

    static DateLayout of(FormatString format, DateType type, DateSymbols symbols) {
        List<String> holes = format.holeFormats();
        List<DatePart> parts =
                new ArrayList<>(List.of(DatePart.literal(format.literals().get(0))));
        for (int i = 0; i < holes.size(); i++) {
            // Holes in different zones disagree about the hour, so the first one counts.
            boolean inSameZone = DatePattern.isInUtc(holes.get(i)) == DatePattern.isInUtc(holes.get(0));
            parts.addAll(inSameZone ? hole(holes.get(i), type, symbols) : List.of(DatePart.name(DateField.OTHER, 1)));
            parts.add(DatePart.literal(
                    (format.pads() ? " " : "") + format.literals().get(i + 1)));
        }
        return new DateLayout(parts, YearCount.GREGORIAN, holes.indexOf("U") == 0);
    }

    private static List<DatePart> hole(String format, DateType type, DateSymbols symbols) {
        if (format.isEmpty() && (symbols.isInvariant() || type == DateType.YEAR)) {
            return iso(type).parts();
        }
        char letter = format.isEmpty() ? type.generalFormat() : format.charAt(0);
        String custom = format.length() > 1 ? format : DatePattern.invariantPattern(letter);
        if (custom.isEmpty()) {
            DatePattern.parse(String.valueOf(letter)); // refuses a letter that is no format
        }
        CustomDate pattern =
                custom.isEmpty() ? symbols.standard(letter == 'U' ? 'F' : letter) : CustomDate.parse(custom);
        boolean invariant = format.length() == 1 && !custom.isEmpty();
        return pattern.parts().stream()
                .map(part -> dotNetPart(part, invariant ? Culture.of(Locale.US).dates() : symbols))
                .map(part -> invariant && part.field().isOfDate() && part.style() == Style.NAME
                        ? DatePart.of(part.field(), part.width(), Style.ENGLISH)
                        : part)
                .toList();
    }

    private static DatePart dotNetPart(CustomDate.Part part, DateSymbols symbols) {
        int count = part.count();
        return switch (part.letter()) {
            case 'd' -> count > 2 ? DatePart.name(DateField.WEEKDAY, count) : DatePart.number(DateField.DAY, count);
            case 'M' -> month(Math.min(count, 4));
            case 'y' -> DatePart.number(count > 2 ? DateField.YEAR : DateField.SHORT_YEAR, count);
            case 'g' -> DatePart.name(DateField.ERA, count);
            case 'H' -> DatePart.number(DateField.HOUR, Math.min(count, 2));
            case 'h' -> DatePart.number(DateField.HOUR_OF_HALF, Math.min(count, 2));
            case 'm' -> DatePart.number(DateField.MINUTE, Math.min(count, 2));
            case 's' -> DatePart.number(DateField.SECOND, Math.min(count, 2));
            case 'f' -> DatePart.number(DateField.FRACTION, count);
            case 'F' -> DatePart.of(DateField.FRACTION, count, Style.OPTIONAL);
            case 't' -> DatePart.of(DateField.HALF, count, count > 1 ? Style.NAME : Style.INITIAL);
            case 'z' -> DatePart.number(DateField.OFFSET, count);
            case 'K' -> DatePart.of(DateField.OFFSET, 3, Style.OPTIONAL);
            case '/' -> DatePart.literal(symbols.dateSeparator());
            case ':' -> DatePart.literal(symbols.timeSeparator());
            default -> DatePart.literal(part.text());
        };
    }

    /** What the {@code toString()} of a {@code java.time} value writes. */
    static DateLayout iso(DateType type) {
        String pattern = switch (type) {
            case YEAR -> "yyyy";
            case YEAR_MONTH -> "yyyy-MM";
            case MONTH_DAY -> "--MM-dd";
            case DATE -> "yyyy-MM-dd";
            case TIME, OFFSET_TIME -> "HH:mm:ss.";
            case DATE_TIME, INSTANT -> "yyyy-MM-dd'T'HH:mm:ss.";
        };
        List<DatePart> parts = new ArrayList<>(ofJavaTime(pattern).parts());
        if (type.hasTime()) {
            parts.add(DatePart.of(DateField.FRACTION, 9, Style.OPTIONAL));
        }
        if (type.hasOffset()) {
            parts.add(DatePart.number(DateField.OFFSET, 3));
            parts.add(DatePart.of(DateField.ZONE_ID, 2, Style.OPTIONAL));
        }
        return new DateLayout(parts, YearCount.GREGORIAN, false);
    }

    /** From a pattern of {@code DateTimeFormatter}. */
    static DateLayout ofJavaTime(String pattern) {
        return new DateLayout(jdkParts(pattern, DateLayout::javaTimePart), YearCount.GREGORIAN, false);
    }

    /** From a pattern of {@code SimpleDateFormat}. */
    static DateLayout ofSimpleDateFormat(String pattern, Locale locale) {
        YearCount calendar = switch (Calendar.getInstance(locale).getCalendarType()) {
            case "buddhist" -> YearCount.BUDDHIST;
            case "japanese" -> YearCount.JAPANESE;
            default -> YearCount.GREGORIAN;
        };
        return new DateLayout(jdkParts(pattern, symbol -> simpleDateFormatPart(symbol, calendar)), calendar, false);
    }

    private static List<DatePart> jdkParts(String pattern, Function<String, DatePart> partOf) {
        return JDK_SYMBOL
                .matcher(pattern)
                .results()
                .map(MatchResult::group)
                .map(symbol -> symbol.charAt(0) == '\'' ? DatePart.literal(unquoted(symbol)) : partOf.apply(symbol))
                .toList();
    }

    private static String unquoted(String quoted) {
        return quoted.length() == 2
                ? "'"
                : quoted.substring(1, quoted.length() - 1).replace("''", "'");
    }

    private static DatePart simpleDateFormatPart(String symbol, YearCount calendar) {
        int count = symbol.length();
        return switch (symbol.charAt(0)) {
            case 'y', 'Y' ->
                calendar == YearCount.JAPANESE ? DatePart.number(DateField.YEAR_OF_ERA, count) : javaTimePart(symbol);
            case 'M', 'L', 'E' -> javaTimePart(symbol.substring(0, Math.min(count, 4)));
            case 'S' -> DatePart.of(DateField.FRACTION, count, Style.MILLISECONDS);
            case 'u' -> DatePart.number(DateField.OTHER, count);
            case '[', ']' -> DatePart.literal(symbol);
            default -> javaTimePart(symbol);
        };
    }

    private static DatePart javaTimePart(String symbol) {
        int count = symbol.length();
        return switch (symbol.charAt(0)) {
            case 'G' -> DatePart.name(DateField.ERA, count);
            case 'y', 'u' -> DatePart.number(count == 2 ? DateField.SHORT_YEAR : DateField.YEAR, count);
            case 'Y' -> DatePart.number(DateField.WEEK_YEAR, count);
            case 'M', 'L' -> month(count);
            case 'd' -> DatePart.number(DateField.DAY, count);
            case 'E' -> DatePart.name(count > 4 ? DateField.OTHER : DateField.WEEKDAY, count);
            case 'c', 'e' -> DatePart.name(count == 3 || count == 4 ? DateField.WEEKDAY : DateField.OTHER, count);
            case 'a' -> DatePart.name(DateField.HALF, count);
            case 'H' -> DatePart.number(DateField.HOUR, count);
            case 'k' -> DatePart.of(DateField.HOUR, count, Style.FROM_ONE);
            case 'h', 'K' -> DatePart.number(DateField.HOUR_OF_HALF, count);
            case 'm' -> DatePart.number(DateField.MINUTE, count);
            case 's' -> DatePart.number(DateField.SECOND, count);
            case 'S' -> DatePart.number(DateField.FRACTION, count);
            case 'X', 'x', 'Z' -> DatePart.number(DateField.OFFSET, count);
            case 'z', 'v', 'O' -> DatePart.name(DateField.ZONE_NAME, count);
            case 'V' -> DatePart.name(DateField.ZONE_ID, count);
            case 'p', '[', ']' -> DatePart.literal("");
            default -> symbol.matches("[A-Za-z]+") ? DatePart.name(DateField.OTHER, count) : DatePart.literal(symbol);
        };
    }

    private static DatePart month(int count) {
        return DatePart.of(DateField.MONTH, count, count < 3 ? Style.NUMBER : count < 5 ? Style.NAME : Style.INITIAL);
    }

    boolean has(DateField field) {
        return parts.stream().anyMatch(part -> part.field() == field);
    }

    /** What the layout tells of a value, with no numbers in it. */
    TypedFields fields() {
        TypedFields fields = TypedFields.NONE;
        for (DatePart part : parts) {
            fields = fields.with(part.field() == DateField.WEEK_YEAR ? DateField.YEAR : part.field(), 0);
            if (part.field() == DateField.FRACTION) {
                fields = fields.with(DateField.FRACTION_STEP, part.fractionStep());
            }
        }
        return fields;
    }

    /** The pieces from the date's first field to the words after its last; none if there is a time among them. */
    DateLayout date() {
        int[] at = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).field().isOfDate())
                .toArray();
        List<DatePart> date = List.of();
        if (at.length > 0) {
            int end = at[at.length - 1] + 1;
            date = parts.subList(at[0], end < parts.size() && parts.get(end).isLiteral() ? end + 1 : end);
        }
        boolean mixed =
                movesToUtc || date.stream().anyMatch(part -> part.field().isOfTime());
        return new DateLayout(mixed ? List.of() : date, calendar, false);
    }

    /** The day and the month in their order, if both are numbers and no year leads them; else empty. */
    List<DatePart> dayAndMonth() {
        List<DatePart> numbers = parts.stream()
                .filter(part -> part.field().isOfDate() && part.style() == Style.NUMBER)
                .limit(2)
                .toList();
        return numbers.stream().map(DatePart::field).sorted().toList().equals(List.of(DateField.MONTH, DateField.DAY))
                ? numbers
                : List.of();
    }
}
