package org.gridwork.core.format;

import java.util.Locale;

/** A parsed format for dates and times: one letter for a standard format, or a custom pattern. */
@FunctionalInterface
interface DatePattern {
    /** Stands in for a standard letter where a value is best written as ISO 8601. */
    char ISO = '\0';

    String format(Moment moment, DateSymbols symbols);

    static DatePattern parse(String text) {
        if (text.isEmpty()) {
            return (moment, symbols) -> symbols.isInvariant() || moment.general() == ISO
                    ? moment.iso().toString()
                    : symbols.standard(moment.general()).format(moment, symbols);
        }
        if (text.length() > 1) {
            return CustomDate.parse(text);
        }
        char letter = text.charAt(0);
        return switch (letter) {
            case 'd', 'D', 'f', 'F', 'g', 'G', 'm', 'M', 't', 'T', 'y', 'Y' ->
                (moment, symbols) -> symbols.standard(letter).format(moment, symbols);
            case 'U' -> (moment, symbols) -> symbols.standard('F').format(moment.inUtc(), symbols);
            case 's', 'o', 'O', 'u', 'r', 'R' -> invariant(invariantPattern(letter), isInUtc(text));
            default ->
                throw new IllegalArgumentException("'" + letter + "' is not a format for dates. Valid choices:"
                        + " d, D, f, F, g, G, M, O, R, s, t, T, u, U, Y, or a pattern such as yyyy-MM-dd");
        };
    }

    /** The pattern of a standard format that is the same in every locale; empty for any other. */
    static String invariantPattern(char letter) {
        return switch (letter) {
            case 's' -> "yyyy-MM-ddTHH:mm:ss";
            case 'o', 'O' -> "yyyy-MM-ddTHH:mm:ss.fffffffK";
            case 'u' -> "yyyy-MM-dd HH:mm:ss'Z'";
            case 'r', 'R' -> "ddd, dd MMM yyyy HH:mm:ss 'GMT'";
            default -> "";
        };
    }

    /** Whether a format writes instants in UTC, whatever the zone. */
    static boolean isInUtc(String text) {
        return text.length() == 1 && "uUrR".contains(text);
    }

    /** A value with no offset is taken to be in UTC already, as in .NET. */
    private static DatePattern invariant(String pattern, boolean utc) {
        CustomDate custom = CustomDate.parse(pattern);
        DateSymbols english = Culture.of(Locale.US).dates();
        return (moment, symbols) -> custom.format(utc && moment.offset() != null ? moment.inUtc() : moment, english);
    }
}
