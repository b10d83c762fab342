package org.gridwork.core.presentation;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridwork.core.format.Decimals;

/** Tells whether a converter's text shows a number itself, as {@code EUR 1.234,50} does, or something else that it stands for. */
final class ShownNumber {
    /** One run of digits and separators, which no letter, hyphen of a code or mask leads into. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?:\\P{Nd}*[\\p{Z}\\p{Sc}(])?[-+\u2212]?(\\p{Nd}(?:[.,'\u2019\u066b\u066c\\p{Z}]?\\p{Nd})*+)(\\P{Nd}*)");

    private ShownNumber() {}

    static boolean isIn(String text, Number value) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches() || !Decimals.isFinite(value)) {
            return false;
        }
        BigDecimal meant =
                Decimals.of(value).abs().movePointRight(number.group(2).contains("%") ? 2 : 0);
        String[] runs = number.group(1).split("\\P{Nd}", -1);
        BigDecimal digits = new BigDecimal(String.join("", runs));
        // Before three digits, the last separator may be the decimal point or not.
        int last = runs.length > 1 ? runs[runs.length - 1].length() : 0;
        return IntStream.of(last == 3 ? 0 : last, last)
                .anyMatch(decimals ->
                        meant.movePointRight(decimals).subtract(digits).abs().compareTo(BigDecimal.ONE) < 0);
    }
}
