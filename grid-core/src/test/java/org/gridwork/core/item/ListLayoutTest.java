package org.gridwork.core.item;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gridwork.core.key.DataKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListLayoutTest {
    private static List<List<Integer>> places(ListLayout layout) {
        return IntStream.range(0, layout.rows())
                .mapToObj(row -> IntStream.range(0, layout.columns())
                        .mapToObj(column -> layout.itemAt(row, column) + 1)
                        .toList())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 | 3 | HORIZONTAL | [[1, 2, 3], [4, 5, 6], [7, 0, 0]]
            7 | 3 | VERTICAL   | [[1, 4, 6], [2, 5, 7], [3, 0, 0]]
            2 | 3 | VERTICAL   | [[1, 2, 0]]
            2 | 0 | VERTICAL   | [[1], [2]]
            2 | 0 | HORIZONTAL | [[1, 2]]
            0 | 0 | HORIZONTAL | []
            """)
    void placesItemsAsTheOriginalDoes(int count, int columns, RepeatDirection direction, String expected) {
        assertThat(places(new ListLayout(count, columns, direction))).hasToString(expected);
    }

    @Property(seed = "10")
    void everyItemHasOnePlace(
            @ForAll @IntRange(max = 40) int count,
            @ForAll @IntRange(max = 9) int columns,
            @ForAll RepeatDirection direction) {
        assertThat(places(new ListLayout(count, columns, direction)).stream()
                        .flatMap(List::stream)
                        .filter(n -> n > 0)
                        .sorted()
                        .toList())
                .isEqualTo(IntStream.rangeClosed(1, count).boxed().toList());
    }

    @Test
    void templatesFallBackInTheOriginalsOrder() {
        Item all = new Item(ItemType.EDIT_ITEM, 1, 1, DataKey.of(1), "row", true);
        Set<TemplateKind> existing = EnumSet.allOf(TemplateKind.class);
        for (TemplateKind kind : List.of(
                TemplateKind.EDIT_ITEM, TemplateKind.SELECTED_ITEM, TemplateKind.ALTERNATING_ITEM, TemplateKind.ITEM)) {
            assertThat(TemplateKind.forRow(all, existing)).isEqualTo(kind);
            existing.remove(kind);
        }
        Item onlyEdited = new Item(ItemType.EDIT_ITEM, 0, 0, DataKey.of(1), "row", false);
        assertThat(TemplateKind.forRow(
                        onlyEdited, EnumSet.of(TemplateKind.SELECTED_ITEM, TemplateKind.ALTERNATING_ITEM)))
                .isEqualTo(TemplateKind.ITEM);
    }
}
