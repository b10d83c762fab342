package org.gridwork.core.export;

import java.util.HexFormat;

/** Text as ECMA-376 stores it (ST_Xstring): what XML cannot carry is written as {@code _xHHHH_}. */
final class XlsxText {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private XlsxText() {}

    /** Whether a reader may drop some of the text's white space, unless it is marked or escaped. */
    static boolean hasLooseSpace(String text) {
        return text.startsWith(" ")
                || text.endsWith(" ")
                || text.indexOf('\n') >= 0
                || text.indexOf('\t') >= 0
                || text.contains("  ");
    }

    /** The text with its escapes, which take in white space too if {@code spaces} is set. */
    static String escaped(String text, boolean spaces) {
        StringBuilder out = null;
        int copied = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean escape = (c == ' ' || c == '\t' || c == '\n') ? spaces : needsEscape(text, at);
            if (escape) {
                out = out == null ? new StringBuilder() : out;
                out.append(text, copied, at)
                        .append("_x")
                        .append(HEX.toHexDigits(c))
                        .append('_');
                copied = at + 1;
            }
        }
        return out == null ? text : out.append(text, copied, text.length()).toString();
    }

    private static boolean needsEscape(String text, int at) {
        char c = text.charAt(at);
        if (Character.isHighSurrogate(c)) {
            return at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1));
        } else if (Character.isLowSurrogate(c)) {
            return at == 0 || !Character.isHighSurrogate(text.charAt(at - 1));
        }
        return c < ' ' || c >= 0xfffe || (c == '_' && startsEscape(text, at));
    }

    /** The closing underscore is not asked for, since the escape of the next character would supply one. */
    private static boolean startsEscape(String text, int at) {
        return at + 6 < text.length()
                && text.charAt(at + 1) == 'x'
                && text.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit);
    }
}
