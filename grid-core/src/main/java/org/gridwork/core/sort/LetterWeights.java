package org.gridwork.core.sort;

import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.text.RuleBasedCollator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first-level weights of letters under one collator, which is asked once about each. Most texts differ in a base
 * letter, and then this gives the collator's answer without its time and memory. Safe to share.
 */
final class LetterWeights {
    private static final Pattern RULE = Pattern.compile("([<;,=&])((?:'.'|[^<;,=&])+)", Pattern.DOTALL);
    private static final int MAX_GROUPS = 16_384;
    private static final int MAX_GROUP_LENGTH = 16;

    /** Stands for every mark, and for either half of a surrogate pair. */
    private static final char MARK = '\u0300';

    /** Its small form depends on whether it ends a word. */
    private static final char SIGMA = 'Σ';

    /** Follows the last weight of a text. */
    private static final char END = 0;

    /**
     * @param first what its decomposition starts with
     * @param joiners the characters that may change its weights by following it, as h does for c in Czech
     * @param mayEnd whether the collator may weigh nothing after it
     */
    private record Letter(String weights, char first, String joiners, boolean mayEnd) {}

    private final RuleBasedCollator collator;
    private final UnaryOperator<String> folding;
    private final boolean foldsCase;
    private final Map<Character, String> joiners = new HashMap<>();

    /** Filled as characters are met. Threads that race here write equal records. */
    private final @Nullable Letter[] letters = new Letter[Character.MAX_VALUE + 1];

    /** The weights of characters that the collator must see together. */
    private final Map<String, String> groups = new ConcurrentHashMap<>();

    /** {@code folding} is what happens to text before the collator sees it. */
    LetterWeights(RuleBasedCollator collator, UnaryOperator<String> folding) {
        this.collator = (RuleBasedCollator) collator.clone();
        this.folding = folding;
        foldsCase = !folding.apply("A").equals("A");
        RULE.matcher(collator.getRules())
                .results()
                .filter(rule -> !rule.group(1).equals("&"))
                .map(rule -> decomposed(rule.group(2))
                        .chars()
                        .filter(c -> c > ' ' && c != '\'')
                        .toArray())
                .forEach(entry -> {
                    for (int i = 1; i < entry.length; i++) {
                        join(kind((char) entry[i - 1]), kind((char) entry[i]));
                    }
                });
        // Marks change places with each other, and in Turkish and Lithuanian they change the small form of I and J.
        for (char before : new char[] {MARK, 'i', 'ı', 'j'}) {
            join(before, MARK);
        }
        // Thai is sorted by the consonant that is written after these vowels.
        if (collator.getRules().contains("เ")) {
            for (char vowel = 'เ'; vowel <= 'ไ'; vowel++) {
                for (char consonant = 'ก'; consonant <= 'ฮ'; consonant++) {
                    join(vowel, consonant);
                }
            }
        }
    }

    private void join(char before, char after) {
        joiners.merge(before, String.valueOf(after), (known, more) -> known.contains(more) ? known : known + more);
    }

    private static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }

    private static char kind(char c) {
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.SURROGATE -> MARK;
            default -> c;
        };
    }

    private Letter letter(char c) {
        Letter letter = letters[c];
        if (letter == null) {
            String parts = decomposed(folding.apply(String.valueOf(c)));
            letter = new Letter(
                    weigh(String.valueOf(c)),
                    kind(parts.charAt(0)),
                    joiners.getOrDefault(kind(parts.charAt(parts.length() - 1)), ""),
                    parts.chars().anyMatch(part -> isLast(Character.toString(part))));
            letters[c] = letter;
        }
        return letter;
    }

    private String weigh(String text) {
        return isLast(text) ? firstLevel(text) + END : firstLevel(text);
    }

    /** The JDK stops at U+FFFF, and at a mark that its rules know only as a part of some letter. */
    private boolean isLast(String text) {
        return firstLevel(text).equals(firstLevel(text + "0"));
    }

    /** A collation key starts with these weights. */
    private String firstLevel(String text) {
        String key = ByteBuffer.wrap(
                        collator.getCollationKey(folding.apply(text)).toByteArray())
                .asCharBuffer()
                .toString();
        return key.substring(0, key.indexOf(END));
    }

    /** A text of the same order that {@link #compare} takes. It is the text itself, unless a Σ in it is hard to tell. */
    String comparable(String text) {
        for (int at = foldsCase ? text.indexOf(SIGMA) : -1; at >= 0; at = text.indexOf(SIGMA, at + 1)) {
            if (!isInnerSigma(text, at) && !isFinalSigma(text, at)) {
                return folding.apply(text);
            }
        }
        return text;
    }

    private static boolean isInnerSigma(String text, int at) {
        return at == 0 || text.charAt(at - 1) == ' ' || (at + 1 < text.length() && isGreek(text.charAt(at + 1)));
    }

    private static boolean isFinalSigma(String text, int at) {
        int next = at + 1;
        while (next < text.length() && text.charAt(next) > ' ' && text.charAt(next) < 'A') {
            next++;
        }
        return isGreek(text.charAt(at - 1)) && (next == text.length() || text.charAt(next) == ' ');
    }

    private static boolean isGreek(char c) {
        return c >= 'Έ' && c <= 'ώ' && Character.isLetter(c);
    }

    /** The order of two {@link #comparable} texts, or 0 if only the collator can tell. */
    int compare(String a, String b) {
        int start = 0;
        int shorter = Math.min(a.length(), b.length());
        while (start < shorter
                && a.charAt(start) == b.charAt(start)
                && !letter(a.charAt(start)).mayEnd()) {
            start++;
        }
        while (start > 0 && (joins(a, start) || joins(b, start) || a.charAt(start - 1) == SIGMA)) {
            start--;
        }
        Reader first = new Reader(a, start);
        Reader second = new Reader(b, start);
        while (true) {
            int x = first.next();
            int y = second.next();
            if (x != y || x == END) {
                return Integer.compare(x, y);
            }
        }
    }

    /** Whether the collator must see a character together with the one before it. */
    private boolean joins(String text, int index) {
        if (index >= text.length()) {
            return false;
        }
        String possible = letter(text.charAt(index - 1)).joiners();
        return !possible.isEmpty()
                && possible.indexOf(letter(text.charAt(index)).first()) >= 0;
    }

    private String weightsOf(String text, int from, int to) {
        if (to - from == 1) {
            char c = text.charAt(from);
            return letter(c == SIGMA && foldsCase && !isInnerSigma(text, from) ? 'ς' : c)
                    .weights();
        }
        if (groups.size() > MAX_GROUPS) {
            groups.clear();
        }
        String group = text.substring(from, to);
        return group.length() > MAX_GROUP_LENGTH ? weigh(group) : groups.computeIfAbsent(group, this::weigh);
    }

    /** Gives a text's weights one by one. */
    private final class Reader {
        private final String text;
        private int index;
        private String weights = "";
        private int given;

        Reader(String text, int index) {
            this.text = text;
            this.index = index;
        }

        int next() {
            while (given == weights.length()) {
                if (index == text.length()) {
                    return END;
                }
                int from = index++;
                while (joins(text, index)) {
                    index++;
                }
                weights = weightsOf(text, from, index);
                given = 0;
            }
            return weights.charAt(given++);
        }
    }
}
