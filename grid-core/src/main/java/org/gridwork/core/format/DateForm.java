package org.gridwork.core.format;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A way to write a date or a piece of one. It is matched against {@link #folded} text in every way that fits. */
@FunctionalInterface
interface DateForm {
    DateForm NOTHING = (text, at, fields, rest) -> rest.match(at, fields);

    /** What follows a form. */
    @FunctionalInterface
    interface Rest {
        void match(int at, TypedFields fields);
    }

    /** Calls {@code rest} once for each way in which the text from {@code at} begins with this form. */
    void match(String text, int at, TypedFields fields, Rest rest);

    /** Each way in which the whole text has this form. */
    default Set<TypedFields> readings(String text) {
        Set<TypedFields> readings = new LinkedHashSet<>();
        match(text, 0, TypedFields.NONE, (at, fields) -> {
            if (at == text.length()) {
                readings.add(fields);
            }
        });
        return readings;
    }

    /** Text without its differences of case, accents, width, digits and spaces. */
    static String folded(String text) {
        StringBuilder out = new StringBuilder();
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replace('\u2212', '-')
                .replace('\u2019', '\'');
        for (int c : decomposed.codePoints().toArray()) {
            boolean accent = c >= 0x300 && c <= 0x36f;
            if (Character.isWhitespace(c)) {
                out.append(out.isEmpty() || out.charAt(out.length() - 1) == ' ' ? "" : " ");
            } else if (Character.isDigit(c)) {
                out.append(Character.digit(c, 10));
            } else if (!accent && Character.getType(c) != Character.FORMAT) {
                out.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c)));
            }
        }
        return out.toString().stripTrailing();
    }

    /** A word as {@link #words} and {@link #named} take it. */
    static String word(String text) {
        return folded(text).replace(" ", "");
    }

    static DateForm sequence(DateForm... forms) {
        return Stream.of(forms).reduce(NOTHING, DateForm::then);
    }

    default DateForm then(DateForm next) {
        return (text, at, fields, rest) -> match(text, at, fields, (end, more) -> next.match(text, end, more, rest));
    }

    static DateForm either(DateForm... forms) {
        return (text, at, fields, rest) -> {
            for (DateForm form : forms) {
                form.match(text, at, fields, rest);
            }
        };
    }

    static DateForm optional(DateForm... forms) {
        return either(sequence(forms), NOTHING);
    }

    /** Takes no text. A field that a text has twice must be the same both times. */
    static DateForm setting(DateField field, int number) {
        return (text, at, fields, rest) -> {
            if (fields.get(field, number) == number) {
                rest.match(at, fields.with(field, number));
            }
        };
    }

    /** Any one of these, with spaces anywhere. */
    static DateForm words(String... words) {
        Set<String> distinct = new LinkedHashSet<>(List.of(words));
        return (text, at, fields, rest) -> {
            for (String word : distinct) {
                int end = endOf(word, text, at);
                if (end >= 0) {
                    rest.match(end, fields);
                }
            }
        };
    }

    /** A name, which gives a field one of the numbers that have it. */
    static DateForm named(DateField field, Map<String, Set<Integer>> names) {
        return (text, at, fields, rest) -> names.forEach((name, numbers) -> {
            int end = endOf(name, text, at);
            if (end >= 0) {
                numbers.forEach(number -> setting(field, number).match(text, end, fields, rest));
            }
        });
    }

    /**
     * From {@code min} to {@code max} digits.
     *
     * @param whole whether no other digit may touch them
     * @param meaning gives a form that takes no text
     */
    static DateForm digits(int min, int max, boolean whole, Function<String, DateForm> meaning) {
        return (text, at, fields, rest) -> {
            int start = afterSpace(text, at);
            for (int end = start + 1; end - start <= max && isDigit(text, end - 1); end++) {
                if (end - start >= min && !(whole && (isDigit(text, start - 1) || isDigit(text, end)))) {
                    meaning.apply(text.substring(start, end)).match(text, end, fields, rest);
                }
            }
        };
    }

    static DateForm number(DateField field, int min, int max) {
        return digits(min, max, true, digits -> setting(field, Integer.parseInt(digits)));
    }

    /** What a regular expression finds; {@code meaning} gives a form that takes no text. */
    static DateForm matching(Pattern pattern, Function<MatchResult, DateForm> meaning) {
        return (text, at, fields, rest) -> {
            Matcher found = pattern.matcher(text).region(afterSpace(text, at), text.length());
            if (found.lookingAt()) {
                meaning.apply(found).match(text, found.end(), fields, rest);
            }
        };
    }

    private static int endOf(String word, String text, int start) {
        int at = start;
        for (int i = 0; i < word.length(); i++) {
            at = afterSpace(text, at);
            if (at == text.length() || text.charAt(at++) != word.charAt(i)) {
                return -1;
            }
        }
        return at;
    }

    private static int afterSpace(String text, int at) {
        return text.startsWith(" ", at) ? at + 1 : at;
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && Character.isDigit(text.charAt(at));
    }
}
