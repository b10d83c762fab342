package org.gridwork.core.format;

import java.util.ArrayList;
import java.util.List;

/**
 * How a format writes the numbers of one sign: runs of digits, with words around and between them.
 *
 * @param signum the sign of the numbers
 * @param words one more than there are runs: the text before each, then the text after the last
 * @param runs each in a spreadsheet's terms, such as {@code #,##0.00}
 * @param percents how many percent signs among the words multiply the number
 * @param shift the power of ten by which the digits are greater than the number
 */
record NumberForm(int signum, List<String> words, List<String> runs, int percents, int shift, Separators separators) {
    /** The run of as many digits as the number has. */
    static final String GENERAL = "General";

    static final String HEXADECIMAL = "X";

    static NumberForm of(int signum, String prefix, String run, String suffix, int shift, Separators separators) {
        return new NumberForm(signum, List.of(prefix, suffix), List.of(run), shift == 2 ? 1 : 0, shift, separators);
    }

    /** A run of whole places, such as {@code ##0}, with a comma that turns grouping on. */
    static String grouped(String places) {
        String padded = "#".repeat(Math.max(0, 4 - places.length())) + places;
        return padded.substring(0, padded.length() - 3) + "," + padded.substring(padded.length() - 3);
    }

    /** The same form between further words. */
    NumberForm between(String before, String after) {
        List<String> all = new ArrayList<>(words);
        all.set(0, before + all.get(0));
        all.set(runs.size(), all.get(runs.size()) + after);
        return new NumberForm(signum, List.copyOf(all), runs, percents, shift, separators);
    }

    String prefix() {
        return words.get(0);
    }

    String suffix() {
        return runs.isEmpty() ? "" : words.get(runs.size());
    }

    /** The words that part the digits, as in a telephone number. */
    List<String> innerWords() {
        return runs.isEmpty() ? List.of() : words.subList(1, runs.size());
    }

    boolean isHexadecimal() {
        return runs.contains(HEXADECIMAL);
    }

    /** Whether nothing stands around the digits. */
    boolean isBare() {
        return NumberText.plain(prefix() + suffix()).isEmpty();
    }
}
