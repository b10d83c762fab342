package org.gridwork.core.sort;

import java.text.CollationKey;
import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The order of text in a locale. Trailing spaces are ignored; accents decide only between otherwise equal
 * texts. One instance serves one thread.
 */
final class TextOrder {
    /**
     * The JDK ignores spaces and hyphens, which puts "Lamb" before "La maison". This gives them a place, and puts
     * punctuation in Unicode's default order.
     */
    private static final String PUNCTUATION =
            " _-\u2010\u2011\u2013\u2014,;:!¡?¿.'\u2018\u2019\"«»()[]{}§¶@*/\\&#%`´^°©®+±÷×<=>|~¢$£¥€";

    /** Letters that Unicode does not decompose, and that the JDK would put after Z; each follows its base. */
    private static final List<String> STROKED = List.of("oø", "dđ", "lł", "hħ", "tŧ");

    /** By the JDK's rules, of which it has a few dozen, however many locales are asked for. */
    private static final Map<String, Collator> TAILORED = new ConcurrentHashMap<>();

    private static final Map<List<Object>, LetterWeights> WEIGHTS = new ConcurrentHashMap<>();

    private static final int MAX_REMEMBERED = 4096;

    private final Collator collator;
    private final UnaryOperator<String> folding;
    private final @Nullable LetterWeights weights;
    private final Map<String, CollationKey> keys = new HashMap<>();

    /**
     * A text that is compared by its letters' weights, and by a collation key only if those do not decide. It keeps no
     * such key, since a million of them would fill the heap.
     */
    final class Key implements Comparable<Key> {
        private final String text;

        private Key(String text) {
            this.text = text;
        }

        CollationKey full() {
            return collationKey(text);
        }

        @Override
        public int compareTo(Key other) {
            int quick = weights == null ? 0 : weights.compare(text, other.text);
            return quick != 0 || text.equals(other.text) ? quick : full().compareTo(other.full());
        }
    }

    TextOrder(Locale locale, boolean caseSensitive) {
        // The JDK files its Norwegian rules under "no" alone.
        boolean norwegian =
                locale.getLanguage().equals("nb") || locale.getLanguage().equals("nn");
        Collator base = Collator.getInstance(norwegian ? Locale.forLanguageTag("no") : locale);
        collator = base instanceof RuleBasedCollator ruled
                ? (Collator) TAILORED.computeIfAbsent(ruled.getRules(), TextOrder::tailored)
                        .clone()
                : base;
        collator.setStrength(caseSensitive ? Collator.TERTIARY : Collator.SECONDARY);
        collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        // Lower case also covers the scripts for which the locale has no rules.
        folding = caseSensitive ? UnaryOperator.identity() : text -> text.toLowerCase(locale);
        weights = base instanceof RuleBasedCollator ruled
                ? WEIGHTS.computeIfAbsent(
                        List.of(ruled.getRules(), folding.apply("I\u00cc")),
                        same -> new LetterWeights((RuleBasedCollator) collator, folding))
                : null;
    }

    private static Collator tailored(String base) {
        StringBuilder rules = new StringBuilder(base).append("&'_'<' '='\u00a0'&'\u00a0'");
        PUNCTUATION
                .chars()
                .skip(1)
                .forEach(c -> rules.append("<'").append((char) c).append('\''));
        for (String pair : STROKED) {
            if (base.indexOf(pair.charAt(1)) < 0) {
                rules.append('&')
                        .append(Character.toUpperCase(pair.charAt(0)))
                        .append(';')
                        .append(pair.charAt(1))
                        .append(',')
                        .append(Character.toUpperCase(pair.charAt(1)));
            }
        }
        try {
            return new RuleBasedCollator(rules.toString());
        } catch (ParseException e) {
            throw new IllegalStateException("The JDK's collation rules cannot be extended", e);
        }
    }

    CollationKey collationKey(String text) {
        if (keys.size() > MAX_REMEMBERED) {
            keys.clear();
        }
        return keys.computeIfAbsent(text, same -> collator.getCollationKey(folding.apply(same)));
    }

    Key keyOf(String text) {
        String stripped = text.stripTrailing();
        return new Key(weights == null ? stripped : weights.comparable(stripped));
    }
}
