package org.gridwork.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridwork.core.data.RowSourceContract.Fruit;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.table.DataTable;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class RowSourcesTest {
    private final SourceReader reader = new SourceReader();

    /** Reads once; or rewinds when asked again, as a .NET enumerator does. */
    static final class OwnIterator implements Iterable<Fruit>, Iterator<Fruit> {
        private final List<Fruit> rows;
        private final boolean rewinds;
        private int at;

        OwnIterator(List<Fruit> rows, boolean rewinds) {
            this.rows = rows;
            this.rewinds = rewinds;
        }

        @Override
        public Iterator<Fruit> iterator() {
            at = rewinds ? 0 : at;
            return this;
        }

        @Override
        public boolean hasNext() {
            return at < rows.size();
        }

        @Override
        public Fruit next() {
            return rows.get(at++);
        }
    }

    private static ResultSet resultSet(List<Fruit> rows) throws SQLException {
        Statement statement = DriverManager.getConnection("jdbc:h2:mem:").createStatement();
        statement.execute("create table fruit(id int primary key, name varchar)");
        for (Fruit fruit : rows) {
            statement.execute("insert into fruit values (" + fruit.id() + ", "
                    + (fruit.name() == null ? "null" : "'" + fruit.name() + "'") + ")");
        }
        return statement.executeQuery("select * from fruit order by id");
    }

    private static RowSource<Fruit> uncounted(List<Fruit> rows) {
        return query -> {
            Query ahead = query.window(query.offset(), query.limit() + 1);
            List<Fruit> read = RowSource.of(rows).fetch(ahead).rows(ahead);
            return Slice.uncounted(read, read.size() > query.limit());
        };
    }

    private static List<Object> all(RowSource<?> source) {
        return new ArrayList<>(source.fetch(Query.all()).rows(Query.all()));
    }

    @Nested
    class OfList extends RowSourceContract {
        @Override
        protected RowSource<?> sourceOf(List<Fruit> rows) {
            return reader.read(Collections.unmodifiableList(new LinkedList<>(rows)));
        }
    }

    @Nested
    class OfArray extends RowSourceContract {
        @Override
        protected RowSource<?> sourceOf(List<Fruit> rows) {
            return reader.read(rows.toArray(Fruit[]::new));
        }
    }

    @Nested
    class OfStream extends RowSourceContract {
        @Override
        protected RowSource<?> sourceOf(List<Fruit> rows) {
            return reader.read(rows.stream());
        }
    }

    @Nested
    class OfOnePassIterable extends RowSourceContract {
        @Override
        protected RowSource<?> sourceOf(List<Fruit> rows) {
            return reader.read(new OwnIterator(rows, false));
        }
    }

    @Nested
    class OfResultSet extends RowSourceContract {
        @Override
        protected RowSource<?> sourceOf(List<Fruit> rows) throws SQLException {
            return reader.read(resultSet(rows));
        }
    }

    @Nested
    class OfLambdaWithoutTotal extends RowSourceContract {
        @Override
        protected RowSource<?> sourceOf(List<Fruit> rows) {
            return uncounted(rows).filtering();
        }
    }

    @Nested
    class OfLambdaWithKey extends RowSourceContract {
        @Override
        protected RowSource<?> sourceOf(List<Fruit> rows) {
            return uncounted(rows)
                    .filtering()
                    .withKey(
                            "id",
                            Integer.class,
                            id -> rows.stream()
                                    .filter(fruit -> fruit.id() == id)
                                    .findFirst());
        }
    }

    @Nested
    class OfDataTable extends RowSourceContract {
        @Override
        protected RowSource<?> sourceOf(List<Fruit> rows) {
            DataTable table = DataTable.builder()
                    .column("id", int.class)
                    .column("name", String.class)
                    .primaryKey("id")
                    .build();
            rows.forEach(fruit -> table.addValues(fruit.id(), fruit.name()));
            return reader.read(table);
        }
    }

    @Test
    void readsPrimitiveArraysAndSets() {
        assertThat(all(reader.read(new int[] {3, 1}))).containsExactly(3, 1);
        assertThat(all(reader.read(new TreeSet<>(List.of("b", "a"))))).containsExactly("a", "b");
    }

    @Test
    void aOneShotValueThatComesBackGivesTheSameRows() throws SQLException {
        List<Fruit> fruit = RowSourceContract.FRUIT;
        Iterable<Fruit> overStream = fruit.stream()::iterator;
        for (Object value : List.of(fruit.stream(), resultSet(fruit), new OwnIterator(fruit, false), overStream)) {
            assertThat(all(reader.read(value))).hasSize(5).isEqualTo(all(reader.read(value)));
        }
    }

    @Test
    void anIterableThatRewindsIsReadAnew() {
        List<Fruit> fruit = new ArrayList<>(RowSourceContract.FRUIT);
        OwnIterator value = new OwnIterator(fruit, true);
        assertThat(all(reader.read(value))).hasSize(5);
        fruit.clear();
        assertThat(all(reader.read(value))).isEmpty();
    }

    @Test
    void oneThatAnEarlierRequestUsedUpIsRefused() throws SQLException {
        for (Object value : List.of(Stream.of(1), resultSet(RowSourceContract.FRUIT))) {
            new SourceReader().read(value);
            assertThatThrownBy(() -> reader.read(value)).hasMessageContainingAll("used up", "new one for each request");
        }
    }

    @Test
    void aStreamIsClosed() {
        AtomicInteger closed = new AtomicInteger();
        reader.read(Stream.of(1).onClose(closed::incrementAndGet));
        assertThat(closed).hasValue(1);
    }

    @Test
    void aResultSetKeepsColumnsThatShareALabel() throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:")) {
            RowSource<?> source =
                    reader.read(connection.createStatement().executeQuery("select 1 id, 2 id, cast('x' as clob) note"));
            assertThat(all(source)).containsExactly(Map.of("ID", 1, "ID1", 2, "NOTE", "x"));
        }
    }

    @Test
    void aValueThatHoldsNoRowsIsRefused() {
        assertThatThrownBy(() -> reader.read("text")).hasMessageContainingAll("java.lang.String", "List, array");
    }

    @Test
    void aMemberPicksOneTableOfAMap() {
        Map<String, List<Integer>> tables = Map.of("Orders", List.of(1), "Customers", List.of(2));
        assertThat(SourceReader.member(tables, "orders")).isEqualTo(List.of(1));
        assertThat(SourceReader.member(Map.of("only", List.of(3)), "")).isEqualTo(List.of(3));
        assertThatThrownBy(() -> SourceReader.member(tables, "x"))
                .hasMessage("no table 'x'. Valid choices: Customers, Orders");
        assertThatThrownBy(() -> SourceReader.member(tables, "")).hasMessageContaining("Customers, Orders");
    }

    @Test
    void aKeyThatTwoRowsHaveFindsNeither() {
        RowSource<Fruit> twins = RowSource.of(List.of(new Fruit(1, "a"), new Fruit(1, "b")));
        assertThat(twins.find(new KeyLookup(KeyFields.parse("id"), Set.of(DataKey.of(1)), Query.all())))
                .isEmpty();
    }

    @Test
    void theSearchForAMissingRowEndsInAnEndlessSource() {
        RowSource<Long> endless = query -> Slice.uncounted(
                LongStream.range(query.offset(), query.offset() + query.limit())
                        .boxed()
                        .toList(),
                true);
        Set<DataKey> keys = Set.of(DataKey.of(-1), DataKey.of(99_999));
        assertThat(endless.find(new KeyLookup(
                                KeyFields.parse("!"), keys, Query.all().window(0, 10)))
                        .values())
                .containsExactly(99_999L);
    }
}
