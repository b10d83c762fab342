package org.gridwork.core.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a number as people type it: with some of the format's words or none, on either side, and with a sign or
 * parentheses. The text is {@link NumberText#plain}.
 */
final class LooseNumberReader {
    private static final Pattern WORD = Pattern.compile("[%\u2030]|\\p{Sc}|[^ %\u2030\\p{Sc}()+-]++");
    private static final Pattern LETTERED = Pattern.compile("[^ ]*\\p{L}[^ ]*+");
    private static final Pattern PERCENT = Pattern.compile("[%\u2030]");
    private static final Pattern DIGITS_AND_SEPARATORS = Pattern.compile("[\\d .,'\u066b\u066c]++");

    private final NumberLayout layout;
    private final CurrencySigns currency;
    private final Separators usual;
    private final boolean lakhs;

    /** A text taken apart: its digits, and the signs and words that stood around them. */
    private record Pieces(String digits, String signs, List<String> words) {}

    LooseNumberReader(NumberLayout layout, Locale locale) {
        this.layout = layout;
        this.currency = new CurrencySigns(layout, locale);
        this.usual = Culture.of(locale).numbers().plain().separators();
        this.lakhs = TypedNumbers.groupsLakhs(locale);
    }

    /**
     * The number; empty if the text is none, for no cause that has a name.
     *
     * @throws UnreadableTextException for a wrong currency, a percent sign or a separator out of place
     */
    Optional<BigDecimal> read(String text, Supplier<String> example) {
        List<String> money = currency.allowedIn(text);
        for (NumberForm form : layout.forms()) {
            Optional<BigDecimal> number = form.signum() == 0 ? Optional.empty() : read(text, form, money);
            if (number.isPresent()) {
                return number;
            }
        }
        String rest = takeApart(text, wordsOf(layout.positive()), money).digits();
        if (rest.chars().anyMatch(Character::isDigit)) {
            currency.refuseOtherIn(rest);
            if (PERCENT.matcher(rest).find()
                    && wordsOf(layout.positive()).stream().noneMatch(PERCENT.asPredicate())) {
                throw new UnreadableTextException("notPercent");
            } else if (DIGITS_AND_SEPARATORS.matcher(rest).matches() && !rest.matches("\\d+")) {
                throw new UnreadableTextException("misplacedSeparator", example.get());
            }
        }
        return Optional.empty();
    }

    private Optional<BigDecimal> read(String text, NumberForm form, List<String> money) {
        List<String> words = wordsOf(form);
        Pieces pieces = takeApart(text, words, money);
        boolean byWord = form.signum() < 0;
        if (pieces.signs().length() > 1
                || (byWord
                        && (pieces.signs().equals("+")
                                || wordsOf(layout.positive()).containsAll(pieces.words())))) {
            return Optional.empty();
        }
        boolean scaled = layout.bareIsScaled()
                || marksOfScale(form, words, money).stream().anyMatch(pieces.words()::contains);
        Optional<BigDecimal> digits = scaled && form.isHexadecimal()
                ? NumberReader.hexadecimal(pieces.digits())
                : usual.read(pieces.digits(), lakhs).or(() -> form.separators().read(pieces.digits(), lakhs));
        return digits.map(number -> number.scaleByPowerOfTen(scaled ? -form.shift() : 0))
                .map(number -> byWord || pieces.signs().equals("-") ? number.negate() : number);
    }

    /** The words that say that digits are in the form's terms: the % of a percentage, or the K of $5K. */
    private static List<String> marksOfScale(NumberForm form, List<String> words, List<String> money) {
        List<String> marks = words.stream()
                .filter(form.shift() > 0 ? PERCENT.asPredicate() : word -> !money.contains(word))
                .toList();
        return marks.isEmpty() ? words : marks;
    }

    /** A hyphen or a bracket is part of a word only where it is not the form's sign. */
    private static List<String> wordsOf(NumberForm form) {
        String around = NumberText.plain(form.prefix() + " " + form.suffix());
        return Stream.concat(
                        WORD.matcher(around).results(),
                        form.signum() > 0 ? LETTERED.matcher(around).results() : Stream.empty())
                .map(found -> found.group())
                .filter(word -> !DIGITS_AND_SEPARATORS.matcher(word).matches())
                .toList();
    }

    private static Pieces takeApart(String text, List<String> words, List<String> money) {
        // Money may be named on both sides, as in $5 USD.
        List<String> unused = new ArrayList<>(words.stream().distinct().toList());
        unused.addAll(money);
        unused.addAll(money);
        unused.sort(Comparator.comparingInt(String::length).reversed());
        List<String> used = new ArrayList<>();
        StringBuilder signs = new StringBuilder();
        String rest = text;
        while (signs.length() <= 1) {
            String outer = rest;
            Optional<String> word = unused.stream()
                    .filter(one -> outer.startsWith(one) || outer.endsWith(one))
                    .findFirst();
            if (word.isPresent()) {
                int length = word.get().length();
                rest = rest.startsWith(word.get()) ? rest.substring(length) : rest.substring(0, rest.length() - length);
                unused.remove(word.get());
                used.add(word.get());
            } else if (rest.startsWith("(") && rest.endsWith(")")) {
                signs.append('-');
                rest = rest.substring(1, rest.length() - 1);
            } else if (rest.startsWith("-") || rest.startsWith("+")) {
                signs.append(rest.charAt(0));
                rest = rest.substring(1);
            } else {
                break;
            }
            rest = rest.strip();
        }
        return new Pieces(rest, signs.toString(), used);
    }
}
