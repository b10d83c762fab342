package org.gridwork.core.text;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a search makes of a character in every language. */
final class Characters {
    private static final String APOSTROPHES = "‘’‚‛‹›′‵`´ʹʻʼʽ׳";
    private static final String QUOTES = "“”„‟«»″‶ʺ〝〞〟״";
    private static final char MINUS = '\u2212';
    private static final char FRACTION_SLASH = '\u2044';
    private static final char TATWEEL = '\u0640';
    private static final char NEXT_LINE = '\u0085';

    /** Letters that Unicode does not decompose, each before what it stands for. The last are Hebrew's final forms. */
    private static final Map<Integer, String> BASES = bases("æae œoe ðd đd ħh łl øo ıi ґг ךכ םמ ןנ ףפ ץצ");

    /** The marks of other scripts are vowels and tones, which make another syllable. */
    private static final Set<UnicodeScript> ACCENTED = EnumSet.of(
            UnicodeScript.INHERITED,
            UnicodeScript.CYRILLIC,
            UnicodeScript.HEBREW,
            UnicodeScript.ARABIC,
            UnicodeScript.SYRIAC);

    /** Japanese voicing, and the stroke that makes ≠ of =. */
    private static final String NO_ACCENTS = "\u3099\u309a\u0338";

    /** The dot under borrowed sounds in Indic scripts, which writers often leave out. */
    private static final String NUKTAS = "\u093c\u09bc\u0a3c\u0abc\u0b3c\u0cbc";

    private Characters() {}

    private static Map<Integer, String> bases(String table) {
        Map<Integer, String> bases = new HashMap<>();
        for (String entry : table.split(" ", -1)) {
            bases.put(entry.codePointAt(0), entry.substring(1));
        }
        return Map.copyOf(bases);
    }

    /** Decomposed, at its ordinary width, and with one kind of space, quote, dash and digit. Case and accents remain. */
    static String plain(int point) {
        String itself = Character.toString(point);
        String parts = Normalizer.normalize(itself, Normalizer.Form.NFKD);
        // An accent that stands by itself, such as ¨, decomposes into a space and a mark.
        if (QUOTES.indexOf(point) >= 0
                || (parts.startsWith(" ") && Character.getType(point) == Character.MODIFIER_SYMBOL)) {
            parts = Normalizer.normalize(itself, Normalizer.Form.NFD);
        }
        StringBuilder plain = new StringBuilder();
        parts.codePoints().filter(part -> !isIgnored(part)).forEach(part -> plain.appendCodePoint(ofItsKind(part)));
        return plain.toString();
    }

    private static boolean isIgnored(int point) {
        return isInvisible(point) || point == TATWEEL || (Character.isISOControl(point) && !isSpace(point));
    }

    private static int ofItsKind(int point) {
        if (isSpace(point)) {
            return ' ';
        } else if (Character.isDigit(point)) {
            return '0' + Character.digit(point, 10);
        } else if (point == MINUS || Character.getType(point) == Character.DASH_PUNCTUATION) {
            return '-';
        } else if (APOSTROPHES.indexOf(point) >= 0) {
            return '\'';
        }
        return QUOTES.indexOf(point) >= 0 ? '"' : point == FRACTION_SLASH ? '/' : point;
    }

    /** By way of the capital, so that ß is ss and ς is σ. */
    static String caseless(int point) {
        return Character.toString(Character.toLowerCase(point))
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** What a small letter is where it is none of its own. */
    static String base(int letter) {
        return BASES.getOrDefault(letter, Character.toString(letter));
    }

    static boolean isSpace(int point) {
        return Character.isWhitespace(point) || Character.isSpaceChar(point) || point == NEXT_LINE;
    }

    static boolean isInvisible(int point) {
        return Character.getType(point) == Character.FORMAT;
    }

    static boolean isAccent(int point) {
        return isMark(point)
                && NO_ACCENTS.indexOf(point) < 0
                && (ACCENTED.contains(UnicodeScript.of(point)) || NUKTAS.indexOf(point) >= 0);
    }

    /** Whether it may form one character with what is before it, as a mark or a part of a Hangul syllable does. */
    static boolean combines(int point) {
        return isMark(point) || (point >= 0x1160 && point <= 0x11ff);
    }

    private static boolean isMark(int point) {
        int type = Character.getType(point);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }
}
