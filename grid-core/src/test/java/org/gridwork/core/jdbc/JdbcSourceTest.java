package org.gridwork.core.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.store.StoreContract;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.Test;

class JdbcSourceTest extends StoreContract {
    @Override
    protected WritableSource<?> source(String table, boolean counted, boolean folded) {
        JdbcSource source = JdbcSource.ofTable(database.dataSource(), table);
        source = counted ? source : source.withoutCount();
        return folded ? source : source.withDatabaseComparison();
    }

    private JdbcSource table(String name, String... definition) {
        return JdbcSource.ofTable(database.execute(definition).dataSource(), name);
    }

    private static List<Map<String, Object>> all(JdbcSource source) {
        return source.fetch(Query.all()).rows(Query.all());
    }

    @Test
    void mixedCaseReservedWordsAndSchemasWork() {
        assumeTrue(engine != Engine.SQLITE, "SQLite has no schemas");
        String schema = "Sales" + Long.toHexString(System.nanoTime());
        JdbcSource source = table(
                schema.toLowerCase(Locale.ROOT) + ".order",
                "CREATE SCHEMA \"" + schema + "\"",
                "CREATE TABLE \"" + schema
                        + "\".\"Order\" (\"Line\" INT, \"group\" VARCHAR(9), \"unit price?\" INT, PRIMARY KEY (\"group\", \"Line\"))");
        source.insert(Map.of("line", 1, "GROUP", "a", "unit price?", 5));
        source.update(row(source, List.of("a", 1)), Map.of("unit price?", 6));
        Query query = Query.all()
                .filteredBy(RowFilter.parse("[unit price?] = 6"))
                .sortedBy(SortExpression.parse("group DESC"), Locale.US);
        assertThat(source.fetch(query).rows(query)).hasToString("[{Line=1, group=a, unit price?=6}]");
        database.execute("DROP SCHEMA \"" + schema + (engine.isMySql() ? "\"" : "\" CASCADE"));
    }

    @Test
    void aWrongNameListsTheTablesAndIsNeverRun() {
        assertThatThrownBy(table("teas; DROP TABLE teas", "CREATE TABLE teas (id INT)")::schema)
                .isInstanceOf(IllegalArgumentException.class)
                .message()
                .containsIgnoringCase("choices:")
                .containsIgnoringCase("teas");
        assertThat(database.statements()).isEmpty();
    }

    @Test
    void typesComeFromTheMetadataAndSurviveAWrite() {
        String odd = engine == Engine.POSTGRESQL ? "JSONB" : engine == Engine.SQLITE ? "JSON" : "ENUM('{}', '[]')";
        JdbcSource source = table(
                        "kinds",
                        "CREATE TABLE kinds (id " + (engine == Engine.MYSQL ? "CHAR(36)" : "UUID")
                                + " PRIMARY KEY, big BIGINT, ratio DOUBLE PRECISION, small FLOAT4, moment TIMESTAMP, clock TIME, code CHAR(4), odd "
                                + odd + ")")
                .withColumnType("id", UUID.class)
                .withColumnType("small", Float.class);
        Map<String, Object> values = Map.of(
                "id",
                UUID.randomUUID(),
                "big",
                Long.MAX_VALUE,
                "ratio",
                0.1,
                "small",
                0.1f,
                "moment",
                LocalDateTime.parse("2030-01-02T03:04:05.123456"),
                "clock",
                LocalTime.NOON,
                "odd",
                "{}");
        Map<String, Object> row = source.insert(values);
        values.forEach((name, value) -> assertThat(row.get(name)).as(name).isEqualTo(value));
        assertThat(source.update(row, Map.of("code", "ab"))).isTrue();
        assertThat(ids(
                        source,
                        Query.all()
                                .filteredBy(RowFilter.parse(
                                        "odd = '{}' AND code = 'AB' AND moment > #2030-01-02# AND clock = '12:00' AND id = '"
                                                + values.get("id") + "'"))
                                .sortedBy(SortExpression.by("odd"), Locale.US)))
                .hasSize(1);
        assertThat(source.delete(all(source).get(0))).isTrue();
    }

    @Test
    void anInsertGivesTheGeneratedKeyAndTheDefaults() {
        JdbcSource source = table(
                "teas",
                "CREATE TABLE teas (id INT AUTO PRIMARY KEY, name VARCHAR(5) DEFAULT 'Tea' NOT NULL UNIQUE, price DECIMAL(4, 2))");
        assertThat(source.insert(Map.of()).values()).containsExactly(1, "Tea", null);
        assertThat(source.isGenerated("id")).isTrue();
        Map.of(
                        Map.of("name", "Rooibos"),
                        "at most 5 characters",
                        Map.of("price", 1.005),
                        "at most 2 decimals",
                        Map.of("price", 100),
                        "too large",
                        Collections.singletonMap("name", null),
                        "required",
                        Map.of("name", "Tea"),
                        "Name: another row")
                .forEach((values, reason) -> assertThatThrownBy(() -> source.insert(new HashMap<>(values)))
                        .isInstanceOf(ChangeRefusedException.class)
                        .hasMessageContaining(reason));
    }

