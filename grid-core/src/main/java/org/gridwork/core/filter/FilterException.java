package org.gridwork.core.filter;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.gridwork.core.Internal;

/** A filter cannot be read or applied. The message is fit to show to the user who typed it. */
public final class FilterException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int position;

    FilterException(String cause, int position, String advice) {
        super(cause + (position > 0 ? " at " + position : "") + (advice.isEmpty() ? "" : "; " + advice));
        this.position = position;
    }

    FilterException(String cause, int position) {
        this(cause, position, "");
    }

    /**
     * For a filter that a source cannot run, whatever its rows.
     *
     * @hidden
     */
    @Internal
    public static FilterException refused(String cause) {
        return new FilterException(cause, 0);
    }

    /**
     * The error for a filter that failed while a database ran it.
     *
     * @hidden
     */
    @Internal
    public static FilterException inDatabase(Throwable cause) {
        FilterException failure =
                new FilterException("the database cannot compute it for some row, as when it divides by zero", 0);
        failure.initCause(cause);
        return failure;
    }

    /** Where in the text the fault is, from 1; 0 for a filter that was built in Java. */
    public int position() {
        return position;
    }

    /** The error for a name that is none of the valid ones, with the nearest of them. */
    static FilterException unknown(String kind, String name, int position, Collection<String> valid) {
        String advice = valid.stream()
                .filter(known -> distance(known, name) <= Math.max(1, known.length() / 3))
                .min(Comparator.comparingInt(known -> distance(known, name)))
                .map(known -> "did you mean '" + known + "'?")
                .orElse(valid.isEmpty() ? "" : "valid choices: " + String.join(", ", valid));
        return new FilterException("no " + kind + " '" + name + "'", position, advice);
    }

    /** The edits between two words, ignoring case. Swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                d[i][j] = Math.min(
                        Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                        d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
