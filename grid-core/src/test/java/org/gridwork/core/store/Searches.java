package org.gridwork.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.filter.Operator;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.text.SearchText;

/** Texts, and searches that a database must answer as memory does. */
public final class Searches {
    private static final List<String> WORDS = List.of(
            "Café",
            "cafe",
            "Straße",
            "STRASSE",
            "Maßstab",
            "O'Neil",
            "O’Neil",
            "İzmir",
            "ISPARTA",
            "ırmak",
            "Åsa",
            "Asa",
            "Malmø",
            "Malmö",
            "Müller",
            "año",
            "ano",
            "Łódź",
            "Œuvre",
            "oﬃce",
            "office",
            "Ærø",
            "Йод",
            "иод",
            "ёлка",
            "ΟΔΟΣ",
            "οδός",
            "ガス",
            "ｶｽ",
            "カス",
            "한글",
            "किताब",
            "١٢٣",
            "123",
            "ＡＢＣ",
            "a–b",
            "a-b",
            "co\u00adop",
            "😀",
            "100%",
            "a_b",
            "a!b",
            "[x]",
            "^.*$",
            "a\\b",
            "(?)",
            "{0}",
            "Việt");

    private static final List<String> SPACES = List.of(" ", " ", "  ", "\t", "\u00a0", "\n");
    private static final List<String> LANGUAGES = List.of("en", "sv", "tr", "es", "vi");

    public static final List<String> TEXTS = texts();

    private Searches() {}

    private static List<String> texts() {
        Random random = new Random(1);
        List<String> texts = new ArrayList<>(WORDS);
        for (int i = 0; i < 100; i++) {
            String text = any(WORDS, random) + any(SPACES, random) + any(WORDS, random);
            texts.add(i % 3 == 0 ? Normalizer.normalize(text, Normalizer.Form.NFD) : text);
        }
        texts.add(String.join(" ", WORDS));
        texts.addAll(List.of(" cafe", "\tCafé\u00a0", "\u200bcafe\n", "ße"));
        return List.copyOf(texts);
    }

    private static String any(List<String> some, Random random) {
        return some.get(random.nextInt(some.size()));
    }

    public static RowFilter filter(String field, String typed, String language) {
        return RowFilter.field(field).apply(Operator.LIKE, new SearchText(typed, Locale.forLanguageTag(language)));
    }

    /** {@code found} gives the indexes of the {@link #TEXTS} that a filter keeps, in order. Other rows hold null. */
    public static void agreeWithMemory(String field, int tries, Function<RowFilter, List<Integer>> found) {
        Random random = new Random(2);
        List<String> typed = new ArrayList<>(List.of("izmir", "a", "ss", " ", "\u200b", String.join("  ", WORDS)));
        Stream.generate(() -> partOf(any(TEXTS, random), random)).limit(tries).forEach(typed::add);
        for (int i = 0; i < typed.size(); i++) {
            for (String language : i < 3 ? LANGUAGES : List.of(any(LANGUAGES, random))) {
                SearchText search = new SearchText(typed.get(i), Locale.forLanguageTag(language));
                boolean negated = i % 10 == 9;
                RowFilter filter = filter(field, typed.get(i), language);
                assertThat(found.apply(negated ? filter.not() : filter).stream().map(TEXTS::get))
                        .as("%s, negated: %s", filter, negated)
                        .containsExactlyElementsOf(TEXTS.stream()
                                .filter(text -> search.isIn(text) != negated)
                                .toList());
            }
        }
    }

    /** The same for searches that hold on to the start of a text, or to both its ends. */
    public static void anchoredAgreeWithMemory(String field, int tries, Function<RowFilter, List<Integer>> found) {
        Random random = new Random(3);
        List<String> typed =
                new ArrayList<>(List.of("cafe", "s", "fice", "stras", "Asa", "a%", String.join("  ", WORDS)));
        for (int i = 0; i < tries; i++) {
            String text = Normalizer.normalize(any(TEXTS, random), Normalizer.Form.NFC);
            int length = text.codePointCount(0, text.length());
            typed.add(text.substring(0, text.offsetByCodePoints(0, i % 2 == 0 ? length : 1 + random.nextInt(length)))
                    .toUpperCase(Locale.ROOT));
        }
        for (String each : typed) {
            for (SearchText.Extent extent : List.of(SearchText.Extent.START, SearchText.Extent.WHOLE)) {
                SearchText search = new SearchText(each, Locale.forLanguageTag(any(LANGUAGES, random)), extent);
                RowFilter filter = RowFilter.field(field).apply(Operator.LIKE, search);
                assertThat(found.apply(filter).stream().map(TEXTS::get))
                        .as("%s", filter)
                        .containsExactlyElementsOf(
                                TEXTS.stream().filter(search::isIn).toList());
            }
        }
    }

    private static String partOf(String text, Random random) {
        int[] points =
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
        int from = random.nextInt(points.length);
        String part = IntStream.range(from, Math.min(points.length, from + 1 + random.nextInt(8)))
                .mapToObj(i -> Character.toString(points[i]))
                .collect(Collectors.joining());
        return random.nextBoolean() ? part.toUpperCase(Locale.ROOT) : part;
    }
}
