package org.gridwork.core.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.sort.SortExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagingTest {
    private static RowSource<Integer> numbers(int count) {
        return RowSource.of(IntStream.range(0, count).boxed().toList());
    }

    private static RowSource<Integer> withoutTotal(RowSource<Integer> source) {
        return query -> Slice.uncounted(
                source.fetch(query).rows(query), source.fetch(query).hasMore(query));
    }

    @Property(seed = "6")
    void thePagesHoldEveryRowOnce(
            @ForAll @IntRange(max = 60) int rows,
            @ForAll @IntRange(min = 1, max = 12) int size,
            @ForAll boolean counted) {
        RowSource<Integer> source = counted ? numbers(rows) : withoutTotal(numbers(rows));
        List<Object> seen = new ArrayList<>();
        Page page;
        int index = 0;
        do {
            page = new Paging.Windows(size).load(source, Query.all(), index++);
            seen.addAll(page.rows());
        } while (index < page.count());
        assertThat(seen).isEqualTo(IntStream.range(0, rows).boxed().toList());
        assertThat(page.count()).isEqualTo(Math.max(1, (rows + size - 1) / size));
    }

    @Property(seed = "7")
    void anIndexPastTheEndGivesTheLastPage(
            @ForAll @IntRange(max = 60) int rows, @ForAll @IntRange(min = 60) int index, @ForAll boolean counted) {
        Page page =
                new Paging.Windows(7).load(counted ? numbers(rows) : withoutTotal(numbers(rows)), Query.all(), index);
        assertThat(page.index()).isEqualTo(Math.max(0, (rows - 1) / 7)).isEqualTo(page.count() - 1);
        assertThat(page.rows()).hasSize(rows - page.index() * 7);
    }

    @Test
    void customPagingShowsTheSourcesFirstRowsUnsorted() {
        Page page = new Paging.Custom(3, 100)
                .load(numbers(5), Query.all().sortedBy(SortExpression.parse("! DESC"), Locale.US), 7);
        assertThat(page.rows()).isEqualTo(List.of(0, 1, 2));
        assertThat(List.of(page.index(), page.count())).containsExactly(7, 34);
    }

    @Test
    void withoutPagingThereIsOnePage() {
        Page page = new Paging.Off().load(numbers(25), Query.all(), 3);
        assertThat(List.of(page.rows().size(), page.index(), page.count())).containsExactly(25, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
             3 | 10 |  2 | 1 [2] 3
            25 | 10 | 10 | 1 2 3 4 5 6 7 8 9 [10] >11
            25 | 10 | 11 | >10 [11] 12 13 14 15 16 17 18 19 20 >21
            25 | 10 | 21 | >15 16 17 18 19 20 [21] 22 23 24 25
            20 | 10 | 20 | >10 11 12 13 14 15 16 17 18 19 [20]
            12 |  5 | 11 | >7 8 9 10 [11] 12
            """)
    void theNumericPagerShowsTheOriginalsBlocks(int pages, int buttons, int current, String expected) {
        assertThat(PagerEntry.of(PagerMode.NUMERIC_PAGES, current - 1, pages, buttons).stream()
                        .map(e -> e.kind() == PagerEntry.Kind.ELLIPSIS
                                ? ">" + e.argument()
                                : e.enabled() ? e.argument() : "[" + e.argument() + "]")
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Property(seed = "8")
    void everyButtonLeadsToAnotherPageThatExists(
            @ForAll PagerMode mode,
            @ForAll @IntRange(min = 2) int count,
            @ForAll @IntRange int seed,
            @ForAll @IntRange(min = 1, max = 15) int buttons) {
        int index = seed % count;
        assertThat(PagerEntry.of(mode, index, count, buttons))
                .filteredOn(PagerEntry::enabled)
                .isNotEmpty()
                .allSatisfy(entry -> {
                    assertThat(entry.pageIndex()).isBetween(0, count - 1).isNotEqualTo(index);
                    assertThat(PagerEntry.target(entry.argument(), index, count))
                            .isEqualTo(entry.pageIndex());
                });
    }

    @Test
    void onePageNeedsNoPager() {
        assertThat(PagerEntry.of(PagerMode.NEXT_PREV, 0, 1, 10)).isEmpty();
    }

    @Test
    void aPageArgumentIsKeptWithinThePages() {
        assertThat(Stream.of("next", "PREV", "99999999999", "-4").map(argument -> PagerEntry.target(argument, 2, 3)))
                .containsExactly(2, 1, 2, 0);
        assertThatThrownBy(() -> PagerEntry.target("End", 0, 3)).hasMessageContaining("Next, Prev");
    }
}
