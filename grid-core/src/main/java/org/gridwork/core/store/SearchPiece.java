package org.gridwork.core.store;

import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of a folded search, short enough for one pattern.
 *
 * @param atStart whether a text must start with it
 * @param atEnd whether a text must end with it
 */
record SearchPiece(String folded, boolean atStart, boolean atEnd) {
    int length() {
        return folded.codePointCount(0, folded.length());
    }

    /** The last piece reaches back into the one before it, so that it is as telling as the others. */
    List<SearchPiece> cut(int most) {
        int[] letters = folded.codePoints().toArray();
        int length = Math.min(most, letters.length);
        List<SearchPiece> pieces = new ArrayList<>();
        for (int from = 0; from < letters.length; from += most) {
            int start = Math.min(from, letters.length - length);
            pieces.add(new SearchPiece(
                    new String(letters, start, length).strip(),
                    atStart && start == 0,
                    atEnd && start + length == letters.length));
        }
        return pieces;
    }

    /** A pattern for its letters, with a wildcard at each end that is open. */
    String between(String wildcard, String letters) {
        return (atStart ? "" : wildcard) + letters + (atEnd ? "" : wildcard);
    }

    boolean isAnchored() {
        return atStart || atEnd;
    }
}
