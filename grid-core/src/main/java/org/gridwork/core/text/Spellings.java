package org.gridwork.core.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;

/**
 * Folding in reverse: the ways in which a stored text may spell the letters of one search. Sets hold code points, and
 * each is the caller's own.
 *
 * @hidden
 */
@Internal
public final class Spellings {
    private static final Map<TextFolding, Map<String, int[]>> BY_FOLDING = new ConcurrentHashMap<>();

    /** Those that make another letter of some letter. */
    private static final int[] MARKS = IntStream.concat(
                    IntStream.rangeClosed(0x300, 0x36f), IntStream.of(0x653, 0x654, 0x3099, 0x309a, 0xff9e, 0xff9f))
            .toArray();

    /** The marks between these belong to one script each. */
    private static final int FIRST_SCRIPT_MARK = 0x480;

    private static final int LAST_SCRIPT_MARK = 0x1cff;

    private final TextFolding folding;
    private final String folded;
    private final Map<String, int[]> known;
    private final Map<String, int[]> typed;

    public Spellings(SearchText search) {
        folding = TextFolding.of(search.locale());
        folded = search.toString();
        known = BY_FOLDING.computeIfAbsent(folding, same -> byFolded(repertoire()));
        typed = byFolded(search.typed()
                .codePoints()
                .flatMap(point -> IntStream.of(point, Character.toLowerCase(point), Character.toUpperCase(point))));
    }

    /** Ideographs and Hangul syllables fold to themselves. Letters in circles and squares would only swell a pattern. */
    private static IntStream repertoire() {
        return Stream.of(
                        IntStream.range(1, 0x2460),
                        IntStream.range(0x2500, 0x3200),
                        IntStream.range(0xa640, 0xac00),
                        IntStream.range(0xf900, 0xfffe))
                .flatMapToInt(range -> range)
                .filter(Character::isDefined);
    }

    private Map<String, int[]> byFolded(IntStream points) {
        Map<String, int[]> byFolded = new HashMap<>();
        points.forEach(point -> byFolded.merge(
                Characters.isSpace(point) ? " " : folding.fold(Character.toString(point)),
                new int[] {point},
                (some, more) ->
                        IntStream.concat(IntStream.of(some), IntStream.of(more)).toArray()));
        return byFolded;
    }

    private BitSet foldingTo(String text) {
        BitSet points = new BitSet();
        Stream.of(known, typed)
                .flatMapToInt(table -> IntStream.of(table.getOrDefault(text, new int[0])))
                .forEach(points::set);
        return points;
    }

    /** The characters that fold to a letter. */
    public BitSet of(int letter) {
        BitSet points = foldingTo(Character.toString(letter));
        points.set(letter);
        return points;
    }

    /** The characters that fold to nothing, but for the marks of scripts that the search has no letter of. */
    public BitSet ignored() {
        BitSet points = foldingTo("");
        points.stream()
                .filter(point -> point >= FIRST_SCRIPT_MARK && point <= LAST_SCRIPT_MARK)
                .filter(point -> folded.codePoints().noneMatch(letter -> letter >> 8 == point >> 8))
                .boxed()
                .toList()
                .forEach(points::clear);
        points.or(ignoredAsTyped());
        return points;
    }

    /** Those of them that were typed. */
    public BitSet ignoredAsTyped() {
        BitSet points = new BitSet();
        IntStream.of(typed.getOrDefault("", new int[0]))
                .filter(point -> point > 0)
                .forEach(points::set);
        return points;
    }

    /** The characters that fold to several letters, as ß does, by those letters. */
    public Map<String, BitSet> ligatures() {
        Map<String, BitSet> ligatures = new TreeMap<>();
        Stream.concat(known.keySet().stream(), typed.keySet().stream())
                .filter(text -> text.codePointCount(0, text.length()) > 1)
                .filter(text -> text.codePoints().anyMatch(letter -> folded.indexOf(letter) >= 0))
                .forEach(text -> ligatures.put(text, foldingTo(text)));
        return ligatures;
    }

    /** The marks that make another letter of this one, as a ring does of a Swedish a. */
    public BitSet changing(int letter) {
        BitSet marks = new BitSet();
        IntStream.of(MARKS)
                .filter(mark -> {
                    String marked = marked(letter, mark);
                    return marked.codePointCount(0, marked.length()) == 1 && marked.codePointAt(0) != letter;
                })
                .forEach(marks::set);
        return marks;
    }

    private String marked(int letter, int mark) {
        return folding.fold(Character.toString(letter) + Character.toString(mark));
    }

    /** The ways to write a letter in several characters, each as what may stand in each place. */
    public List<List<BitSet>> inParts(int letter) {
        String whole = Character.toString(letter);
        List<List<BitSet>> ways = new ArrayList<>();
        of(letter).stream()
                .map(point -> decomposed(Character.toString(point)).codePointAt(0))
                .flatMap(base ->
                        folding.fold(Character.toString(base)).codePoints().limit(1))
                .filter(base -> base != letter)
                .distinct()
                .forEach(base -> {
                    BitSet marks = new BitSet();
                    IntStream.of(MARKS)
                            .filter(mark -> marked(base, mark).equals(whole))
                            .forEach(marks::set);
                    if (!marks.isEmpty()) {
                        ways.add(List.of(of(base), marks));
                    }
                });
        if (ways.isEmpty() && !decomposed(whole).equals(whole)) {
            ways.add(decomposed(whole).codePoints().mapToObj(this::of).toList());
        }
        return ways;
    }

    private static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }
}
