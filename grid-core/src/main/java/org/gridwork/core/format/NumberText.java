package org.gridwork.core.format;

import java.util.regex.Pattern;

/** Gives one spelling to what looks alike in a number's text, whichever keyboard it came from. */
final class NumberText {
    private static final String VARIANTS = "\u2212\u2010\u2011\u2012\u2013\u2019\u066a\u0609\uffe0\uffe1\uffe5\uffe6";
    private static final String USUAL = "-----'%\u2030\u00a2\u00a3\u00a5\u20a9";
    private static final Pattern IDLE_SPACE = Pattern.compile("(?<![\\d.,']) | (?![\\d.,'])");

    private NumberText() {}

    /** In lower case, with the digits 0 to 9, single spaces, and no invisible marks or outer spaces. */
    static String plain(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .map(NumberText::plain)
                .forEach(c -> {
                    if (c != ' ' || (!out.isEmpty() && out.charAt(out.length() - 1) != ' ')) {
                        out.appendCodePoint(c);
                    }
                });
        return out.toString().strip();
    }

    /** Compatibility forms in general stay, since 5² is not 52. */
    static int plain(int c) {
        if (Character.isDigit(c)) {
            return '0' + Character.digit(c, 10);
        } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            return ' ';
        } else if (c >= '\uff01' && c <= '\uff5e') {
            return Character.toLowerCase(c - '\uff01' + '!');
        }
        int variant = VARIANTS.indexOf(c);
        return variant < 0 ? Character.toLowerCase(c) : USUAL.charAt(variant);
    }

    /** Equal for texts that differ only in spelling, and in spaces that part no digits. */
    static String key(String text) {
        String plain = plain(text);
        return plain.indexOf(' ') < 0 ? plain : IDLE_SPACE.matcher(plain).replaceAll("");
    }
}
