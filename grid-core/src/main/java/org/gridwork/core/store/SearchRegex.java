package org.gridwork.core.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.gridwork.core.text.Spellings;

/**
 * Writes the regular expression that finds a folded text in one that is not. It is all ASCII, has no character of the
 * user's but as a number, and uses only what every engine has: classes, alternatives and {@code *} of a class.
 */
final class SearchRegex {
    /** Each way to read overlapping ligatures is written out, so a chain of them must end. */
    private static final int MAX_CHAIN = 5;

    /** Characters that stand for the letters from one place up to another. */
    private record Span(int from, int to, BitSet characters) {}

    private final Spellings spellings;
    private final SearchPiece piece;
    private final int[] letters;
    private final IntFunction<String> escape;
    private final BitSet ignored;
    private final List<Span> ligatures = new ArrayList<>();

    /** The places between two letters that some ligature joins. */
    private final BitSet joined = new BitSet();

    private boolean complete = true;

    /** {@code escape} writes a code point as the engine wants it. */
    SearchRegex(Spellings spellings, SearchPiece piece, IntFunction<String> escape) {
        this.piece = piece;
        this.spellings = spellings;
        this.escape = escape;
        letters = piece.folded().codePoints().toArray();
        ignored = spellings.ignored();
        // The lowest code points are the most common: ß and æ before ﬆ and ⅲ.
        spellings.ligatures().entrySet().stream()
                .sorted(Map.Entry.comparingByValue((a, b) -> a.nextSetBit(0) - b.nextSetBit(0)))
                .forEach(entry -> place(entry.getKey().codePoints().toArray(), entry.getValue()));
    }

    /** False if a chain of ligatures was cut short. */
    boolean isComplete() {
        return complete;
    }

    /** A ligature may reach beyond an end of the search that is open. */
    private void place(int[] parts, BitSet characters) {
        for (int start = 1 - parts.length; start < letters.length; start++) {
            int from = Math.max(0, start);
            int to = Math.min(letters.length, start + parts.length);
            if ((piece.atStart() && start < 0)
                    || (piece.atEnd() && start + parts.length > letters.length)
                    || !Arrays.equals(letters, from, to, parts, from - start, to - start)) {
                continue;
            }
            if (joined.nextClearBit(to) - joined.previousClearBit(from) > MAX_CHAIN) {
                complete = false;
            } else {
                joined.set(from + 1, to);
                ligatures.add(new Span(from, to, characters));
            }
        }
    }

    @Override
    public String toString() {
        StringBuilder regex = new StringBuilder(piece.atStart() ? "^" + margin(new BitSet()) : "");
        for (int from = 0; from < letters.length; from = joined.nextClearBit(from + 1)) {
            regex.append(between(from, joined.nextClearBit(from + 1)));
        }
        return regex.toString();
    }

    /** What folding takes from the ends of a text, but for some marks. */
    private String margin(BitSet kept) {
        BitSet dropped = spellings.of(' ');
        dropped.or(ignored);
        dropped.andNot(kept);
        return oneOf(dropped) + "*";
    }

    private String between(int from, int to) {
        if (from == to) {
            return "";
        }
        BitSet single = spellings.of(letters[from]);
        List<String> ways = new ArrayList<>();
        for (Span span : ligatures) {
            if (span.from() == from && span.to() == from + 1) {
                single.or(span.characters());
            } else if (span.from() == from) {
                ways.add(oneOf(span.characters()) + after(span.to() - 1) + between(span.to(), to));
            }
        }
        List<String> forms = new ArrayList<>(List.of(oneOf(single)));
        for (List<BitSet> parts : spellings.inParts(letters[from])) {
            forms.add(inParts(parts));
        }
        ways.add(0, either(forms) + after(from) + between(from + 1, to));
        return either(ways);
    }

    /** Other accents may come between a letter and its mark. */
    private String inParts(List<BitSet> parts) {
        BitSet others = (BitSet) ignored.clone();
        parts.forEach(others::andNot);
        return parts.stream().map(this::oneOf).collect(Collectors.joining(oneOf(others) + "*"));
    }

    /** What may follow a letter and leave it as it is. */
    private String after(int index) {
        BitSet changing = spellings.changing(letters[index]);
        BitSet skipped = (BitSet) ignored.clone();
        skipped.andNot(changing);
        if (letters[index] == ' ') {
            skipped.or(spellings.of(' '));
        }
        if (index < letters.length - 1) {
            return oneOf(skipped) + "*";
        } else if (piece.atEnd()) {
            return margin(changing) + "$";
        } else if (changing.isEmpty()) {
            return "";
        }
        changing.or(ignored);
        return oneOf(skipped) + "*(?:[^" + ranges(changing) + "]|$)";
    }

    private static String either(List<String> ways) {
        return ways.size() == 1 ? ways.get(0) : "(?:" + String.join("|", ways) + ")";
    }

    private String oneOf(BitSet characters) {
        return "[" + ranges(characters) + "]";
    }

    private String ranges(BitSet characters) {
        StringBuilder ranges = new StringBuilder();
        for (int first = characters.nextSetBit(0); first >= 0; ) {
            int last = characters.nextClearBit(first) - 1;
            ranges.append(escape.apply(first)).append(last > first ? "-" + escape.apply(last) : "");
            first = characters.nextSetBit(last + 1);
        }
        return ranges.toString();
    }
}
