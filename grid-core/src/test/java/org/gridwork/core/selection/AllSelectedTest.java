package org.gridwork.core.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridwork.core.data.KeyedRows;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.samples.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AllSelectedTest {
    record Row(int id) {}

    private final List<Row> list =
            new ArrayList<>(IntStream.rangeClosed(1, 30_000).mapToObj(Row::new).toList());

    private static FilteredRows rowsOf(RowSource<?> source, String filter) {
        return FilteredRows.of(
                new KeyedRows(source, KeyFields.parse("id"), Map.of(), row -> ""),
                filter,
                Query.all().filteredBy(RowFilter.parse(filter)),
                null);
    }

    private static AllSelected allBut(FilteredRows rows, Integer... leftOut) {
        List<DataKey> keys = List.of(leftOut).stream().map(DataKey::of).toList();
        return new AllSelected(RowSelection.allOf(rows.digest()).changed(List.of(), keys), rows, List.of());
    }

    @Test
    void aViewReadsAWindowAtATimeAndOnlyWhenAsked() {
        List<Integer> limits = new ArrayList<>();
        RowSource<Row> source = query -> {
            limits.add(query.limit());
            assertThat(query.offset() % query.limit()).isZero();
            return RowSource.of(list).fetch(query);
        };
        List<Object> keys = allBut(rowsOf(source, ""), 2).keys();
        assertThat(keys.size()).isEqualTo(29_999);
        assertThat(keys.stream().limit(2).toList()).containsExactly(1, 3);
        assertThat(limits.stream().mapToInt(limit -> limit).sum()).isLessThan(1_000);

        limits.clear();
        for (int i = 1; i < keys.size(); i++) {
            assertThat(keys.get(i)).isEqualTo(i + 2);
        }
        assertThat(limits).hasSizeLessThan(12).allMatch(limit -> limit <= 8_000);
        assertThatThrownBy(() -> keys.get(29_999)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> keys.forEach(key -> list.remove(list.size() - 1)))
                .isInstanceOf(ConcurrentModificationException.class);
        assertThat(keys.iterator().hasNext()).as("other rows by now").isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"H2", "SQLITE"})
    void aListenerCanDeleteFromADatabaseAsItReads(Database.Engine engine) {
        try (Database database = new Database(engine)
                .execute("CREATE TABLE parts (id INT PRIMARY KEY, size INT)")
                .insert(
                        "parts",
                        IntStream.rangeClosed(1, 1_500)
                                .mapToObj(id -> List.of(id, id % 3))
                                .toList())) {
            AllSelected all = allBut(rowsOf(JdbcSource.ofTable(database.dataSource(), "parts"), "size > 0"), 1, 3);
            assertThat(all.keys().size()).isEqualTo(999);
            assertThat(List.of(1, 2, 3, 6, 2_000, "x"))
                    .filteredOn(all.keys()::contains)
                    .hasToString("[2]");
            all.keys().forEach(id -> database.execute("DELETE FROM parts WHERE id = " + id));
            assertThat(database.rows("SELECT id FROM parts WHERE size > 0")).containsExactly("1");
        }
    }

    @Test
    void aListThatHasGainedAnyRowIsAnotherFilters() {
        Random random = new Random(5);
        for (int round = 0; round < 500; round++) {
            List<Row> before = list.subList(0, 12).stream()
                    .filter(row -> random.nextBoolean())
                    .toList();
            List<Row> after = list.subList(0, 12).stream()
                    .filter(row -> before.contains(row) == (random.nextInt(10) > 0))
                    .toList();
            List<DataKey> known =
                    before.stream().map(row -> DataKey.of(row.id())).toList();
            assertThat(rowsOf(RowSource.of(after), "")
                            .stillAre(rowsOf(RowSource.of(before), "").digest(), known))
                    .as("%s to %s", before, after)
                    .isEqualTo(before.containsAll(after));
        }
    }

    @Test
    void theSavedFormStaysReadable() {
        List<String> saved = List.of("1", "1 abc 0 2 -2287011287734346372", "java.lang.Integer|7");
        RowSelection selection =
                RowSelection.restoreAll(saved, getClass().getClassLoader()).orElseThrow();
        assertThat(selection.saveAll()).isEqualTo(saved);
        assertThat(selection.keys().values()).containsExactly(7);
        assertThat(RowSelection.restoreAll(List.of("2", "?"), getClass().getClassLoader()))
                .isEmpty();
    }

    @Test
    void aSerialisedViewTakesNoRowAlong() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(allBut(rowsOf(RowSource.of(list), "")).rows());
        }
        assertThat(bytes.size()).isLessThan(200);
        List<?> copy = (List<?>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThatThrownBy(copy::size).hasMessageContaining("serialised");
    }
}
