package org.gridwork.core.format;

import static org.gridwork.core.format.NumberPattern.zeroPadded;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One section of a custom numeric format, such as {@code #,##0.00 'kg'}. */
final class PictureSection {
    private static final Pattern EXPONENT = Pattern.compile("[Ee][+-]?0+");

    private enum Kind {
        DIGIT,
        POINT,
        PERCENT,
        EXPONENT,
        LITERAL
    }

    private record Symbol(Kind kind, String text) {}

    private final List<Symbol> symbols;
    private final int wholePlaces;
    private final int fractionPlaces;
    private final int minWhole;
    private final int minFraction;
    private final int scale;
    private final boolean grouped;
    private final boolean scientific;

    PictureSection(String text) {
        List<Symbol> read = new ArrayList<>();
        StringBuilder places = new StringBuilder();
        List<Integer> commas = new ArrayList<>();
        int point = -1;
        int shift = 0;
        boolean exponent = false;
        Matcher power = EXPONENT.matcher(text);
        int end;
        for (int at = 0; at < text.length(); at = end) {
            char c = text.charAt(at);
            end = endOfSymbol(text, at);
            if (c == '0' || c == '#') {
                places.append(c);
                read.add(new Symbol(Kind.DIGIT, ""));
            } else if (c == '.') {
                if (point < 0) {
                    point = places.length();
                    read.add(new Symbol(Kind.POINT, "."));
                }
            } else if (c == ',') {
                if (point < 0 && places.length() > 0) {
                    commas.add(places.length());
                }
            } else if (c == '%' || c == '‰') {
                shift += c == '%' ? 2 : 3;
                read.add(new Symbol(c == '%' ? Kind.PERCENT : Kind.LITERAL, "‰"));
            } else if (!exponent && power.region(at, text.length()).lookingAt()) {
                exponent = true;
                end = power.end();
                read.add(new Symbol(Kind.EXPONENT, power.group()));
            } else {
                read.add(new Symbol(Kind.LITERAL, unquoted(text.substring(at, end))));
            }
        }
        symbols = List.copyOf(read);
        wholePlaces = point < 0 ? places.length() : point;
        fractionPlaces = places.length() - wholePlaces;
        minWhole = places.indexOf("0") < 0 ? 0 : wholePlaces - places.indexOf("0");
        minFraction = places.lastIndexOf("0") + 1 - wholePlaces;
        // A comma just before the point divides by a thousand; one between digits turns grouping on.
        int dividers = Collections.frequency(commas, wholePlaces);
        scale = shift - 3 * dividers;
        grouped = commas.size() > dividers;
        scientific = exponent;
    }

    /** Where the symbol at {@code at} ends: an escape or a quoted run counts as one. */
    static int endOfSymbol(String text, int at) {
        char c = text.charAt(at);
        if (c == '\'' || c == '"') {
            int close = text.indexOf(c, at + 1);
            return close < 0 ? text.length() : close + 1;
        }
        return Math.min(text.length(), at + (c == '\\' ? 2 : 1));
    }

    private static String unquoted(String symbol) {
        char first = symbol.charAt(0);
        if (first == '\'' || first == '"') {
            boolean closed = symbol.length() > 1 && symbol.charAt(symbol.length() - 1) == first;
            return symbol.substring(1, symbol.length() - (closed ? 1 : 0));
        }
        return first == '\\' ? symbol.substring(1) : symbol;
    }

    NumberForm form(int signum, NumberSymbols signs) {
        List<String> words = new ArrayList<>(List.of(""));
        List<String> runs = new ArrayList<>();
        int percents = 0;
        int place = 0;
        for (Symbol symbol : symbols) {
            int last = runs.size();
            if (symbol.kind() == Kind.LITERAL || symbol.kind() == Kind.PERCENT) {
                percents += symbol.kind() == Kind.PERCENT ? 1 : 0;
                words.set(
                        last, words.get(last) + (symbol.kind() == Kind.PERCENT ? signs.percentSign() : symbol.text()));
                continue;
            }
            String code = symbol.kind() == Kind.DIGIT ? placeholder(place++) : symbol.text();
            code = code.toUpperCase(Locale.ROOT).replace("E0", "E-0");
            if (last > 0 && words.get(last).isEmpty()) {
                runs.set(last - 1, runs.get(last - 1) + code);
            } else {
                runs.add(code);
                words.add("");
            }
        }
        if (grouped) {
            String rest = runs.get(0).replaceFirst("^[#0]*", "");
            String whole = runs.get(0).substring(0, runs.get(0).length() - rest.length());
            runs.set(0, NumberForm.grouped(whole) + rest);
        }
        return new NumberForm(
                signum, words, runs, percents, scale, signs.plain().separators());
    }

    /** A # between two zeros is a zero here, but not in a spreadsheet. */
    private String placeholder(int place) {
        return place >= wholePlaces - minWhole && place < wholePlaces + Math.max(0, minFraction) ? "0" : "#";
    }

    /** Scales a number that has no sign, and rounds it to the digits that this section shows. */
    BigDecimal round(BigDecimal value) {
        BigDecimal scaled = value.scaleByPowerOfTen(scale);
        return scientific
                ? scaled.round(new MathContext(Math.max(1, wholePlaces + fractionPlaces), RoundingMode.HALF_UP))
                : scaled.setScale(fractionPlaces, RoundingMode.HALF_UP);
    }

    /** Writes a result of {@link #round}. */
    String write(BigDecimal rounded, NumberSymbols signs) {
        int exponent = scientific && rounded.signum() != 0 ? NumberPattern.exponent(rounded) + 1 - wholePlaces : 0;
        String digits =
                rounded.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        int point = digits.indexOf('.');
        String whole = point < 0 ? digits : digits.substring(0, point);
        whole = zeroPadded(whole.equals("0") ? "" : whole, minWhole);
        String fraction = point < 0 ? "" : digits.substring(point + 1);
        fraction += "0".repeat(Math.max(0, minFraction - fraction.length()));

        StringBuilder out = new StringBuilder();
        int place = 0;
        int written = 0;
        for (Symbol symbol : symbols) {
            switch (symbol.kind()) {
                case DIGIT -> {
                    place++;
                    if (place <= wholePlaces) {
                        written = writeWhole(out, whole, written, whole.length() - (wholePlaces - place), signs);
                    } else if (place - wholePlaces <= fraction.length()) {
                        out.append(fraction.charAt(place - wholePlaces - 1));
                    }
                }
                case POINT -> {
                    written = writeWhole(out, whole, written, whole.length(), signs);
                    if (!fraction.isEmpty()) {
                        out.append(signs.plain().point());
                    }
                }
                case PERCENT -> out.append(signs.percentSign());
                case EXPONENT -> out.append(power(symbol.text(), exponent, signs));
                case LITERAL -> out.append(symbol.text());
            }
        }
        return out.toString();
    }

    /** Writes whole digits up to {@code end}, so the first placeholder also takes those that have none. */
    private int writeWhole(StringBuilder out, String whole, int start, int end, NumberSymbols signs) {
        for (int i = start; i < end; i++) {
            out.append(whole.charAt(i));
            int remaining = whole.length() - i - 1;
            if (grouped && remaining > 0 && remaining % 3 == 0) {
                out.append(signs.plain().group());
            }
        }
        return Math.max(start, end);
    }

    private static String power(String picture, int exponent, NumberSymbols signs) {
        String sign = exponent < 0 ? signs.minus() : picture.charAt(1) == '+' ? "+" : "";
        int digits = picture.length() - picture.indexOf('0');
        return picture.charAt(0) + sign + zeroPadded(Integer.toString(Math.abs(exponent)), digits);
    }
}
