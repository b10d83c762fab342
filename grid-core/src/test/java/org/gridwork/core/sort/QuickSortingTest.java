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
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The shortcuts give what the long way gives. */
class QuickSortingTest {
    private static final String LETTERS = "aAåÅäæcChHčdzžDlLnjñsßeéEiIıİoöøy '-1\u0301\u030a\u00ad\u0001я😀";

    @Test
    void theWeightTableAlwaysAgreesWithTheCollator() {
        Random random = new Random(1);
        int[] letters = IntStream.concat(LETTERS.repeat(30).codePoints(), IntStream.range(0, 0x260))
                .toArray();
        Supplier<String> text = () -> random.ints(random.nextInt(4), 0, letters.length)
                .mapToObj(i -> Character.toString(letters[i]))
                .collect(Collectors.joining());
        for (Locale locale : Arrays.stream(java.text.Collator.getAvailableLocales())
                .map(Locale::getLanguage)
                .distinct()
                .sorted()
                .map(Locale::forLanguageTag)
                .toList()) {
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
        assertThat(RowSorter.window(rows, SortExpression.parse("value DESC"), new ValueOrder(Locale.US), from, to))
                .isEqualTo(rows.stream()
                        .sorted(Comparator.comparing(Row::value).reversed())
                        .toList()
                        .subList(from, to));
    }
}
