package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.doNothing;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How many rows a database visits for a page, by its own count, through JDBC and each provider. */
@ParameterizedClass
@ValueSource(strings = {"JDBC", "HIBERNATE", "ECLIPSELINK"})
class IndexUseTest {
    private static final int ROWS = 20_000;
    private static final int NULLS = 2_000;
    private static final int PAGE = 10;

    @Entity(name = "Haul")
    @Table(name = "hauls")
    public static class Haul {
        @Id
        public int id;

        public Integer crates;
        public String buyer;
        public Float kg;
    }

    @Parameter
    String access;

    private Engine engine;
    private Database database;
    private Connection connection;
    private EntityManagerFactory factory;
    private RowSource<?> source;

    /** The last rows have nulls, and about three of the others share each value. */
    private void open(Engine on, String... indexed) throws SQLException {
        engine = on;
        database = new Database(on);
        database.execute(
                "CREATE TABLE digits (d INT)",
                "INSERT INTO digits VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)",
                "CREATE TABLE hauls (id INT PRIMARY KEY, crates INT, buyer VARCHAR(9), kg REAL)",
                "INSERT INTO hauls SELECT id, n, CASE WHEN n >= 0 THEN CONCAT('B', n) END, n / 7.0 FROM (SELECT id, CASE WHEN id < "
                        + (ROWS - NULLS) + " THEN id * 7919 % 6007 END AS n"
                        + " FROM (SELECT a.d + 10 * b.d + 100 * c.d + 1000 * e.d + 10000 * f.d AS id"
                        + " FROM digits a, digits b, digits c, digits e, digits f) ids WHERE id < " + ROWS
                        + ") filled ORDER BY id");
        for (int i = 0; i < indexed.length; i++) {
            database.execute("CREATE INDEX hauls_" + i + " ON hauls (" + indexed[i] + ")");
        }
        database.execute(on.isMySql() ? "ANALYZE TABLE hauls" : "ANALYZE hauls");
        // Both engines count for one connection, and PostgreSQL only within a transaction.
        connection = DriverManager.getConnection(database.url());
        Connection kept = mock(Connection.class, delegatesTo(connection));
        doNothing().when(kept).close();
        DataSource pool = mock();
        when(pool.getConnection()).thenReturn(kept);
        if (access.equals("JDBC")) {
            source = JdbcSource.ofTable(pool, "hauls").withoutCount();
        } else {
            factory = JpaProvider.valueOf(access)
                    .started(JpaProvider.unit(List.of(Haul.class))
                            .property("jakarta.persistence.nonJtaDataSource", pool));
            source = JpaSource.of(factory, Haul.class).withoutCount();
        }
        connection.setAutoCommit(false);
    }

    @AfterEach
    void close() throws SQLException {
        if (factory != null) {
            factory.close();
        }
        if (connection != null) {
            connection.close();
        }
        if (database != null) {
            database.close();
        }
    }

    private long visited() throws SQLException {
        long rows = 0;
        try (Statement statement = connection.createStatement();
                ResultSet counts = statement.executeQuery(
                        engine.isMySql()
                                ? "SHOW SESSION STATUS LIKE 'Handler_read%'"
                                : "SELECT relname, seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relid = 'hauls'::regclass")) {
            while (counts.next()) {
                rows += counts.getLong(2);
            }
        }
        return rows;
    }

    private <T> Slice<T> assertRows(RowSource<T> from, Query page, String order) {
        Slice<T> slice = from.fetch(page);
        assertThat(slice.rows(page))
                .map(row -> String.valueOf(FieldPath.of("id").read(row)))
                .as("%s from row %d", order, page.offset())
                .isEqualTo(database.rows(
                        "SELECT id FROM hauls ORDER BY " + order + ", id LIMIT " + PAGE + " OFFSET " + page.offset()));
        return slice;
    }

    /** Goes to a row, and from there twice to the next page and twice back. Only the jump may visit many rows. */
    private void assertFewVisited(String sort, String order, int start) throws SQLException {
        Query page = PersistenceUnitTests.by(sort).window(start, PAGE);
        Slice<?> slice = assertRows(source, page, order);
        for (int step : List.of(0, 1, 1, -1, -1)) {
            page = page.window(page.offset() + (long) step * PAGE, PAGE)
                    .at(slice.bookmarks().toward(step));
            long before = visited();
            slice = assertRows(source, page, order);
            assertThat(visited() - before)
                    .as("%s from row %d", sort, page.offset())
                    .isBetween(1L, 20L * PAGE);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"crates; crates; ''", "crates; crates; DESC", "buyer; LOWER(RTRIM(buyer)); ''"})
    void postgresFindsRecentNullsThroughAnIndexThatGoesOnToTheKey(String field, String column, String direction)
            throws SQLException {
        open(Engine.POSTGRESQL, column + " " + direction + ", id");
        for (int start : List.of(0, 1, NULLS - 15)) {
            assertFewVisited(field, column + " NULLS FIRST", start);
        }
        assertFewVisited(field + " DESC", column + " DESC NULLS LAST", ROWS - NULLS - 15);
    }

    @Test
    void postgresSortsNoNullsWhereTheIndexEndsWithTheColumn() throws SQLException {
        open(Engine.POSTGRESQL, "crates");
        connection.setAutoCommit(true);
        database.execute("UPDATE hauls SET crates = CASE WHEN id % 5 > 0 THEN id END", "VACUUM FULL ANALYZE hauls");
        connection.setAutoCommit(false);
        assertFewVisited("crates", "crates NULLS FIRST", 0);
    }

    @Test
    void postgresSeeksByAFloat() throws SQLException {
        open(Engine.POSTGRESQL, "kg");
        assertFewVisited("kg", "kg NULLS FIRST", ROWS / 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB", "MYSQL"})
    void mySqlReadsAFallingOrderThroughARisingIndex(Engine on) throws SQLException {
        open(on, "crates", "buyer");
        for (String sort : List.of("crates DESC", "buyer DESC", "crates, buyer DESC")) {
            assertFewVisited(sort, sort, ROWS / 2);
        }
        for (int start : List.of(0, ROWS - NULLS - 15, ROWS - 25)) {
            assertFewVisited("crates DESC", "crates DESC", start);
        }
    }
}
