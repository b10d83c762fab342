package org.gridwork.core.text;

import org.gridwork.core.Internal;

/**
 * Which characters reach a page. Those that XML forbids are left out, since one would spoil a whole partial response.
 *
 * @hidden
 */
@Internal
public final class PageCharacters {
    private PageCharacters() {}

    /** A surrogate counts as one that has lost its other half. */
    public static boolean isKept(int codePoint) {
        return codePoint < ' '
                ? codePoint == '\n' || codePoint == '\t' || codePoint == '\r'
                : Character.getType(codePoint) != Character.SURROGATE && codePoint != 0xfffe && codePoint != 0xffff;
    }

    /** The text as a page has it. */
    public static String kept(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isKept(text.charAt(i))) {
                return text.codePoints()
                        .filter(PageCharacters::isKept)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString();
            }
        }
        return text;
    }
}
