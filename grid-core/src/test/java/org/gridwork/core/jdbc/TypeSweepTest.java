package org.gridwork.core.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.gridwork.core.columnfilter.Listings;
import org.gridwork.core.data.Query;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.gridwork.core.store.DatabaseErrors;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Database.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every type that an engine's catalogue lists, filled with whichever awkward values it takes, against plain SQL. */
@ParameterizedClass
@EnumSource(Engine.class)
class TypeSweepTest {
    private static final int MOST_VALUES = 14;
    private static final List<String> VALUES = List.of("""
        0;1;2;-1;9;10;100;255;0.1;1.25;-1e-30;16777217;9223372036854775807;18446744073709551615;'NaN';'-Infinity';TRUE
        '';'a';'A';'b ';'Éa';'Éb';'a,b';'z';'o''k';'1';'0';'101';'10';'9';X'00ff';X'80'
        '0000-00-00';'2031-00-00';'0001-01-01';'1582-10-10';'2031-03-04';'9999-12-31';'0044-03-15 BC';'infinity';2031
        '2031-03-30 02:30:00';'2031-10-26 02:30:00.123456';'2031-03-04T23:30:00';'2031-03-04 23:30:00+02:00';1930000000000
        '00:00:00';'23:59:59.999999';'24:00:00';'838:59:59';'-01:00:00';'12:00:00+02:00';'11:00:00+01:00';'1 day';'1-2';'1 02';'1 02:03';'1 02:03:04';'02:03'
        '80000000-0000-1000-8000-000000000001';'00000001-ffff-1000-8000-000000000000';'10.0.0.9';'10.0.0.10';'10.0.0.0/8';'::1';'::a'
        '08:00:2b:01:02:03';'08:00:2b:01:02:0a';'{}';'{"a": 1}';'[1,2]';'[9,10)';'{[1,2)}';'{9}';'{10,1}';'empty';'<a/>';'(1,2)';'(1,10)'
        '((0,0),(1,1),(2,0))';'((0,0),(1,1))';'<(0,0),1>';'0/A';'1:2:';'$.a';'pg_class';'int4';'simple';'POINT (1 2)';'POINT (2 1)'
        ST_GeomFromText('POINT(1 2)');ST_GeomFromText('POINT(2 1)');STRING_TO_VECTOR('[1,2]');ARRAY[9];ARRAY[10];ROW(1);ROW(2)""".split("[;\n]"));

    @Parameter
    Engine engine;

    private Connection connection;

    @Test
    void everyTypePagesComparesAndGuardsItsRow() throws SQLException {
        try (Database database = new Database(engine);
                Connection own = DriverManager.getConnection(database.url())) {
            connection = own;
            List<String> faults = new ArrayList<>();
            int filled = 0;
            for (String type : types()) {
                run("DROP TABLE IF EXISTS t");
                if (run("CREATE TABLE t (id INT PRIMARY KEY, name VARCHAR(9), v " + type + ")")) {
                    List<String> values = fill(type);
                    filled += values.isEmpty() ? 0 : 1;
                    try {
                        check(JdbcSource.ofTable(JdbcSourceTest.joining(connection), "t"), values);
                    } catch (AssertionError | RuntimeException e) {
                        faults.add(type + " " + values + ": "
                                + DatabaseErrors.causes(e)
                                        .map(Throwable::toString)
                                        .toList());
                    }
                }
            }
            assertThat(faults).isEmpty();
            assertThat(filled).isGreaterThan(15);
        }
    }

    private Set<String> types() throws SQLException {
        Set<String> types = new LinkedHashSet<>();
        if (engine == Engine.POSTGRESQL) {
            run(
                    "CREATE TYPE charge_state AS ENUM ('z', 'a', 'A'); CREATE TYPE pair AS (x INT, y INT); CREATE DOMAIN amount AS NUMERIC(9, 2);"
                            + " CREATE DOMAIN sum AS amount; CREATE DOMAIN state AS charge_state;"
                            + " CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false)");
            types.addAll(column(
                            "SELECT format_type(oid, NULL) FROM pg_type WHERE typtype IN ('b', 'r', 'm') AND typcategory <> 'A'"
                                    + " AND typnamespace = 'pg_catalog'::regnamespace")
                    .orElseThrow());
        } else {
            try (ResultSet row = connection.getMetaData().getTypeInfo()) {
                while (row.next()) {
                    String name = row.getString("TYPE_NAME");
                    types.add(
                            name.matches("ENUM|SET")
                                    ? name + "('z', 'a', 'b')"
                                    : name.matches("VARCHAR|VARBINARY") ? name + "(40)" : name);
                }
            }
        }
        // What takes arguments, is made by the user, or is missing from the list.
        String more = switch (engine) {
            case POSTGRESQL ->
                "charge_state;pair;amount;sum;state;int[];text[];json[];charge_state[];bit(3);char(4);numeric(3, -1);text COLLATE \"C\";text COLLATE \"tr-x-icu\";text COLLATE blind";
            case MARIADB, MYSQL ->
                "TINYINT(1);BIT(9);BIT(64);YEAR;JSON;POINT;GEOMETRY;INET6;INET4;FLOAT(7, 2);DECIMAL(65, 30);TIME(6);DATETIME(6);CHAR(4);BINARY(4);INT ZEROFILL;VARCHAR(9) COLLATE utf8mb4_bin;VARCHAR(9) CHARACTER SET latin1";
            case H2 -> "INT ARRAY;ROW(a INT);CHAR(4);NUMERIC(9, 2);TIME(9);FLOAT(10)";
            case SQLITE ->
                ";INT;BIGINT;BOOLEAN;DECIMAL(9, 2);NUMERIC;FLOAT;VARCHAR(40);TEXT COLLATE NOCASE;TEXT COLLATE RTRIM;DATE;DATETIME;TIME;UUID;JSON";
        };
        types.addAll(List.of(more.split(";")));
        return types;
    }

