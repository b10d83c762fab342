package org.gridwork.core.format;

import static org.gridwork.core.format.DateForm.either;
import static org.gridwork.core.format.DateForm.named;
import static org.gridwork.core.format.DateForm.optional;
import static org.gridwork.core.format.DateForm.setting;
import static org.gridwork.core.format.DateForm.words;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gridwork.core.format.DateLayout.YearCount;
import org.gridwork.core.format.DatePart.Style;

/** Makes the form that reads what a layout writes. It forgives missing zeros and words, and other separators. */
record LayoutForm(DateLayout layout, Locale locale, ZoneId zone) {
    static final DateForm OFFSET = either(
            words("z", "utc", "gmt").then(setting(DateField.OFFSET, 0)),
            DateForm.matching(
                    Pattern.compile("(?:utc|gmt)?([+-])(\\d\\d?)(?::?([0-5]\\d)(?::?([0-5]\\d))?)?"),
                    LayoutForm::offset));
    static final DateForm ZONE_ID = DateForm.matching(Pattern.compile("[a-z][a-z0-9_/+:-]*"), LayoutForm::zoneId);

    private static final int BUDDHIST_LEAD = 543;
    private static final int MAX_DIGITS = 9;
    private static final int MAX_OTHER_LENGTH = 60;
    private static final DateForm OTHER = (text, at, fields, rest) -> {
        for (int end = at + 1; end <= Math.min(text.length(), at + MAX_OTHER_LENGTH); end++) {
            rest.match(end, fields.with(DateField.OTHER, 0));
        }
    };

    DateForm form() {
        if (layout.parts().isEmpty()) {
            return either();
        }
        DateForm form = layout.movesToUtc() ? setting(DateField.OFFSET, 0) : DateForm.NOTHING;
        for (int i = 0; i < layout.parts().size(); i++) {
            form = form.then(layout.parts().get(i).isLiteral() ? literal(i) : field(i));
        }
        return form;
    }

    private DateForm literal(int index) {
        List<DatePart> parts = layout.parts();
        String exact = DateForm.word(parts.get(index).text());
        String letters = exact.replaceAll("\\p{Punct}", "");
        if (index == 0 || index == parts.size() - 1) {
            return words(exact, letters, "");
        }
        // A hyphen between two times is a range, and no separator.
        boolean inTime = parts.get(index - 1).field().isOfTime()
                && !parts.get(index + 1).field().isOfDate();
        return inTime ? words(exact, letters, "", ":", ".") : words(exact, letters, "", "/", ".", "-", ",");
    }

    private DateForm field(int index) {
        DatePart part = layout.parts().get(index);
        DateSymbols symbols =
                Culture.of(part.style() == Style.ENGLISH ? Locale.US : locale).dates();
        boolean whole = !mayWriteDigitBeside(index, -1) && !mayWriteDigitBeside(index, 1);
        boolean initial = part.style() == Style.INITIAL;
        DateForm form = switch (part.field()) {
            case ERA ->
                layout.calendar() == YearCount.JAPANESE
                        ? named(DateField.ERA, DateNames.japaneseEras(locale))
                        : optional(words(DateNames.presentEra(locale).keySet().toArray(String[]::new)));
            case YEAR, SHORT_YEAR, WEEK_YEAR -> year(part, whole);
            case YEAR_OF_ERA ->
                either(
                        DateForm.digits(1, 3, whole, digits -> setting(part.field(), Integer.parseInt(digits))),
                        words("\u5143").then(setting(part.field(), 1))); // an era's first year has a name
            case MONTH ->
                part.style() == Style.NUMBER
                        ? number(part, whole)
                        : named(
                                DateField.MONTH,
                                initial
                                        ? DateNames.monthInitials(locale)
                                        : symbols.names().months());
            case WEEKDAY -> named(DateField.WEEKDAY, symbols.names().weekdays());
            case HALF ->
                named(
                        DateField.HALF,
                        initial
                                ? DateNames.halfInitials(symbols)
                                : symbols.names().halves());
            case DAY, HOUR, HOUR_OF_HALF, MINUTE, SECOND -> number(part, whole);
            case FRACTION -> fraction(part, whole);
            case OFFSET -> part.width() > 2 ? OFFSET : either(OFFSET, OTHER); // these may drop the minutes
            case ZONE_NAME -> either(named(DateField.ZONE_NAME, DateNames.zoneNames(zone, locale)), OFFSET, OTHER);
            case ZONE_ID ->
                either(OFFSET, words("[", "").then(ZONE_ID).then(words(part.style() == Style.OPTIONAL ? "]" : "")));
            default -> OTHER;
        };
        return part.style() == Style.OPTIONAL && part.field() != DateField.FRACTION ? optional(form) : form;
    }

