package org.gridwork.core.filter;

import java.util.ArrayList;
import java.util.List;
import org.gridwork.core.Internal;

/**
 * A LIKE pattern, as the literal pieces between its wildcards. Each piece is taken at its first place, so matching
 * never goes back.
 *
 * @hidden
 */
@Internal
public record LikePattern(List<String> pieces) {

    /** {@code *} and {@code %} are wildcards, and brackets make one character literal. */
    public static LikePattern parse(String pattern) {
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (c == '*' || c == '%') {
                pieces.add(piece.toString());
                piece.setLength(0);
            } else if (c != '[') {
                piece.append(c);
            } else if (pattern.startsWith("]", at + 2)) {
                piece.append(pattern.charAt(at + 1));
                at += 2;
            } else {
                throw new IllegalArgumentException(
                        "in the pattern '" + pattern + "', brackets must hold one character, as in [*] or [[],");
            }
        }
        pieces.add(piece.toString().stripTrailing());
        return new LikePattern(List.copyOf(pieces));
    }

    /** Trailing spaces are ignored, as in every comparison. */
    boolean matches(String whole) {
        String text = whole.stripTrailing();
        String first = pieces.get(0);
        String last = pieces.get(pieces.size() - 1);
        if (pieces.size() == 1) {
            return text.equals(first);
        }
        int at = text.startsWith(first) ? first.length() : -1;
        for (int i = 1; i < pieces.size() - 1 && at >= 0; i++) {
            int found = text.indexOf(pieces.get(i), at);
            at = found < 0 ? -1 : found + pieces.get(i).length();
        }
        return at >= 0 && at <= text.length() - last.length() && text.endsWith(last);
    }
}
