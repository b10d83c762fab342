package org.gridwork.core.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers that people type. A separator in the wrong place is refused, never skipped. */
final class TypedNumbers {
    private TypedNumbers() {}

    static Optional<BigDecimal> read(String typed, Locale locale) {
        NumberSymbols symbols = Culture.of(locale).numbers();
        String currency = TypedDates.plain(
                symbols.currency().prefix() + symbols.currency().suffix());
        String text = TypedDates.plain(typed)
                .replace('\u2212', '-')
                .replace('\u066b', symbols.plain().point())
                .replace('\u066c', ' ');
        boolean negative = text.startsWith("(") && text.endsWith(")");
        text = negative ? text.substring(1, text.length() - 1) : text;

        // The sign of a cent or a mill would change the amount.
        String sign = "(?:[\\p{Sc}&&[^\u00a2\uffe0\u20a5\u20b0]]"
                + (currency.isEmpty() ? "" : "|" + Pattern.quote(currency)) + ")";
        char group = symbols.plain().group();
        // A space groups in every locale. Where the locale groups with ’, people type '.
        String groups = "[ " + (Character.isSpaceChar(group) ? "" : group == '\u2019' ? "\u2019'" : "\\" + group) + "]";
        Matcher number = Pattern.compile("(?<before>[+-])? ?(?:" + sign + " ?(?<after>[+-])? ?)?"
                        + "(?<whole>[1-9]\\d{0,2}(?:" + groups + "\\d{3})+|"
                        + (locale.getCountry().equals("IN") ? "[1-9]\\d?(?:,\\d{2})+,\\d{3}|" : "") + "\\d*)"
                        + "(?:" + Pattern.quote(String.valueOf(symbols.plain().point())) + "(?<fraction>\\d*))?(?: ?"
                        + sign + ")?")
                .matcher(text);
        if (!number.matches()) {
            return Optional.empty();
        }
        String whole = number.group("whole").replaceAll("\\D", "");
        String fraction = Objects.toString(number.group("fraction"), "");
        String signs = Objects.toString(number.group("before"), "")
                + Objects.toString(number.group("after"), "")
                + (negative ? "-" : "");
        if ((whole + fraction).isEmpty() || signs.length() > 1) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(signs + "0" + whole + "." + fraction));
    }

    /** The number as a type that holds it; empty if that would change it by more than a double's own rounding. */
    static Optional<Object> fit(BigDecimal number, Class<?> type) {
        return TypedDates.<Object>attempt(() -> {
                    if (type == Integer.class) {
                        return number.intValueExact();
                    } else if (type == Long.class) {
                        return number.longValueExact();
                    } else if (type == Short.class) {
                        return number.shortValueExact();
                    } else if (type == Byte.class) {
                        return number.byteValueExact();
                    } else if (type == BigInteger.class) {
                        return number.toBigIntegerExact();
                    } else if (type == Double.class) {
                        return number.doubleValue();
                    } else if (type == Float.class) {
                        return number.floatValue();
                    }
                    return number;
                })
                .filter(fitted -> type.isInstance(fitted) && Decimals.isFinite((Number) fitted));
    }
}
