package org.gridwork.core.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.gridwork.core.memo.Memo;
import org.jspecify.annotations.Nullable;

/**
 * A .NET composite format string for one value, such as <code>Total: {0,12:N2}</code>. Immutable; parse it once and
 * share it.
 *
 * <p>Numbers take the standard formats {@code C D E F G N P R X} and custom pictures; dates and times take the standard
 * and custom date formats. Any other value ignores the part after the colon.
 */
public final class FormatString {
    /** <code>{0}</code>: the value as the locale usually writes it. */
    public static final FormatString GENERAL =
            new FormatString(List.of("", ""), List.of(new Hole(0, new ValueFormat(""))));

    private static final int MAX_WIDTH = 9999;
    private static final Memo<FormatString> PARSED = new Memo<>(FormatString::read);
    private static final Pattern HOLE = Pattern.compile("\\{0++ *+(?:, *+(-?\\d{1,9}+) *+)?(?::([^{}]*+))?}");

    /** One more than there are holes: the text before each, then the text after the last. */
    private final List<String> literals;

    private final List<Hole> holes;

    private record Hole(int width, ValueFormat format) {}

    private FormatString(List<String> literals, List<Hole> holes) {
        this.literals = List.copyOf(literals);
        this.holes = List.copyOf(holes);
    }

    /**
     * Parses a format string. Empty text gives {@link #GENERAL}.
     *
     * @throws IllegalArgumentException with the position, if a brace is unmatched or an index is not 0
     */
    public static FormatString parse(String text) {
        return text.isEmpty() || text.equals("{0}") ? GENERAL : PARSED.of(text);
    }

    private static FormatString read(String text) {
        List<String> literals = new ArrayList<>();
        List<Hole> holes = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        Matcher hole = HOLE.matcher(text);
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c != '{' && c != '}') {
                literal.append(c);
                at++;
            } else if (at + 1 < text.length() && text.charAt(at + 1) == c) {
                literal.append(c);
                at += 2;
            } else if (hole.region(at, text.length()).lookingAt()) {
                literals.add(literal.toString());
                literal.setLength(0);
                holes.add(new Hole(width(hole.group(1)), new ValueFormat(Objects.toString(hole.group(2), ""))));
                at = hole.end();
            } else {
                throw new IllegalArgumentException("cannot read '" + text + "' at position " + (at + 1)
                        + ". Valid forms: {0}, {0:format}, {0,width}, {0,width:format}, and {{ or }} for a brace");
            }
        }
        literals.add(literal.toString());
        return new FormatString(literals, holes);
    }

    private static int width(@Nullable String digits) {
        int width = digits == null ? 0 : Integer.parseInt(digits);
        if (Math.abs(width) > MAX_WIDTH) {
            throw new IllegalArgumentException("the width " + width + " is not within ±" + MAX_WIDTH);
        }
        return width;
    }

    /**
     * Formats a value. Null gives empty text, without the format's own words. In {@link Locale#ROOT}, a date with no
     * format of its own is written as ISO 8601.
     *
     * @throws IllegalArgumentException if the format does not suit the value, as {@code X} does not suit 1.5
     */
    public String format(@Nullable Object value, Locale locale) {
        return format(value, locale, UnaryOperator.identity());
    }

    /** Formats a value, and passes its text, but not the format's own words, through {@code encoder}. */
    public String format(@Nullable Object value, Locale locale, UnaryOperator<String> encoder) {
        if (value == null) {
            return "";
        }
        String result = literals.get(0);
        for (int i = 0; i < holes.size(); i++) {
            Hole hole = holes.get(i);
            String text = encoder.apply(pad(hole.format().apply(value, locale), hole.width()));
            result = (result.isEmpty() ? text : result.concat(text)).concat(literals.get(i + 1));
        }
        return result;
    }

    /**
     * Whether the format is the value alone, with no words, width or format of its own.
     *
     * @hidden
     */
    @Internal
    @SuppressWarnings("ReferenceEquality") // parse() gives this one instance for every such format
    public boolean isGeneral() {
        return this == GENERAL;
    }

    /**
     * Whether the format pads with spaces, which a page must then keep.
     *
     * @hidden
     */
    @Internal
    public boolean pads() {
        for (Hole hole : holes) {
            if (hole.width() != 0) {
                return true;
            }
        }
        return false;
    }

    /** The format's own words: those before each hole, then those after the last. */
    List<String> literals() {
        return literals;
    }

    /** For each hole, the part after its colon. */
    List<String> holeFormats() {
        return holes.stream().map(hole -> hole.format().text()).toList();
    }

    private static String pad(String text, int width) {
        int missing = Math.abs(width) - text.length();
        if (missing <= 0) {
            return text;
        }
        return width > 0 ? " ".repeat(missing) + text : text + " ".repeat(missing);
    }
}
