package org.gridwork.core.sort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gridwork.core.field.FieldPath;
import org.junit.jupiter.api.Test;

/** The shortcuts give what the long way gives. */
class QuickSortingTest {
    private static final String LETTERS = "aAåÅäæcChHčdzžDlLnjñsßeéEiIıİoöøy '-1\u0301\u030a\u00ad\u0001я😀";

    @Test
    void theWeightTableAlwaysAgreesWithTheCollator() {
        Random random = new Random(1);
        int[] letters = IntStream.concat(LETTERS.repeat(30).codePoints(), IntStream.range(0, 0x260))
                .toArray();
        Supplier<String> text = () -> textOf(letters, random);
        for (Locale locale : collatedLanguages()) {
            TextOrder order = new TextOrder(locale, random.nextBoolean());
            for (int i = 0; i < 8_000; i++) {
                String start = text.get();
                String a = start + text.get();
                String b = (i % 2 == 0 ? start : "") + text.get();
                int quick = Integer.signum(order.keyOf(a).compareTo(order.keyOf(b)));
                int full = Integer.signum(
                        order.keyOf(a).full().compareTo(order.keyOf(b).full()));
                assertThat(quick).as("'%s' and '%s' in %s", a, b, locale).isEqualTo(full);
            }
        }
    }

    /** Each is drawn from by itself, so that its characters meet, and all together. */
    private static final List<String> SCRIPTS = List.of(
            "аАеЕёЁиИйЙіїґгГяЯўуљњ \u0306\u0308\u0301",
            "ΣΣΣσςΑαάΆΟοΐϊΰᾳᾼ ,.'-1aª\u0301\u0345\u00ad",
            "中文汉字漢一丁龍\uf900\ufa6c𠀀𠀁，。 1",
            "かがカガｶﾞはばぱーゝゞっつぁあア漢\u3099\u309a",
            "가각간하한ㄱ\u1100\u1161\u11a8\u11ab家韓",
            "กขคเแโใไาำะฤๅๆฯ\u0e31\u0e34\u0e38\u0e48\u0e49\u0e4c\u0e4dເກ a",
            "कखषज\u0958ञ\u093c\u093f\u0940\u094d\u0902ো\u09c7\u09be\u200d",
            "اأإآبةىيئءـ\u064e\u0651\u0654אבכך\u05b8\u05bc",
            "IİıiJjĮÌ\u0307\u0301\u0323\u0328aâậăơl·LdzsScCyg",
            "😀😁\ud83d\ude00\ud834\udd65𐐀𐐨\uffff\ufffe\u0000\u0344\u0f73\u0f71 a");

    @Test
    void everyScriptHasTheOrderOfItsCollationKeys() {
        Random random = new Random(2);
        List<String> scripts = Stream.concat(SCRIPTS.stream(), Stream.of(String.join("", SCRIPTS)))
                .toList();
        for (Locale locale : collatedLanguages()) {
            for (boolean caseSensitive : List.of(false, true)) {
                TextOrder order = new TextOrder(locale, caseSensitive);
                for (String script : scripts) {
                    int[] letters = script.codePoints().toArray();
                    for (int i = 0; i < Integer.getInteger("pairs", 150); i++) {
                        String start = textOf(letters, random);
                        String a = start + textOf(letters, random);
                        String b = start + textOf(letters, random);
                        assertThat(Integer.signum(order.keyOf(a).compareTo(order.keyOf(b))))
                                .as("'%s' and '%s' in %s", a, b, locale)
                                .isEqualTo(Integer.signum(order.collationKey(a.stripTrailing())
                                        .compareTo(order.collationKey(b.stripTrailing()))));
                    }
                }
            }
        }
    }

    private static String textOf(int[] letters, Random random) {
        return random.ints(random.nextInt(4), 0, letters.length)
                .mapToObj(i -> Character.toString(letters[i]))
                .collect(Collectors.joining());
    }

    private static List<Locale> collatedLanguages() {
        return Arrays.stream(java.text.Collator.getAvailableLocales())
                .map(Locale::getLanguage)
                .distinct()
                .sorted()
                .map(Locale::forLanguageTag)
                .toList();
    }

    record Row(int id, int value) {}

    @Property(seed = "1", tries = 300)
    void aWindowIsThatPartOfAStableSort(
            @ForAll List<@IntRange(max = 5) Integer> values,
            @ForAll @IntRange(max = 300) int start,
            @ForAll @IntRange(max = 20) int length) {
        List<Row> rows = IntStream.range(0, values.size())
                .mapToObj(i -> new Row(i, values.get(i)))
                .toList();
        int from = start % (rows.size() + 1);
        int to = Math.min(rows.size(), from + length);
        assertThat(RowSorter.window(
                        rows, SortExpression.parse("value DESC"), FieldPath::of, new ValueOrder(Locale.US), from, to))
                .isEqualTo(rows.stream()
                        .sorted(Comparator.comparing(Row::value).reversed())
                        .toList()
                        .subList(from, to));
    }
}