    private boolean mayWriteDigitBeside(int index, int side) {
        if (index + side < 0 || index + side == layout.parts().size()) {
            return false;
        }
        DatePart neighbour = layout.parts().get(index + side);
        String text = neighbour.text();
        return neighbour.isLiteral()
                ? Character.isDigit(text.charAt(side < 0 ? text.length() - 1 : 0))
                : neighbour.field() != DateField.OFFSET && neighbour.field() != DateField.HALF;
    }

    private static DateForm number(DatePart part, boolean whole) {
        return DateForm.digits(
                whole ? 1 : part.width(), Math.min(Math.max(2, part.width()), MAX_DIGITS), whole, digits -> {
                    int number = Integer.parseInt(digits);
                    return setting(part.field(), part.style() == Style.FROM_ONE && number == 24 ? 0 : number);
                });
    }

    private DateForm year(DatePart part, boolean whole) {
        boolean isShort =
                part.field() == DateField.SHORT_YEAR || (part.field() == DateField.WEEK_YEAR && part.width() == 2);
        int lead = layout.calendar() == YearCount.BUDDHIST ? BUDDHIST_LEAD : 0;
        int width = isShort ? part.width() : Math.max(4, part.width());
        DateForm year = DateForm.digits(whole ? 1 : width, whole ? MAX_DIGITS : Math.max(2, width), whole, digits -> {
            int number = Integer.parseInt(digits);
            if (isShort && digits.length() >= part.width() && digits.length() <= 2) {
                return setting(DateField.SHORT_YEAR, Math.floorMod(number - lead, 100));
            }
            boolean trusted = digits.length() == 4
                    || digits.length() == width
                    || (digits.length() == 3 && !isShort && part.width() <= 3);
            return setting(trusted && digits.length() > 2 ? DateField.YEAR : DateField.DOUBTFUL_YEAR, number - lead);
        });
        return part.field() == DateField.WEEK_YEAR ? year.then(setting(DateField.WEEK_YEAR, 0)) : year;
    }

    /** Four digits, counted in a calendar. Japanese years of four digits are Gregorian. */
    static DateForm fullYear(YearCount calendar) {
        int lead = calendar == YearCount.BUDDHIST ? BUDDHIST_LEAD : 0;
        return DateForm.digits(4, 4, true, digits -> setting(DateField.YEAR, Integer.parseInt(digits) - lead));
    }

    private static DateForm fraction(DatePart part, boolean whole) {
        DateForm step = setting(DateField.FRACTION_STEP, part.fractionStep());
        if (part.style() == Style.MILLISECONDS) {
            return DateForm.digits(
                    1,
                    Math.min(Math.max(3, part.width()), MAX_DIGITS),
                    whole,
                    digits -> Integer.parseInt(digits) > 999
                            ? either()
                            : setting(DateField.FRACTION, Integer.parseInt(digits) * part.fractionStep())
                                    .then(step));
        }
        DateForm digits = DateForm.digits(1, part.width(), whole, typed -> setting(DateField.FRACTION, nanos(typed)));
        return (part.style() == Style.OPTIONAL ? either(digits, setting(DateField.FRACTION, 0)) : digits).then(step);
    }

    static int nanos(String decimals) {
        return Integer.parseInt((decimals + "000000000").substring(0, MAX_DIGITS));
    }

    private static DateForm offset(MatchResult found) {
        int seconds = 0;
        for (int group = 2; group <= 4; group++) {
            seconds = seconds * 60 + Integer.parseInt(Objects.toString(found.group(group), "0"));
        }
        return seconds > ZoneOffset.MAX.getTotalSeconds()
                ? either()
                : setting(DateField.OFFSET, found.group(1).equals("-") ? -seconds : seconds);
    }

    private static DateForm zoneId(MatchResult found) {
        Optional<ZoneId> zone = ZoneId.getAvailableZoneIds().stream()
                .filter(found.group()::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of)
                .or(() -> TypedDates.attempt(() -> ZoneId.of(found.group().toUpperCase(Locale.ROOT))));
        return (text, at, fields, rest) -> zone.ifPresent(named -> rest.match(at, fields.in(named)));
    }
}
