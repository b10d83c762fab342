package org.gridwork.core.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The signs that stand between the digits of a number, and where they may stand. It reads digits that have no sign.
 *
 * @param exponent what stands before a power of ten, besides {@code e}
 */
record Separators(char point, char group, int groupSize, String exponent) {
    private static final char ARABIC_POINT = '\u066b';
    private static final char ARABIC_GROUP = '\u066c';
    /** Far beyond any number that is read, and no cost while it is only a decimal's scale. */
    private static final BigInteger MAX_POWER = BigInteger.valueOf(1_000_000);

    private static final Pattern DIGITS = Pattern.compile("([\\d ]*+)(?:\\.(\\d*+))?(?:e([+-]?\\d++))?");
    private static final Pattern LAKHS = Pattern.compile("[1-9]\\d?(?: \\d{2})+ \\d{3}");

    Separators(char point, char group) {
        this(point, group, 3, "e");
    }

    /**
     * The number in {@link NumberText#plain} text, if each separator stands in its place. A space groups in every
     * locale.
     *
     * @param lakhs whether groups of two may come before the last one, as in India
     */
    Optional<BigDecimal> read(String text, boolean lakhs) {
        Matcher digits = DIGITS.matcher(neutral(text));
        if (!digits.matches()) {
            return Optional.empty();
        }
        String whole = digits.group(1);
        boolean placed = !whole.contains(" ")
                || isGrouped(whole, 3)
                || isGrouped(whole, groupSize)
                || (lakhs && LAKHS.matcher(whole).matches());
        return placed ? number(digits) : Optional.empty();
    }

    /** The number that the digits give, wherever they are grouped. It is a guess, to be checked. */
    Optional<BigDecimal> guess(String text) {
        Matcher digits = DIGITS.matcher(neutral(text).replace(" ", ""));
        return digits.matches() ? number(digits) : Optional.empty();
    }

    /** Finds the numbers in a longer text. */
    Pattern finder() {
        return Pattern.compile("\\d++(?:" + Pattern.quote(Character.toString(NumberText.plain(group))) + "\\d{3})*+(?:"
                + Pattern.quote(Character.toString(point)) + "\\d++)?(?:e[+-]?\\d++)?");
    }

    /** The text with a full stop for the point, a space between groups and an e before the power. */
    private String neutral(String text) {
        String power = NumberText.plain(exponent);
        char[] signs = (power.isEmpty() ? text : text.replace(power, "e")).toCharArray();
        for (int i = 0; i < signs.length; i++) {
            char sign = signs[i];
            if (sign == NumberText.plain(point) || sign == ARABIC_POINT) {
                signs[i] = '.';
            } else if (sign == NumberText.plain(group) || sign == ARABIC_GROUP) {
                signs[i] = ' ';
            } else if (sign == '.') {
                return "?"; // neither point nor group here
            }
        }
        return new String(signs);
    }

    private static boolean isGrouped(String whole, int size) {
        String[] groups = whole.split(" ", -1);
        for (int i = 1; i < groups.length; i++) {
            if (groups[i].length() != size) {
                return false;
            }
        }
        return !groups[0].isEmpty() && groups[0].length() <= size && groups[0].charAt(0) != '0';
    }

    private static Optional<BigDecimal> number(Matcher digits) {
        String fraction = digits.group(2) == null ? "" : digits.group(2);
        String all = digits.group(1).replace(" ", "") + fraction;
        int power = digits.group(3) == null
                ? 0
                : new BigInteger(digits.group(3))
                        .min(MAX_POWER)
                        .max(MAX_POWER.negate())
                        .intValue();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(new BigDecimal(new BigInteger(all), fraction.length() - power));
    }
}
