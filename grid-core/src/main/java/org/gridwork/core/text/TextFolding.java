package org.gridwork.core.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gridwork.core.Internal;

/**
 * Takes from a text what a search ignores: case, accents, width, and kinds of space, quote, dash and digit. A letter of
 * the locale's own alphabet keeps its accent. Safe to share.
 *
 * @hidden
 */
@Internal
public final class TextFolding {
    private static final Map<Alphabet, TextFolding> BY_ALPHABET = new ConcurrentHashMap<>();
    private static final int MAX_REMEMBERED = 4096;

    private final Map<String, Character> ownLetters;
    private final boolean dotlessI;

    /**
     * What each character folds to, once it has been met, if that is one character whatever comes before it; else 0.
     * Threads that race here write the same.
     */
    private final char[] simple = new char[Character.MAX_VALUE + 1];

    private final Map<Integer, Part[]> others = new ConcurrentHashMap<>();

    /** One unit of what a character decomposes into. */
    private record Part(char unit, boolean accent, boolean combines) {}

    private TextFolding(Alphabet alphabet) {
        ownLetters = alphabet.letters();
        dotlessI = alphabet.hasDotlessI();
    }

    public static TextFolding of(Locale locale) {
        return BY_ALPHABET.computeIfAbsent(Alphabet.of(locale), TextFolding::new);
    }

    /** Equal for texts that a reader of the locale takes for the same. It has single plain spaces, and none at its ends. */
    public String fold(String text) {
        Folded folded = new Folded(text.length());
        for (int i = 0; i < text.length(); i++) {
            char known = simple[text.charAt(i)];
            if (known != 0) {
                folded.add(known);
            } else {
                int point = text.codePointAt(i);
                folded.add(partsOf(point));
                i += Character.charCount(point) - 1;
            }
        }
        return folded.toString();
    }

    private Part[] partsOf(int point) {
        Part[] parts = others.get(point);
        if (parts != null) {
            return parts;
        }
        parts = decomposed(point);
        if (parts.length > 0 && !parts[0].combines() && Character.isBmpCodePoint(point)) {
            Folded alone = new Folded(parts.length);
            alone.add(parts);
            String text = parts.length == 1 ? String.valueOf(parts[0].unit()) : alone.toString();
            if (text.length() == 1 && !Character.isSurrogate((char) point)) {
                simple[point] = text.charAt(0);
                return new Part[] {new Part(text.charAt(0), false, false)};
            }
        }
        if (others.size() > MAX_REMEMBERED) {
            others.clear();
        }
        others.put(point, parts);
        return parts;
    }

    private Part[] decomposed(int point) {
        return Characters.plain(point)
                .codePoints()
                .boxed()
                .<Part>mapMulti((part, parts) -> {
                    boolean accent = Characters.isAccent(part);
                    for (char unit : (accent ? Character.toString(part) : letter(part)).toCharArray()) {
                        parts.accept(new Part(unit, accent, Characters.combines(part)));
                    }
                })
                .toArray(Part[]::new);
    }

    private String letter(int point) {
        String small = dotlessI && (point == 'I' || point == 'ı') ? "ı" : Characters.caseless(point);
        Character own = ownLetters.get(small);
        return own != null ? own.toString() : small.length() == 1 ? Characters.base(small.charAt(0)) : small;
    }

    /** A folded text while it is written. */
    private final class Folded {
        private char[] units;
        private int length;
        private boolean combining;

        Folded(int capacity) {
            units = new char[capacity];
        }

        void add(char unit) {
            if (unit == ' ' && (length == 0 || units[length - 1] == ' ')) {
                return;
            }
            if (length == units.length) {
                units = Arrays.copyOf(units, 2 * length + 1);
            }
            units[length++] = unit;
        }

        void add(Part[] parts) {
            for (Part part : parts) {
                if (!part.accent()) {
                    add(part.unit());
                    combining |= part.combines();
                } else if (length > 0) {
                    int base = length - 1;
                    while (combining && base > 0 && Characters.combines(units[base])) {
                        base--;
                    }
                    units[base] = accented(units[base], part.unit());
                }
            }
        }

        /** The I of İ and Î has lost its dot to the accent, and is no ı. */
        private char accented(char letter, char accent) {
            return letter == 'ı' ? 'i' : ownLetters.getOrDefault(new String(new char[] {letter, accent}), letter);
        }

        /** Composed, so that か is no part of が, nor 하 of 한. */
        @Override
        public String toString() {
            String text = new String(units, 0, length > 0 && units[length - 1] == ' ' ? length - 1 : length);
            return combining ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
        }
    }
}
