package org.gridwork.core.format;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * What must be known of a format, of either kind, to read its texts and to say it in a spreadsheet's terms.
 *
 * @param forms the first is that of positive numbers
 * @param repeats whether a text has the number several times; each form is then that of one of them
 * @param bareIsScaled whether digits with no words are in the format's terms: 13 for 13%, or 10 for sixteen
 * @param currency the names of the currency that the format supplies; empty if it supplies none
 */
record NumberLayout(List<NumberForm> forms, boolean repeats, boolean bareIsScaled, List<String> currency) {
    /** More places than a spreadsheet shows. */
    private static final BigDecimal ONES = new BigDecimal("1." + "1".repeat(30));

    static NumberLayout of(FormatString format, Locale locale) {
        NumberSymbols symbols = Culture.of(locale).numbers();
        List<String> literals = format.literals();
        List<String> holes = format.holeFormats();
        List<NumberForm> forms = new ArrayList<>();
        for (int i = 0; i < holes.size(); i++) {
            for (NumberForm form : NumberPattern.parse(holes.get(i)).forms(symbols)) {
                forms.add(form.between(literals.get(i), literals.get(i + 1)));
            }
        }
        if (forms.isEmpty()) {
            forms.add(
                    new NumberForm(1, literals, List.of(), 0, 0, symbols.plain().separators()));
        }
        boolean repeats = holes.size() > 1;
        boolean money = holes.stream().anyMatch(hole -> hole.matches("[Cc]\\d{0,2}"));
        return new NumberLayout(
                forms, repeats, !repeats && forms.get(0).isBare(), money ? symbols.currencyNames() : List.of());
    }

    /** The signs and words are those of {@code format}, and the counts of digits those that {@code writer} shows. */
    static NumberLayout of(DecimalFormat format, Function<Object, String> writer, Locale locale) {
        DecimalFormatSymbols signs = format.getDecimalFormatSymbols();
        String pattern = format.toPattern().replaceAll("'[^']*'", "");
        boolean money = pattern.contains("\u00a4");
        Separators separators = new Separators(
                money ? signs.getMonetaryDecimalSeparator() : signs.getDecimalSeparator(),
                money ? signs.getMonetaryGroupingSeparator() : signs.getGroupingSeparator(),
                format.getGroupingSize(),
                signs.getExponentSeparator());
        int shift = NumberPattern.exponent(BigDecimal.valueOf(format.getMultiplier()));
        String run = run(format, separators, number -> writer.apply(number.movePointLeft(shift)));
        return new NumberLayout(
                List.of(
                        NumberForm.of(
                                1, format.getPositivePrefix(), run, format.getPositiveSuffix(), shift, separators),
                        NumberForm.of(
                                -1, format.getNegativePrefix(), run, format.getNegativeSuffix(), shift, separators)),
                false,
                true,
                money ? NumberSymbols.currencyNames(signs, locale) : List.of());
    }

    private static String run(DecimalFormat format, Separators separators, Function<BigDecimal, String> writer) {
        int[] least = digitCounts(writer.apply(BigDecimal.ZERO), format, separators);
        int most = digitCounts(writer.apply(ONES), format, separators)[1];
        boolean scientific = least[2] > 0;
        String whole = least[0] == 0 ? "#" : "0".repeat(least[0]);
        if (scientific) {
            whole = "#".repeat(Math.max(0, Math.min(format.getMaximumIntegerDigits(), 9) - whole.length())) + whole;
            most = Math.min(most, Math.max(least[1], format.getMaximumFractionDigits()));
        } else if (format.isGroupingUsed() && format.getGroupingSize() > 0) {
            whole = NumberForm.grouped(whole);
        }
        return whole
                + (most == 0 ? "" : "." + "0".repeat(least[1]) + "#".repeat(Math.max(0, most - least[1])))
                + (scientific ? "E-" + "0".repeat(least[2]) : "");
    }

    /** How many digits a positive number's text has before the point, after it, and in its exponent. */
    private static int[] digitCounts(String text, DecimalFormat format, Separators separators) {
        String digits = NumberReader.between(
                        NumberText.plain(text), format.getPositivePrefix(), format.getPositiveSuffix())
                .orElse("0")
                .replace(NumberText.plain(separators.exponent()), "e");
        int[] counts = new int[3];
        int part = 0;
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (Character.isDigit(c)) {
                counts[part]++;
            } else if (c == 'e' || c == NumberText.plain(separators.point())) {
                part = c == 'e' ? 2 : 1;
            }
        }
        return counts;
    }

    NumberForm positive() {
        return forms.get(0);
    }
}