    /** Row n holds the nth of the values that are given back. Two nulls and a twin of the first follow. */
    private List<String> fill(String type) {
        List<String> candidates = new ArrayList<>(VALUES);
        Collections.shuffle(candidates, new Random(type.hashCode()));
        List<String> taken = new ArrayList<>();
        run("SET @strict = @@sql_mode, sql_mode = 'STRICT_ALL_TABLES'"); // with zero dates, as old rows have them
        for (String value : candidates) {
            if (taken.size() < MOST_VALUES && run("INSERT INTO t VALUES (" + taken.size() + ", 'x', " + value + ")")) {
                taken.add(value);
            }
        }
        run("INSERT INTO t VALUES (90, 'x', NULL), (91, 'x', NULL)");
        run("INSERT INTO t SELECT 92, name, v FROM t WHERE id = 0");
        run("SET sql_mode = @strict");
        return taken;
    }

    private void check(JdbcSource source, List<String> values) {
        SqlType type = source.layout().require("v").type();
        if (source.schema().orElseThrow().isComparable("v")) {
            for (String direction : List.of("", " DESC")) {
                pages(source, type, direction);
            }
            Listings.reachEveryRow(source, "v");
        } else {
            assertThatThrownBy(() -> source.fetch(Pages.sorted("v"))).hasMessageContaining("cannot compare");
        }
        for (int id = 0; id < values.size(); id++) {
            Map<String, Object> row = Pages.row(source, id);
            assertThat(source.update(row, Map.of("name", "y")))
                    .as("update of %s", row)
                    .isTrue();
            assertThat(source.update(new HashMap<>(Pages.row(source, id)), Map.of("name", "z")))
                    .as("update of a copy of %s", row)
                    .isTrue();
            if (type.shownType().isInstance(row.get("v")) && !(row.get("v") instanceof byte[])) {
                finds(source, type, id, row.get("v"));
                writes(source, id, row.get("v"));
            }
        }
        for (int id = 1; id < values.size(); id++) {
            Map<String, Object> row = Pages.row(source, id);
            String stored = "SELECT v FROM t WHERE id = " + id;
            Optional<List<String>> before = column(stored);
            run("UPDATE t SET v = " + values.get(id - 1) + " WHERE id = " + id);
            if (!column(stored).equals(before)) {
                assertThat(source.update(row, Map.of("name", "late")))
                        .as("conflict of %s", row)
                        .isFalse();
            }
        }
    }

    private void pages(JdbcSource source, SqlType type, String direction) {
        Query query = Pages.sorted("v" + direction);
        List<String> own = Pages.ids(source, query);
        assertThat(Pages.walk(source, query)).as("pages of %s", query).isEqualTo(own);
        column("SELECT id FROM t ORDER BY v" + direction + ", id")
                .ifPresent(plain -> assertThat(Pages.walk(source.withDatabaseComparison(), query))
                        .as("plain %s", query)
                        .isEqualTo(plain));
        if (!type.is(Trait.TEXT)) {
            assertThat(column("SELECT id FROM t ORDER BY CASE WHEN v IS NULL THEN 0 ELSE 1 END" + direction + ", v"
                            + direction + ", id"))
                    .as("%s", query)
                    .contains(own);
        }
    }

    private void finds(JdbcSource source, SqlType type, int id, Object value) {
        if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            return; // a filter has no such constant
        }
        Query equal = Query.all().filteredBy(RowFilter.field("v").is(value));
        assertThat(Pages.ids(source, equal)).as("= %s", value).contains("" + id).doesNotContain("90");
        // A flag stands for many numbers, and SQLite has many spellings of one value.
        if (type.can(Use.ORDER) && !(value instanceof Boolean) && engine != Engine.SQLITE) {
            column("SELECT b.id FROM t a JOIN t b ON a.v = b.v WHERE a.id = " + id + " ORDER BY b.id")
                    .ifPresent(plain -> assertThat(Pages.ids(source.withDatabaseComparison(), equal))
                            .as("plain = %s", value)
                            .containsAnyElementsOf(plain)
                            .isSubsetOf(plain));
        }
    }

    private void writes(JdbcSource source, int id, Object value) {
        // MySQL keeps empty text for a wrong enum value, and SQLite any decimal, though neither fits the column.
        if (!source.isGenerated("v")
                && !(engine.isMySql() && value.equals(""))
                && !(engine == Engine.SQLITE
                        && value instanceof BigDecimal number
                        && (number.scale() > 2 || number.precision() > 9))) {
            assertThat(source.update(Pages.row(source, 91), Map.of("v", value))).isTrue();
            assertThat(Pages.row(source, 91).get("v"))
                    .as("the value of row %d, written", id)
                    .usingComparator(
                            (a, b) -> a instanceof BigDecimal n ? n.compareTo((BigDecimal) b) : a.equals(b) ? 0 : 1)
                    .isEqualTo(value);
            assertThat(source.update(Pages.row(source, 91), Collections.singletonMap("v", null)))
                    .isTrue();
        }
    }

    /** False if the database refuses. */
    private boolean run(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
            return true;
        } catch (SQLException refused) {
            return false;
        }
    }

    private Optional<List<String>> column(String sql) {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(sql)) {
            List<String> texts = new ArrayList<>();
            while (row.next()) {
                texts.add(row.getString(1));
            }
            return Optional.of(texts);
        } catch (SQLException refused) {
            return Optional.empty();
        }
    }
}