    @Test
    void aChangeOfCaseAloneIsAConflict() {
        JdbcSource source = table(
                "teas",
                "CREATE TABLE teas (id INT PRIMARY KEY, name VARCHAR(9))",
                "INSERT INTO teas VALUES (1, 'tea')");
        Map<String, Object> read = row(source, 1);
        database.execute("UPDATE teas SET name = 'TEA'");
        database.statements();
        assertThat(source.update(read, Map.of("name", "mine"))).isFalse();
        assertThat(database.statements()).hasSize(1);
    }

    @Test
    void aVersionColumnIsCheckedAndCountedUp() {
        JdbcSource source = table("teas", "CREATE TABLE teas (id INT PRIMARY KEY, name VARCHAR(9), v INT NOT NULL)")
                .versionedBy("v");
        Map<String, Object> read = source.insert(Map.of("id", 1));
        assertThat(source.update(read, Map.of("name", "a"))).isTrue();
        database.execute("UPDATE teas SET name = NULL");
        assertThat(source.delete(read)).isFalse();
        assertThat(database.rows("SELECT v FROM teas")).containsExactly("1");
    }

    @Test
    void aQueryOfOneTableHasItsKeyAndTakesChanges() {
        things(true, true);
        JdbcSource source = JdbcSource.ofQuery(
                database.dataSource(),
                "SELECT id, name, n AS price, id * 2 AS twice FROM things WHERE id < ? -- few",
                3);
        assertThat(ids(
                        source.withParameters(9),
                        Query.all()
                                .filteredBy(RowFilter.parse("twice > 10"))
                                .sortedBy(SortExpression.parse("twice DESC"), Locale.US)))
                .containsExactly(8, 7, 6);
        assertThat(Stream.of("name", "price", "twice").map(source::isGenerated)).containsExactly(false, true, true);
        assertThat(source.update(row(source, 2), Map.of("name", "new"))).isTrue();
        assertThat(row(source, 3)).isNull();
    }

    @Test
    void aJoinIsReadOnlyAndPagesByTheKeyThatItIsGiven() {
        things(true, true);
        sourceOf(List.of(new Fruit(1, "pear")));
        JdbcSource source = JdbcSource.ofQuery(
                        database.dataSource(),
                        "SELECT t.id, f.name FROM things t LEFT JOIN fruit f ON f.id = t.id WHERE t.id > ?",
                        -1)
                .keyedBy("id");
        assertThat(source.isReadOnly()).isTrue();
        Query query = Query.all()
                .sortedBy(SortExpression.parse("name DESC"), Locale.US)
                .window(0, 1);
        assertThat(ids(
                        source,
                        query.window(1, 2).at(source.fetch(query).bookmarks().next())))
                .containsExactly(0, 2);
        assertThatThrownBy(JdbcSource.ofQuery(database.dataSource(), "SELECT nope FROM things")::schema)
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aBaseConditionHoldsForReadingFindingAndWriting() {
        JdbcSource all = (JdbcSource) things(true, true);
        JdbcSource some = all.where(RowFilter.parse("id < 2"));
        assertThat(ids(some, Query.all().filteredBy(RowFilter.parse("id = 5 OR TRUE"))))
                .containsExactly(0, 1);
        assertThat(row(some, 5)).isNull();
        assertThat(some.delete(row(all, 5))).isFalse();
    }

    /** A data source that hands out one connection and leaves it open, as a transaction manager's does. */
    static DataSource joining(Connection connection) {
        Object shared = Proxy.newProxyInstance(
                Connection.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                (self, method, arguments) ->
                        method.getName().equals("close") ? null : method.invoke(connection, arguments));
        return (DataSource) Proxy.newProxyInstance(
                DataSource.class.getClassLoader(),
                new Class<?>[] {DataSource.class},
                (self, method, arguments) -> shared);
    }

    @Test
    void itJoinsTheApplicationsTransactionAndARefusalLeavesThatUsable() throws SQLException {
        database.execute("CREATE TABLE teas (id INT PRIMARY KEY)");
        try (Connection connection = database.dataSource().getConnection()) {
            connection.setAutoCommit(false);
            JdbcSource source = JdbcSource.ofTable(joining(connection), "teas");
            source.insert(Map.of("id", 1));
            assertThatThrownBy(() -> source.insert(Map.of("id", 1))).isInstanceOf(ChangeRefusedException.class);
            assertThat(all(source)).hasSize(1);
            connection.rollback();
            source.committing().insert(Map.of("id", 2));
            assertThat(database.rows("SELECT id FROM teas")).containsExactly("2");
        }
    }

    @Test
    void aSlowQueryIsCutOff() {
        String slow = switch (engine) {
            case H2 -> "SELECT SUM(a.x * b.x) AS s FROM SYSTEM_RANGE(1, 99999) a, SYSTEM_RANGE(1, 99999) b";
            case POSTGRESQL -> "SELECT 1 AS s FROM pg_sleep(600)";
            case MARIADB -> "SELECT SUM(a.seq * b.seq) AS s FROM seq_1_to_99999 a, seq_1_to_99999 b";
            case MYSQL -> "SELECT SUM(SLEEP(30) + n) AS s FROM (SELECT 1 AS n UNION SELECT 2) two";
            case SQLITE ->
                "WITH RECURSIVE up(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up) SELECT MAX(n) AS s FROM up";
        };
        assertThatThrownBy(() ->
                        all(JdbcSource.ofQuery(database.dataSource(), slow).withTimeout(Duration.ofMillis(1))))
                .isInstanceOf(SourceUnavailableException.class);
    }
}
