package org.gridwork.core.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What the tables and queries of an old application hold besides unusual types. */
@ParameterizedClass
@EnumSource(Engine.class)
class OldSchemasTest {
    @Parameter
    Engine engine;

    private Database database;

    private enum Grade {
        LOW,
        HIGH
    }

    @BeforeEach
    void connect() {
        database = new Database(engine);
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    /** A table with a row for each value, with ids from 1. */
    private JdbcSource table(String type, String... values) {
        database.execute("CREATE TABLE t (id INT PRIMARY KEY, name VARCHAR(9), v " + type + ")");
        for (int i = 0; i < values.length; i++) {
            database.execute("INSERT INTO t VALUES (" + (i + 1) + ", 'x', " + values[i] + ")");
        }
        return JdbcSource.ofTable(database.dataSource(), "t");
    }

    private JdbcSource query(String sql) {
        return JdbcSource.ofQuery(database.dataSource(), sql);
    }

    private static void refuses(Runnable change, String field) {
        assertThatThrownBy(change::run)
                .isInstanceOfSatisfying(
                        ChangeRefusedException.class,
                        refusal -> assertThat(refusal.field()).isEqualToIgnoringCase(field));
    }

    @Test
    void aQueryHasAKeyOnlyWhereNoRowCanComeTwice() {
        database.execute(
                "CREATE TABLE crew (id INT PRIMARY KEY, ver INT, pay INT, boss INT)",
                "INSERT INTO crew VALUES (1, 0, 90, 2), (2, 0, 50, 1), (3, 0, 40, 1)");
        String repeating = "SELECT b.id, b.pay FROM crew b JOIN crew c ON c.boss = b.id";
        assertThat(List.of(
                        "SELECT c.id, c.ver, b.pay FROM crew c JOIN crew b ON b.id = c.boss",
                        repeating,
                        "SELECT b.id FROM crew b, crew c",
                        "SELECT c.id FROM crew c JOIN crew b ON b.id = c.boss OR b.pay > 0",
                        "SELECT b.id FROM crew c LEFT JOIN crew b ON b.id = c.boss",
                        "SELECT id FROM crew UNION ALL SELECT id FROM crew",
                        "SELECT boss AS id, pay FROM crew",
                        "SELECT x.id FROM (SELECT boss AS id FROM crew) x"))
                .allSatisfy(sql -> assertThat(
                                query(sql).keyFields().isEmpty() && query(sql).isReadOnly())
                        .as(sql)
                        .isTrue());
        assertThat(Pages.walk(query(repeating), Pages.sorted("id"))).containsExactly("1", "1", "2");
        assertThat(
                        List.of(
                                "select * from crew /* join */ where 'union' <> '' order by pay",
                                "SELECT c.* FROM crew c JOIN crew b ON (b.id = c.boss) WHERE b.pay > 0",
                                "SELECT c.id, c.pay FROM crew b, crew c WHERE c.boss = b.id",
                                "SELECT DISTINCT b.id, b.pay FROM crew b JOIN crew c ON c.boss = b.id",
                                "SELECT b.id, b.pay, COUNT(*) AS n FROM crew b JOIN crew c ON c.boss = b.id GROUP BY b.id, b.pay"))
                .allSatisfy(sql -> assertThat(query(sql).update(Pages.row(query(sql), 2), Map.of("pay", sql.length())))
                        .as(sql)
                        .isTrue());
        assertThat(query("SELECT id, (SELECT b.pay FROM crew b WHERE b.id = c.boss) AS pay FROM crew c")
                        .isGenerated("pay"))
                .isTrue();
        if (engine == Engine.POSTGRESQL) {
            assertThat(query("SELECT id, generate_series(1, 2) AS n FROM crew").isReadOnly())
                    .isTrue();
        }
    }

    @Test
    void aKeyOfTextThatIsJoinedToANumberMayMatchTwice() {
        assumeTrue(engine != Engine.POSTGRESQL); // it refuses such a join
        table("INT", "1");
        database.execute("CREATE TABLE tags (code VARCHAR(4) PRIMARY KEY)", "INSERT INTO tags VALUES ('1'), ('01')");
        JdbcSource source = query("SELECT t.* FROM t JOIN tags ON tags.code = t.v");
        assertThat(source.isReadOnly()).isTrue();
        assertThat(Pages.walk(source, Pages.sorted("id"))).containsExactly("1", "1");
        JdbcSource byText = query("SELECT t.* FROM t JOIN tags ON tags.code = t.name");
        assertThat(byText.isReadOnly()).isFalse();
    }

    @Test
    void aKeyOfTextIsFixedByALiteralOrAParameterOnlyIfThatIsText() {
        assumeTrue(engine != Engine.POSTGRESQL); // it refuses such a comparison
        table("INT", "1");
        database.execute("CREATE TABLE tags (code VARCHAR(4) PRIMARY KEY)", "INSERT INTO tags VALUES ('1'), ('01')");
        String join = "SELECT t.* FROM t JOIN tags ON ";
        JdbcSource byText = JdbcSource.ofQuery(database.dataSource(), join + "t.v IN (?) AND tags.code = ?", 1, "1");
        assertThat(List.of(
                        byText, query(join + "'1' = tags.code"), query("SELECT tags.* FROM tags JOIN t ON t.id = 1")))
                .noneMatch(JdbcSource::isReadOnly);
        for (JdbcSource byNumber : List.of(byText.withParameters(1, 1), query(join + "tags.code = 1"))) {
            assertThat(byNumber.isReadOnly()).isTrue();
            assertThat(Pages.walk(byNumber, Pages.sorted("id")))
                    .isEqualTo(database.rows("SELECT t.id FROM t JOIN tags ON tags.code = 1"));
        }
        assertThat(byText.withParameters(1, 1).withParameters(1, "01").isReadOnly())
                .isFalse();
    }

    @Test
    void sqliteWritesADayWithTheTimeThatItsColumnHas() {
        assumeTrue(engine == Engine.SQLITE);
        for (String time : List.of("", " 00:00:00", "T00:00", " 00:00:00.000")) {
            database.execute("DROP TABLE IF EXISTS t");
            JdbcSource source = table("DATE", "'2024-01-02" + time + "'");
            LocalDate day = LocalDate.of(2024, 3, 4);
            assertThat(source.update(Pages.row(source, 1), Map.of("v", day))).isTrue();
            assertThat(database.rows("SELECT v FROM t")).containsExactly("2024-03-04" + time);
            assertThat(Pages.ids(
                            source, Query.all().filteredBy(RowFilter.field("v").is(day))))
                    .containsExactly("1");
        }
    }

    @Test
    void aKeyThatTurnsOutToRepeatChangesNoRow() {
        JdbcSource source = table("INT", "1", "1").keyedBy("v").withGenerated("id");
        assertThatThrownBy(() -> source.delete(Pages.row(source, 1))).hasMessageContaining("Several rows");
        assertThat(database.rows("SELECT id FROM t")).hasSize(2);
    }

    @Test
    void aConditionBoundsEveryChange() {
        JdbcSource all = table("INT", "1", "2");
        JdbcSource query = query("SELECT id, name, v, v * 2 AS twice FROM t");
        for (JdbcSource some : List.of(all.where(RowFilter.parse("v = 1")), query.where(RowFilter.parse("v = 1")))) {
            refuses(() -> some.insert(Map.of("id", 3, "v", 2)), "v");
            refuses(() -> some.insert(Map.of("id", 3)), "v");
            refuses(() -> some.update(Pages.row(some, 1), Map.of("v", 2)), "v");
            assertThat(some.update(Pages.row(query, 2), Map.of("v", 1))).isFalse();
            assertThat(some.delete(some.insert(Map.of("id", 3, "v", 1)))).isTrue();
        }
        JdbcSource computed = query.where(RowFilter.parse("twice = 2"));
        refuses(() -> computed.update(Pages.row(computed, 1), Map.of("v", 2)), "");
        assertThat(computed.delete(Pages.row(query, 2))).isFalse();
        assertThat(database.rows("SELECT id, v FROM t ORDER BY id")).containsExactly("1 1", "2 2");
    }

    @Test
    void aColumnMayBeSpeltOtherwiseThanInItsTable() {
        table("INT", "1");
        JdbcSource source = query("select id, name as " + (engine.isMySql() ? "`Name`" : "\"Name\"") + " from t");
        assertThat(source.update(Pages.row(source, 1), Map.of("name", "y"))).isTrue();
        assertThat(Pages.rows(source, Pages.sorted("name")).get(0)).containsEntry("Name", "y");
    }

    @Test
    void theDatabaseDecidesWhatIsRequired() {
        JdbcSource source = table("INT NOT NULL UNIQUE", "1");
        refuses(() -> source.insert(Map.of("id", 2)), "v");
        refuses(() -> source.insert(Map.of("id", 2, "v", 1)), "v");
        assumeTrue(engine == Engine.POSTGRESQL || engine.isMySql());
        if (engine.isMySql()) {
            database.execute("CREATE TRIGGER fills BEFORE INSERT ON t FOR EACH ROW SET NEW.v = 7");
        } else {
            database.execute(
                    "CREATE FUNCTION seven() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.v = 7; RETURN NEW; END'",
                    "CREATE TRIGGER fills BEFORE INSERT ON t FOR EACH ROW EXECUTE FUNCTION seven()");
        }
        assertThat(source.insert(Map.of("id", 2))).containsEntry("v", 7);
        assertThat(source.withGenerated("V").isGenerated("v")).isTrue();
    }

    @Test
    void anApplicationStatesATypeThatTheMetadataCannot() {
        JdbcSource source =
                table("SMALLINT", "0", "2").withColumnType("v", boolean.class).withColumnType("name", Grade.class);
        assertThat(source.update(Pages.row(source, 2), Map.of("name", Grade.HIGH)))
                .isTrue();
        assertThat(Pages.rows(source, Query.all().filteredBy(RowFilter.parse("v AND name = 'high'")))
                        .get(0)
                        .values())
                .containsExactly(2, Grade.HIGH, true);
        assertThat(source.update(Pages.row(source, 1), Map.of("v", true))).isTrue();
        assertThat(database.rows("SELECT name, v FROM t ORDER BY id")).containsExactly("x 1", "HIGH 2");
        assertThatThrownBy(source.withColumnType("id", LocalDate.class)::schema).hasMessageContaining("Valid choices");
    }

    @Test
    void bytesAreReadOnlyWhenWantedAndThenForTheWholePage() {
        boolean postgres = engine == Engine.POSTGRESQL;
        JdbcSource source =
                table(postgres ? "BYTEA" : "BLOB", postgres ? "'\\x01'" : "X'01'", postgres ? "'\\x02'" : "X'02'");
        List<Map<String, Object>> rows =
                Pages.rows(source, Query.all().window(0, 5).reading(Set.of("name")));
        assertThat(source.update(rows.get(0), Map.of("name", "y"))).isTrue();
        assertThat(database.statements()).noneMatch(sql -> sql.matches("(?is).*[\"`]v[\"`].*"));
        assertThat(rows.stream().map(row -> ((byte[]) row.get("v"))[0])).containsExactly((byte) 1, (byte) 2);
        assertThat(database.statements()).hasSize(1);
    }

    @Test
    void textIsFoundAndPagedInAnyCollation() {
        JdbcSource source =
                table(engine == Engine.POSTGRESQL ? "TEXT COLLATE \"C\"" : "VARCHAR(9)", "'Éa'", "'Éb'", "'Éc'");
        assertThat(Pages.walk(source, Pages.sorted("v"))).containsExactly("1", "2", "3");
        assertThat(Pages.ids(source, Query.all().filteredBy(RowFilter.parse("v = 'éB' OR v LIKE 'é*c'"))))
                .containsExactly("2", "3");
    }

    @Test
    void aFilterTellsApartTheTwoHoursWhenTheClocksGoBack() {
        assumeTrue(engine == Engine.POSTGRESQL || engine == Engine.H2);
        JdbcSource source = table("TIMESTAMP WITH TIME ZONE", "'2024-10-27 00:30:00+00'", "'2024-10-27 01:30:00+00'");
        List<Map<String, Object>> rows = Pages.rows(source, Pages.sorted("id"));
        OffsetDateTime late = OffsetDateTime.parse("2024-10-27T01:30Z");
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
        try {
            for (Object value : List.of(late, late.toInstant())) {
                Query query = Query.all().filteredBy(RowFilter.field("v").is(value));
                assertThat(Pages.ids(source, query)).containsExactly("2");
                assertThat(RowSource.of(rows).fetch(query).rows(query)).containsExactly(rows.get(1));
            }
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    @Test
    void aRefusalLeavesAContainersTransactionUsable() throws SQLException {
        table("INT", "1");
        try (Connection real = database.dataSource().getConnection()) {
            real.setAutoCommit(false);
            Connection managed = (Connection) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Connection.class}, (self, method, arguments) -> {
                        if (method.getName().matches("setSavepoint|rollback|commit|setAutoCommit")) {
                            throw new SQLException("Not in a managed transaction");
                        }
                        return method.invoke(real, arguments);
                    });
            JdbcSource source = JdbcSource.ofTable(JdbcSourceTest.joining(managed), "t");
            source.insert(Map.of("id", 2));
            assertThatThrownBy(() -> source.insert(Map.of("id", 1))).isInstanceOf(ChangeRefusedException.class);
            refuses(() -> source.where(RowFilter.parse("v = 1")).insert(Map.of("id", 3)), "v");
            assertThat(Pages.ids(source, Query.all())).containsExactly("1", "2");
        }
    }

    @Test
    void mySqlsLossyValuesPageAndItsDefaultsCanBeEdited() {
        assumeTrue(engine.isMySql());
        database.execute(
                "CREATE TABLE t (id INT PRIMARY KEY, flag TINYINT(1), day DATE, made DATETIME DEFAULT CURRENT_TIMESTAMP, kind ENUM('a'))",
                "INSERT IGNORE INTO t (id, flag, day) VALUES (1, 1, '0000-00-00'), (2, 2, '0000-00-00'), (3, 2, '2031-03-04')");
        JdbcSource source = JdbcSource.ofTable(database.dataSource(), "t");
        assertThat(List.of("flag", "day"))
                .allSatisfy(order ->
                        assertThat(Pages.walk(source, Pages.sorted(order))).containsExactly("1", "2", "3"));
        assertThat(source.update(Pages.row(source, 2), Map.of("made", LocalDateTime.of(2031, 1, 1, 0, 0))))
                .isTrue();
        assertThat(Pages.row(source.withColumnType("flag", Integer.class), 2)).containsEntry("flag", 2);
        refuses(() -> source.update(Pages.row(source, 3), Map.of("kind", "b")), "kind");
    }

    @Test
    void mySqlGivesRowsBeforeItHasSentThemAll() {
        assumeTrue(engine.isMySql());
        table("INT", "1");
        for (int rows = 1; rows < 8_000; rows *= 2) {
            database.execute("INSERT INTO t SELECT id + " + rows + ", name, v FROM t");
        }
        // The product overflows at a late row, so a driver that reads all of them first gives none.
        JdbcSource source = query("SELECT id, id * " + Long.MAX_VALUE / 8_000 + " AS big FROM t");
        List<Object> seen = new ArrayList<>();
        assertThatThrownBy(() -> source.forEach(Query.all(), seen::add)).isInstanceOf(SourceUnavailableException.class);
        assertThat(seen).hasSizeGreaterThan(5_000);
    }

    @Test
    void postgresFindsATableOnItsPathAndWritesManyRowsInOneTransaction() throws SQLException {
        assumeTrue(engine == Engine.POSTGRESQL);
        table("INT");
        database.execute("INSERT INTO t SELECT i, 'x', 0 FROM generate_series(1, 15000) i");
        try (Connection connection =
                DriverManager.getConnection(database.url().replace("currentSchema=", "currentSchema=public,"))) {
            TableAdapter adapter = new TableAdapter(JdbcSource.ofTable(JdbcSourceTest.joining(connection), "t"));
            DataTable rows = adapter.fill();
            rows.getRows().forEach(row -> row.put("v", 1));
            adapter.update(rows);
        }
        assertThat(database.rows("SELECT SUM(v) FROM t")).containsExactly("15000");
    }

    @Test
    void postgresSortsOnlyATypeWhoseOperatorsItCanSeekWith() {
        assumeTrue(engine == Engine.POSTGRESQL);
        String apart = database.rows("SELECT current_schema()").get(0) + "_apart";
        database.execute("CREATE SCHEMA " + apart);
        try {
            database.execute(
                    "CREATE EXTENSION hstore",
                    "CREATE EXTENSION ltree SCHEMA " + apart,
                    "CREATE TABLE t (id INT PRIMARY KEY, pairs hstore, many hstore[], path " + apart + ".ltree)",
                    "INSERT INTO t VALUES (1, 'a=>1', '{a=>1}', 'a.b'), (2, 'a=>2', '{}', 'a')");
            JdbcSource source = JdbcSource.ofTable(database.dataSource(), "t");
            for (String field : List.of("pairs", "path")) {
                assertThatThrownBy(() -> source.fetch(Pages.sorted(field))).hasMessageContaining("cannot compare");
            }
            assertThat(Pages.walk(source, Pages.sorted("many"))).containsExactly("2", "1");
            assertThat(source.update(Pages.row(source, 1), Map.of("pairs", "b=>3", "path", "c")))
                    .isTrue();
            assertThat(database.rows("SELECT pairs -> 'b', path FROM t WHERE id = 1"))
                    .containsExactly("3 c");
        } finally {
            database.execute("DROP SCHEMA " + apart + " CASCADE");
        }
    }

    @Test
    void theIndexThatTextNeedsIsNamedUntilItIsThere() {
        assumeTrue(engine == Engine.POSTGRESQL || engine == Engine.SQLITE);
        Query query = Pages.sorted("name").filteredBy(RowFilter.parse("name = 'x' AND v = 1"));
        List<String> missing = table("INT", "1").missingIndexes(query);
        assertThat(missing).singleElement().asString().endsWith("\"t\" (LOWER(RTRIM(\"name\")), \"id\")");
        database.execute(missing.get(0));
        assertThat(JdbcSource.ofTable(database.dataSource(), "t").missingIndexes(query))
                .isEmpty();
    }
}
