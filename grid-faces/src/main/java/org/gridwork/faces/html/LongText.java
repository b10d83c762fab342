package org.gridwork.faces.html;

import org.gridwork.core.Internal;

/** Tells the stylesheet how much room a text needs. A crowded table would shrink its column to the longest word. */
@Internal
public final class LongText {
    public static final String ATTRIBUTE = "data-gw-long";
    private static final int PHRASE = 40;
    private static final int SENTENCE = 100;
    private static final int PARAGRAPH = 200;
    private static final int LINE = 50;
    private static final int FEWEST_LINES = 3;
    private static final int MOST_LINES = 10;

    private LongText() {}

    /** The attribute's value; empty for a short text. */
    public static String size(String text) {
        int length = text.length();
        return length <= PHRASE ? "" : length <= SENTENCE ? "phrase" : length <= PARAGRAPH ? "sentence" : "paragraph";
    }

    /** Whether an editor of one line would hide most of it. */
    public static boolean needsLines(String text) {
        return text.length() > SENTENCE;
    }

    /** How many lines its editor shows. */
    public static int lines(String text) {
        int lines = text.lines().mapToInt(line -> line.length() / LINE + 1).sum();
        return Math.max(FEWEST_LINES, Math.min(MOST_LINES, lines));
    }
}
