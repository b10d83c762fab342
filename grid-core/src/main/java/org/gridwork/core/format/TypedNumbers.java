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
        String text = TypedDates.plain(typed).replace('\u2212', '-');
        boolean negative = text.startsWith("(") && text.endsWith(")");
        text = negative ? text.substring(1, text.length() - 1) : text;

        String sign = "(?:" + CurrencySigns.SIGN + (currency.isEmpty() ? "" : "|" + Pattern.quote(currency)) + ")";
        Matcher number = Pattern.compile("(?<before>[+-])? ?(?:" + sign + " ?(?<after>[+-])? ?)?"
                        + "(?<digits>[\\d .,'\u2019\u066b\u066c]*?)(?: ?" + sign + ")?")
                .matcher(text);
        if (!number.matches()) {
            return Optional.empty();
        }
        String signs = Objects.toString(number.group("before"), "")
                + Objects.toString(number.group("after"), "")
                + (negative ? "-" : "");
        return symbols.plain()
                .separators()
                .read(number.group("digits").replace('\u2019', '\''), groupsLakhs(locale))
                .filter(digits -> signs.length() <= 1)
                .map(digits -> signs.equals("-") ? digits.negate() : digits);
    }

    static boolean groupsLakhs(Locale locale) {
        return locale.getCountry().equals("IN");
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
