package org.gridwork.core.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.sort.SortExpression;
import org.junit.jupiter.api.Test;

/** What every row source must do. A source's test extends this class. */
public abstract class RowSourceContract {
    public record Fruit(int id, String name) {}

    static final List<Fruit> FRUIT = List.of(
            new Fruit(1, "pear"),
            new Fruit(2, "Apple"),
            new Fruit(3, null),
            new Fruit(4, "apple"),
            new Fruit(5, "fig"));

    /** A source that holds these rows in this order. */
    protected abstract RowSource<?> sourceOf(List<Fruit> rows) throws Exception;

    public static List<Object> ids(RowSource<?> source, Query query) {
        return source.fetch(query).rows(query).stream()
                .<Object>map(FieldPath.of("id")::read)
                .toList();
    }

    @Test
    void givesEveryRowInItsOwnOrder() throws Exception {
        assertThat(ids(sourceOf(FRUIT), Query.all())).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void sortsBeforeItCutsTheWindow() throws Exception {
        assertThat(ids(
                        sourceOf(FRUIT),
                        Query.all()
                                .sortedBy(SortExpression.parse("name, id DESC"), Locale.US)
                                .window(1, 3)))
                .containsExactly(4, 2, 5);
    }

    @Test
    void tellsWhetherRowsFollow() throws Exception {
        RowSource<?> source = sourceOf(FRUIT);
        assertThat(Stream.of(2, 3, 4)
                        .map(offset -> Query.all().window(offset, 2))
                        .map(query -> source.fetch(query).hasMore(query)))
                .containsExactly(true, false, false);
        assertThat(source.fetch(Query.all()).total().orElse(5)).isEqualTo(5);
    }

    @Test
    void aWindowPastTheEndIsEmpty() throws Exception {
        assertThat(ids(sourceOf(FRUIT), Query.all().window(Integer.MAX_VALUE * 10L, 10)))
                .isEmpty();
        assertThat(ids(sourceOf(List.of()), Query.all())).isEmpty();
    }

    @Test
    void findsRowsOutsideTheWindowShownAndLeavesOutThoseThatAreGone() throws Exception {
        Set<DataKey> wanted = Set.of(DataKey.ofText("1"), DataKey.ofText("5"), DataKey.ofText("9"));
        Map<DataKey, ?> found = sourceOf(FRUIT)
                .find(new KeyLookup(KeyFields.parse("id"), wanted, Query.all().window(0, 2)));
        assertThat(found).containsOnlyKeys(DataKey.of(1), DataKey.of(5));
        assertThat(FieldPath.of("name").read(found.get(DataKey.of(5)))).isEqualTo("fig");
    }

    @Test
    void filtersBeforeItCounts() throws Exception {
        RowSource<?> source = sourceOf(FRUIT);
        assertThat(source.takesFilters()).isTrue();
        Query query = Query.all().filteredBy(RowFilter.parse("name LIKE '*p*'")).window(1, 5);
        assertThat(ids(source, query)).containsExactly(2, 4);
        assertThat(source.fetch(query).total().orElse(3)).isEqualTo(3);
    }

    @Test
    void totalsAndStreamsAllThatPassTheFilterWhateverTheWindow() throws Exception {
        RowSource<?> source = sourceOf(FRUIT);
        Query query = Query.all()
                .filteredBy(RowFilter.parse("id > 1"))
                .sortedBy(SortExpression.parse("id DESC"), Locale.US)
                .window(1, 1);
        List<Total> totals = List.of(
                new Total(Aggregate.SUM, "id"),
                new Total(Aggregate.AVG, "id"),
                new Total(Aggregate.MIN, "id"),
                new Total(Aggregate.MAX, "name"),
                new Total(Aggregate.COUNT, "name"));
        assertThat(source.totals(query, totals)).hasToString("[14, 3.50, 2, fig, 3]");
        assertThat(source.totals(query.filteredBy(RowFilter.parse("id > 9")), totals))
                .hasToString("[0, null, null, null, 0]");
        List<Object> streamed = new ArrayList<>();
        source.forEach(query, row -> streamed.add(FieldPath.of("id").read(row)));
        assertThat(streamed).containsExactly(5, 4, 3, 2);
    }
}
