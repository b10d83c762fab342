package org.gridwork.core.sort;

import java.text.CollationElementIterator;
import java.text.Normalizer;
import java.text.RuleBasedCollator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The first-level weight of each Latin character under one collator. Most texts differ in a base letter, and then this
 * table gives the collator's answer without its cost.
 */
final class LatinWeights {
    private static final int SIZE = 0x250;
    private static final Pattern RULE = Pattern.compile("([<;,=&])((?:'.'|[^<;,=&])+)", Pattern.DOTALL);

    /** 0 for a character that has no weight, or several. */
    private final int[] weights = new int[SIZE];
    /** Pairs of weights that may count as one letter, as "ch" does in Czech. */
    private final Set<List<Integer>> contractions = new HashSet<>();

    private final boolean[] contracts = new boolean[SIZE];

    /** {@code folding} is what happens to text before the collator sees it. */
    LatinWeights(RuleBasedCollator collator, UnaryOperator<String> folding) {
        for (int c = 0; c < SIZE; c++) {
            weights[c] = onlyWeight(collator, folding.apply(Character.toString(c)));
        }
        RULE.matcher(collator.getRules())
                .results()
                .filter(rule -> !rule.group(1).equals("&"))
                .forEach(rule -> {
                    String letters = Normalizer.normalize(rule.group(2).replaceAll("['\\s]", ""), Normalizer.Form.NFD);
                    if (letters.length() > 1 && letters.charAt(0) < SIZE && letters.charAt(1) < SIZE) {
                        contractions.add(List.of(weights[letters.charAt(0)], weights[letters.charAt(1)]));
                    }
                });
        for (int c = 0; c < SIZE; c++) {
            int weight = weights[c];
            contracts[c] = contractions.stream().anyMatch(pair -> pair.get(0) == weight);
        }
    }

    private static int onlyWeight(RuleBasedCollator collator, String text) {
        CollationElementIterator elements = collator.getCollationElementIterator(text);
        int weight = CollationElementIterator.primaryOrder(elements.next());
        for (int next = elements.next(); next != CollationElementIterator.NULLORDER; next = elements.next()) {
            weight = CollationElementIterator.primaryOrder(next) == 0 ? weight : 0;
        }
        return weight;
    }

    /** The order of two texts without trailing spaces, or 0 if only the collator can tell. */
    int compare(String a, String b) {
        for (int i = 0; ; i++) {
            int x = weightAt(a, i);
            int y = weightAt(b, i);
            if (x == 0 || y == 0 || (x < 0 && y < 0)) {
                return 0;
            }
            if (x != y) {
                return x < y ? -1 : 1;
            }
        }
    }

    /** Negative at the end of the text; 0 if the weight is not known, or may depend on what follows. */
    private int weightAt(String text, int index) {
        if (index >= text.length()) {
            return -1;
        }
        char c = text.charAt(index);
        char next = index + 1 < text.length() ? text.charAt(index + 1) : ' ';
        return c >= SIZE || next >= SIZE || (contracts[c] && mayJoin(c, next)) ? 0 : weights[c];
    }

    /** A letter with an accent decomposes, and its base may join the letter before it. */
    private boolean mayJoin(char c, char next) {
        return next >= 0x80 || contractions.contains(List.of(weights[c], weights[next]));
    }
}
