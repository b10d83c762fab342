package org.gridwork.core.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds numbers in {@link NumberText#plain} text that is written as a format writes it. */
final class NumberReader {
    private static final Pattern HEXADECIMAL = Pattern.compile("[0-9a-f]++");
    private static final int MAX_REPEATS = 8;

    private final NumberLayout layout;
    private final boolean lakhs;

    NumberReader(NumberLayout layout, Locale locale) {
        this.layout = layout;
        this.lakhs = TypedNumbers.groupsLakhs(locale);
    }

    /** The numbers of which this could be a cell's text, the likeliest first. Only writing them tells. */
    List<BigDecimal> guesses(String text) {
        List<BigDecimal> guesses = new ArrayList<>();
        for (NumberForm form : layout.forms()) {
            for (String digits : digitsIn(text, form)) {
                if (form.isHexadecimal()) {
                    hexadecimal(digits.replace(" ", "")).ifPresent(bits -> {
                        guesses.add(bits);
                        guesses.add(bits.subtract(
                                BigDecimal.valueOf(2).pow(bits.toBigInteger().bitLength()))); // two's complement
                    });
                } else {
                    form.separators().guess(digits).ifPresent(number -> guesses.add(value(number, form)));
                }
            }
        }
        return guesses;
    }

    /** The number between all the words of a form, with any count of digits. */
    Optional<BigDecimal> read(String text) {
        return layout.forms().stream()
                .filter(form -> !layout.repeats() && !form.runs().isEmpty())
                .filter(form -> form.signum() > 0 || (form.signum() < 0 && !form.isBare()))
                .flatMap(form -> between(text, form.prefix(), form.suffix())
                        .flatMap(digits -> form.isHexadecimal()
                                ? hexadecimal(digits)
                                : form.separators().read(digits, lakhs))
                        .map(number -> value(number, form))
                        .stream())
                .findFirst();
    }

    private List<String> digitsIn(String text, NumberForm form) {
        if (layout.repeats()) {
            return (form.isHexadecimal() ? HEXADECIMAL : form.separators().finder())
                    .matcher(text)
                    .results()
                    .limit(MAX_REPEATS)
                    .map(found -> found.group())
                    .toList();
        }
        return between(text, form.prefix(), form.suffix()).map(digits -> without(form.innerWords(), digits)).stream()
                .toList();
    }

    private static String without(List<String> words, String digits) {
        StringBuilder rest = new StringBuilder(digits.replace(" ", ""));
        int from = 0;
        for (String word : words) {
            String sought = NumberText.plain(word).replace(" ", "");
            int at = rest.indexOf(sought, from);
            if (at >= 0) {
                rest.delete(at, at + sought.length());
                from = at;
            }
        }
        return rest.toString();
    }

    private static BigDecimal value(BigDecimal digits, NumberForm form) {
        return (form.signum() < 0 ? digits.negate() : digits).scaleByPowerOfTen(-form.shift());
    }

    static Optional<BigDecimal> hexadecimal(String digits) {
        return HEXADECIMAL.matcher(digits).matches()
                ? Optional.of(new BigDecimal(new BigInteger(digits, 16)))
                : Optional.empty();
    }

    /** What stands between a prefix and a suffix, whose spaces do not count. */
    static Optional<String> between(String text, String prefix, String suffix) {
        String rest = text;
        String start = NumberText.plain(prefix).replace(" ", "");
        for (int i = 0; i < start.length(); i++) {
            if (rest.isEmpty() || rest.charAt(0) != start.charAt(i)) {
                return Optional.empty();
            }
            rest = rest.substring(1).stripLeading();
        }
        String end = NumberText.plain(suffix).replace(" ", "");
        for (int i = end.length() - 1; i >= 0; i--) {
            if (rest.isEmpty() || rest.charAt(rest.length() - 1) != end.charAt(i)) {
                return Optional.empty();
            }
            rest = rest.substring(0, rest.length() - 1).stripTrailing();
        }
        return Optional.of(rest);
    }
}
