package org.gridwork.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.Query;
import org.junit.jupiter.api.Test;

class DataTableTest {
    private final DataTable table = DataTable.builder()
            .column(DataColumn.of("id", int.class).autoIncrement())
            .column(DataColumn.of("name", String.class).notNull())
            .column(DataColumn.of("code", String.class).unique())
            .column(DataColumn.of("stock", long.class).withDefault(0))
            .primaryKey("id")
            .locale(Locale.US)
            .build();

    private static List<Object> names(DataView view) {
        return view.getRows().stream().<Object>map(row -> row.get("name")).toList();
    }

    private String contents() {
        return table.getRows().toString();
    }

    @Test
    void valuesMustFitTheirColumns() {
        DataRow row = table.addValues(null, "Tea", "t", "12");
        assertThat(row.get("STOCK")).isEqualTo(12L);
        for (Object wrong : List.of(1.5, "many", "1,5", true)) {
            assertThatThrownBy(() -> row.put("stock", wrong))
                    .isInstanceOf(ChangeRefusedException.class)
                    .hasMessageContaining("stock takes");
        }
        assertThatThrownBy(() -> row.put("stok", 1)).hasMessageContaining("id, name, code, stock");
    }

    @Test
    void constraintsIgnoreCaseTrailingSpacesAndDeletedRowsAndTakeNullsAsEqual() {
        DataRow tea = table.addValues(1, "Tea", "t");
        table.addValues(2, "No code");
        table.acceptChanges();
        String before = contents();
        assertThatThrownBy(() -> table.addValues(3, "Twin", "T "))
                .hasMessage("Code: another row already has this value.");
        assertThatThrownBy(() -> table.addValues(3, "No code either")).hasMessageContaining("Code");
        assertThatThrownBy(() -> table.addValues(1, "Same id", "s")).hasMessageContaining("Id");
        assertThatThrownBy(() -> tea.setAll(Map.of("code", "new", "id", 2))).hasMessageContaining("Id");
        assertThatThrownBy(() -> tea.put("name", null)).hasMessage("Name: a value is required.");
        assertThat(contents()).isEqualTo(before);
        assertThat(table.findByKey(1L)).containsSame(tea);

        tea.delete();
        assertThat(table.findByKey(1)).isEmpty();
        table.addValues(1, "Successor", "t");
        assertThatThrownBy(tea::rejectChanges).isInstanceOf(ChangeRefusedException.class);
        table.rejectChanges();
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aCompositeKeyOfACaseSensitiveTable() {
        DataTable lines = DataTable.builder()
                .column("order", int.class)
                .column("code", String.class)
                .primaryKey("code", "order")
                .caseSensitive()
                .build();
        lines.addValues(1, "a");
        DataRow upper = lines.addValues(1, "A");
        assertThat(lines.findByKey("A", 1)).containsSame(upper);
        assertThat(lines.getDefaultView().withRowFilter("code LIKE 'A'").getRows())
                .containsExactly(upper.snapshot());
        assertThatThrownBy(() -> lines.addValues(null, "b")).hasMessageContaining("Order: a value is required");
        assertThatThrownBy(() -> lines.findByKey("A")).hasMessageContaining("code, order");
    }

    @Test
    void autoIncrementLeavesGapsAndPassesExplicitValues() {
        assertThat(table.newRow().get("id")).isEqualTo(0);
        assertThat(table.addValues(null, "a", "a").get("id")).isEqualTo(1);
        table.addValues(10, "b", "b");
        assertThat(table.addValues(null, "c", "c").get("id")).isEqualTo(11);
    }

    @Test
    void anEditIsProposedUntilItEndsAndIsCheckedThen() {
        DataRow row = table.addValues(1, "Tea");
        table.acceptChanges();
        row.beginEdit();
        row.put("name", null);
        assertThat(row.get("name")).isNull();
        assertThat(names(table.getDefaultView())).containsExactly("Tea");
        assertThatThrownBy(row::endEdit).isInstanceOf(ChangeRefusedException.class);
        row.cancelEdit();
        assertThatThrownBy(() -> row.get("name", DataRowVersion.PROPOSED)).isInstanceOf(IllegalStateException.class);
        row.beginEdit();
        row.endEdit();
        assertThat(row.getState()).isEqualTo(DataRowState.UNCHANGED);
        row.beginEdit();
        row.put("name", "Chai");
        row.endEdit();
        assertThat(List.of(row.getState(), row.get("name", DataRowVersion.ORIGINAL), row.get("name")))
                .containsExactly(DataRowState.MODIFIED, "Tea", "Chai");
    }

    enum Step {
        ASSIGN,
        DELETE,
        ACCEPT,
        REJECT,
        ACCEPT_ALL,
        REJECT_ALL,
        REMOVE
    }

    /** The original's table of states: where each state goes on assign, delete, accept and reject. */
    private static final Map<String, List<String>> NEXT = Map.of(
            "ADDED", List.of("ADDED", "DETACHED", "UNCHANGED", "DETACHED"),
            "UNCHANGED", List.of("MODIFIED", "DELETED", "UNCHANGED", "UNCHANGED"),
            "MODIFIED", List.of("MODIFIED", "DELETED", "UNCHANGED", "UNCHANGED"),
            "DELETED", List.of("error", "DELETED", "DETACHED", "UNCHANGED"),
            "DETACHED", List.of("error", "DETACHED", "DETACHED", "DETACHED"));

    @Property(seed = "13", tries = 1000)
    void aRowFollowsTheStateMachine(@ForAll List<Step> steps) {
        DataTable own = DataTable.builder()
                .column("id", int.class)
                .column("n", int.class)
                .primaryKey("id")
                .build();
        DataRow row = own.addValues(1, 0);
        String state = "ADDED";
        Integer original = null;
        Integer current = 0;
        int count = 0;
        for (Step step : steps) {
            int value = ++count / 2;
            Runnable action = List.<Runnable>of(
                            () -> row.put("n", value),
                            row::delete,
                            row::acceptChanges,
                            row::rejectChanges,
                            own::acceptChanges,
                            own::rejectChanges,
                            () -> own.remove(row))
                    .get(step.ordinal());
            int column = step.ordinal() > 3 ? step.ordinal() - 2 : step.ordinal();
            String next = step == Step.REMOVE ? "DETACHED" : NEXT.get(state).get(column);
            if (next.equals("error")) {
                assertThatThrownBy(action::run).isInstanceOf(IllegalStateException.class);
                continue;
            }
            action.run();
            state = next;
            current = Arrays.asList(value, null, current, original, null).get(column);
            original = state.equals("DETACHED") ? null : column == 2 ? current : original;
            assertThat(row.getState()).hasToString(state);
            assertThat(row.hasVersion(DataRowVersion.CURRENT) ? row.get("n") : null)
                    .isEqualTo(current);
            assertThat(row.hasVersion(DataRowVersion.ORIGINAL) ? row.get("n", DataRowVersion.ORIGINAL) : null)
                    .isEqualTo(original);
            assertThat(own.getRows().isEmpty()).isEqualTo(state.equals("DETACHED"));
            assertThat(own.findByKey(1).isPresent()).isEqualTo(current != null);
        }
    }

    @Test
    void viewsFollowTheTableByRowState() {
        DataView view = table.getDefaultView();
        Stream.of("kept", "old", "gone").forEach(name -> table.addValues(null, name, name));
        table.acceptChanges();
        table.getRows().get(1).put("name", "changed");
        table.getRows().get(2).delete();
        table.addValues(null, "added");

        assertThat(names(view)).containsExactly("kept", "changed", "added");
        assertThat(names(view.withRowStates(DataViewRowState.ORIGINAL_ROWS))).containsExactly("kept", "old", "gone");
        assertThat(Stream.of(DataViewRowState.values())
                        .map(state -> names(view.withRowStates(state)))
                        .toList())
                .hasToString("[[kept], [added], [gone], [changed], [old]]");
        assertThat(names(view.withRowStates())).isEmpty();
        assertThatThrownBy(
                        () -> view.withRowStates(DataViewRowState.MODIFIED_CURRENT, DataViewRowState.MODIFIED_ORIGINAL))
                .hasMessageContaining("not both");
    }

    @Test
    void aViewFiltersSortsAndFindsWithoutAffectingAnother() {
        Stream.of("b", "c", "a").forEach(name -> table.addValues(null, name, name));
        DataView mine = table.getDefaultView().withRowFilter("name > 'A'").withSort("name DESCENDING");
        assertThat(names(mine)).containsExactly("c", "b");
        assertThat(List.of(mine.indexOf("B"), mine.indexOf("a"))).containsExactly(1, -1);
        assertThat(names(table.getDefaultView())).containsExactly("b", "c", "a");
        assertThatThrownBy(() -> mine.withRowFilter("nmae = 'a'")).hasMessageContaining("did you mean 'name'?");
        assertThatThrownBy(() -> mine.withSort("nmae")).hasMessageContaining("Valid fields");
    }

    @Test
    void aFailedTransactionIsUndoneAndRejectingLetsRowsSwapKeys() {
        DataRow a = table.addValues(1, "a", "a");
        DataRow b = table.addValues(2, "b", "b");
        table.acceptChanges();
        String before = contents();
        assertThatThrownBy(() -> table.atomically(() -> {
                    table.remove(a);
                    table.atomically(() -> b.put("id", 1));
                    table.addValues(1, "clash", "c");
                }))
                .isInstanceOf(ChangeRefusedException.class);
        assertThat(contents()).isEqualTo(before);

        a.put("code", "x");
        b.put("code", "a");
        a.put("code", "b");
        table.rejectChanges();
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aSerialisedTableKeepsItsChangesAndItsKeys() throws Exception {
        table.addValues(1, "a", "a");
        table.acceptChanges();
        table.getRows().get(0).put("name", "b");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes)
                .writeObject(table.getDefaultView().withRowFilter("id = 1").withSort("name"));
        DataTable copy = ((DataView) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .getTable();
        assertThat(copy.findByKey(1).orElseThrow().get("name", DataRowVersion.ORIGINAL))
                .isEqualTo("a");
        assertThatThrownBy(() -> copy.addValues(2, "c", "A")).isInstanceOf(ChangeRefusedException.class);
    }

    @Test
    void manyThreadsLoseNoUpdateAndSeeNoHalfRow() throws Exception {
        int rounds = 2_000;
        DataRow counter = table.addValues(1, "0", "counter", 0);
        DataRow from = table.addValues(2, "0", "from", 0);
        DataRow to = table.addValues(3, "0", "to", 0);
        Function<Long, Map<String, Object>> both = n -> Map.of("stock", n, "name", n.toString());
        Runnable optimistic = () -> {
            DataRowView seen;
            do {
                seen = counter.snapshot();
            } while (!table.update(seen, both.apply((Long) seen.get("stock") + 1)));
        };
        Runnable transfer = () -> table.atomically(() -> {
            from.setAll(both.apply((Long) from.get("stock") - 1));
            to.setAll(both.apply((Long) to.get("stock") + 1));
        });
        Runnable read = () -> {
            List<DataRowView> rows = table.getDefaultView().getRows();
            rows.forEach(row ->
                    assertThat(row.get("name")).isEqualTo(row.get("stock").toString()));
            assertThat((Long) rows.get(1).get("stock") + (Long) rows.get(2).get("stock"))
                    .isZero();
        };
        ExecutorService threads = Executors.newFixedThreadPool(12);
        try {
            List<Callable<Object>> tasks = Collections.nCopies(4, List.of(optimistic, transfer, read)).stream()
                    .flatMap(List::stream)
                    .map(task ->
                            Executors.callable(() -> IntStream.range(0, rounds).forEach(i -> task.run())))
                    .toList();
            for (Future<Object> done : threads.invokeAll(tasks)) {
                done.get();
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(List.of(counter.get("stock"), to.get("stock"))).containsOnly(4L * rounds);
    }

    @Test
    void aWindowAndItsTotalLeaveOutDeletedRowsThroughEveryKindOfChange() {
        DataTable numbers =
                DataTable.builder().column("n", int.class).primaryKey("n").build();
        List.of(1, 2, 3, 4, 5).forEach(numbers::addValues);
        numbers.acceptChanges();
        Query window = Query.all().window(1, 2);
        List<Runnable> steps = List.of(
                () -> numbers.findByKey(1).orElseThrow().delete(),
                () -> numbers.addValues(6).delete(),
                () -> assertThatThrownBy(() -> numbers.atomically(() -> {
                            numbers.findByKey(2).orElseThrow().delete();
                            numbers.addValues(3);
                        }))
                        .isInstanceOf(ChangeRefusedException.class),
                numbers::rejectChanges,
                () -> numbers.findByKey(3).orElseThrow().delete(),
                numbers::acceptChanges);
        for (Runnable step : steps) {
            step.run();
            List<DataRowView> all = numbers.getDefaultView().getRows();
            assertThat(numbers.fetch(window).rows(window)).isEqualTo(all.subList(1, 3));
            assertThat(numbers.fetch(window).total()).hasValue(all.size());
        }
    }
}
