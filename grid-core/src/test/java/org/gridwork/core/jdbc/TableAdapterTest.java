package org.gridwork.core.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.SourceReader;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.table.DataRow;
import org.gridwork.core.table.DataRowState;
import org.gridwork.core.table.DataRowView;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class TableAdapterTest {
    @Parameter
    Engine engine;

    private Database database;
    private TableAdapter adapter;
    private DataTable table;

    @BeforeEach
    void fill() {
        database = new Database(engine)
                .execute(
                        "CREATE TABLE teas (id INT AUTO PRIMARY KEY, name VARCHAR(9) NOT NULL UNIQUE, price DECIMAL(4, 2) DEFAULT 1 NOT NULL)",
                        "INSERT INTO teas (name) VALUES ('Assam'), ('Sencha'), ('Mate')");
        adapter = new TableAdapter(JdbcSource.ofQuery(database.dataSource(), "SELECT id, name, price FROM teas"));
        table = adapter.fill();
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    private List<String> stored() {
        return database.rows("SELECT name, price FROM teas ORDER BY id");
    }

    private DataRow row(int id) {
        return table.findByKey(id).orElseThrow();
    }

    @Test
    void changesAreWrittenAndTheTableTakesWhatWasStored() {
        row(1).delete();
        row(2).put("price", 2.5);
        DataRow added = table.add(Map.of("name", "Assam"));
        assertThat((Integer) added.get("id")).isNegative();
        adapter.update(table);
        assertThat(stored()).containsExactly("Sencha 2.50", "Mate 1.00", "Assam 1.00");
        assertThat(added.values()).containsExactly(4, "Assam", new BigDecimal("1.00"));
        assertThat(table.hasChanges()).isFalse();
        added.put("name", "Chai");
        adapter.update(table);
        assertThat(stored()).endsWith("Chai 1.00");
    }

    @Test
    void conflictsAreReportedByRowAndNothingIsWrittenOrLost() {
        Stream.of(1, 2, 3).forEach(id -> row(id).put("price", 5));
        DataRow fine = table.add(Map.of("name", "Chai"));
        DataRow twin = table.add(Map.of("name", "Mate"));
        database.execute("UPDATE teas SET price = 9 WHERE id = 1", "DELETE FROM teas WHERE id = 2");
        assertThatThrownBy(() -> adapter.update(table))
                .isInstanceOfSatisfying(
                        WriteBackException.class,
                        failure -> assertThat(failure.conflicts())
                                .extracting(
                                        WriteBackException.Conflict::row,
                                        conflict -> conflict.reason().getMessage(),
                                        conflict -> conflict.stored().get("price"))
                                .containsExactly(
                                        tuple(row(1), "Someone else has changed this row.", new BigDecimal("9.00")),
                                        tuple(row(2), "Someone else has deleted this row.", null),
                                        tuple(twin, "Name: another row already has this value.", null)));
        assertThat(stored()).containsExactly("Assam 9.00", "Mate 1.00");
        assertThat(row(3).getState()).isEqualTo(DataRowState.MODIFIED);
        assertThat((Integer) fine.get("id")).isNegative();
    }

    @Test
    void changesOutlastAnOutage() {
        row(1).put("price", 5);
        database.down(true);
        assertThatThrownBy(() -> adapter.update(table)).isInstanceOf(SourceUnavailableException.class);
        database.down(false);
        adapter.update(table);
        assertThat(stored()).startsWith("Assam 5.00");
    }

    @Test
    void writingThroughTakesTheOtherValuesOnAConflict() {
        WritableSource<DataRowView> through = adapter.writingThrough(table);
        database.execute("UPDATE teas SET price = 9 WHERE id = 1");
        assertThat(through.update(row(1).snapshot(), Map.of("name", "Chai"))).isFalse();
        assertThat(through.update(row(1).snapshot(), Map.of("name", "Chai"))).isTrue();
        assertThatThrownBy(() -> through.insert(Map.of("name", "Mate"))).isInstanceOf(ChangeRefusedException.class);
        assertThat(through.delete(row(2).snapshot())).isTrue();
        assertThat(stored()).containsExactly("Chai 9.00", "Mate 1.00");
        assertThat(table.getRows()).hasSize(2);
    }

    @Test
    void severalSourcesFillNamedTables() {
        JdbcSource teas = JdbcSource.ofTable(database.dataSource(), "teas");
        Map<String, DataTable> tables =
                TableAdapter.fill(Map.of("all", teas, "first", teas.where(RowFilter.parse("id = 1"))));
        assertThat(((DataTable) SourceReader.member(tables, "FIRST")).getRows()).hasSize(1);
    }
}
