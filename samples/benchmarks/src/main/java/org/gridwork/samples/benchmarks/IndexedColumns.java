package org.gridwork.samples.benchmarks;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.spi.PersistenceProvider;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.samples.testing.Database;
import org.hibernate.jpa.HibernatePersistenceProvider;
import org.jspecify.annotations.Nullable;

/** A source's pages beside hand-written queries, on a million indexed rows in PostgreSQL. */
final class IndexedColumns {
    static final int ROWS = 1_000_000;
    static final int PAGE = 50;
    private static final int WARM_UPS = 10;
    private static final Logger HIBERNATE_LOG = Logger.getLogger("org.hibernate");

    /** A column's type, its value for a number n that about three rows share, and its entity if JPA has that type. */
    private record Sample(
            String type, String value, @Nullable Class<? extends Entities.Row> entity) {
        /** What an index and a hand-written query order by. */
        String key(String column) {
            return type.equals("text") ? "LOWER(RTRIM(" + column + "))" : column;
        }
    }

    private static final List<Sample> SAMPLES = List.of(
            new Sample("integer", "n", Entities.OfInteger.class),
            new Sample("numeric(9, 2)", "n / 100.0", Entities.OfDecimal.class),
            new Sample("real", "n / 7.0", Entities.OfFloat.class),
            new Sample("timestamptz", "to_timestamp(n * 60)", Entities.OfInstant.class),
            new Sample("uuid", "md5(n::text)", Entities.OfUuid.class),
            new Sample("inet", "inet '10.0.0.0' + n", null),
            new Sample("grade", "'g' || n % 200", null),
            new Sample("smallint", "n % 12", Entities.OfMonth.class),
            new Sample("text", "'Name ' || left(md5(n::text), 8)", Entities.OfText.class),
            new Sample("text COLLATE \"en-x-icu\"", "'Name ' || left(md5(n::text), 8)", null));

    private final HikariDataSource pool = new HikariDataSource();
    private final Map<String, List<String>> tables = new LinkedHashMap<>();

    void run() {
        HIBERNATE_LOG.setLevel(Level.SEVERE);
        try (Database database = new Database(Database.Engine.POSTGRESQL);
                pool) {
            pool.setJdbcUrl(database.url());
            pool.setMaximumPoolSize(1);
            database.execute("CREATE TYPE grade AS ENUM ("
                    + IntStream.range(0, 200).mapToObj(i -> "'g" + i + "'").collect(Collectors.joining(", ")) + ")");
            for (Sample sample : SAMPLES) {
                fill(database, sample);
                measure("JdbcSource", sample, column -> cells(database, sample, column));
                Class<? extends Entities.Row> entity = sample.entity();
                if (entity != null) {
                    measure("JpaSource on Hibernate", sample, new HibernatePersistenceProvider(), entity);
                    measure(
                            "JpaSource on EclipseLink",
                            sample,
                            new org.eclipse.persistence.jpa.PersistenceProvider(),
                            entity);
                }
            }
        }
        tables.forEach((source, lines) -> System.out.println("\n" + source
                + "\n\n| Column | First page | Descending | Next, half-way | `=` |\n|---|---|---|---|---|\n"
                + String.join("\n", lines)));
    }

    private void measure(
            String source, Sample sample, PersistenceProvider provider, Class<? extends Entities.Row> entity) {
        try (IndexedEntities<?> entities = new IndexedEntities<>(provider, pool, entity)) {
            measure(source, sample, entities::cells);
        }
    }

    private void measure(String source, Sample sample, Function<String, List<String>> cells) {
        int unheeded = tables.containsKey(source) ? 0 : WARM_UPS;
        List<String> lines = tables.computeIfAbsent(source, name -> new ArrayList<>());
        for (int round = 0; round < unheeded + 2; round++) {
            boolean nullable = round % 2 == 1;
            String line = "| `" + sample.type() + "`" + (nullable ? ", nullable" : "") + " | "
                    + String.join(" | ", cells.apply(nullable ? "w" : "v")) + " |";
            if (round >= unheeded) {
                lines.add(line);
            }
        }
    }

    /** The column v is never null, and w is in every tenth row. */
    private static void fill(Database database, Sample sample) {
        String value = "(" + sample.value() + ")::" + sample.type();
        database.execute(
                "DROP TABLE IF EXISTS t",
                "CREATE UNLOGGED TABLE t AS SELECT id, " + value + " AS v, CASE WHEN id % 10 > 0 THEN " + value
                        + " END AS w FROM (SELECT id, id::bigint * 7919 % 333331 AS n FROM generate_series(1, " + ROWS
                        + ") id) numbers",
                "ALTER TABLE t ADD PRIMARY KEY (id), ALTER v SET NOT NULL",
                "CREATE INDEX ON t (" + sample.key("v") + ")",
                "CREATE INDEX ON t (" + sample.key("w") + ")",
                "VACUUM ANALYZE t");
    }

    private List<String> cells(Database database, Sample sample, String column) {
        JdbcSource source = JdbcSource.ofTable(pool, "t").withoutCount();
        String key = sample.key(column);
        String type = sample.type().replaceFirst(" COLLATE.*", "");
        String parameter = sample.key("CAST(? AS " + type + ")");
        Query sorted =
                Query.all().sortedBy(SortExpression.by(column), Locale.US).window(0, PAGE);
        Query middle = sorted.window(ROWS / 2, PAGE);
        Slice<Map<String, @Nullable Object>> page = source.fetch(middle);
        Map<String, @Nullable Object> last = page.rows(middle).get(PAGE - 1);
        Object value = requireNonNull(last.get(column));
        String text = database.rows("SELECT " + column + " FROM t WHERE id = " + last.get("id"))
                .get(0);
        boolean nullable = column.equals("w");
        return List.of(
                race(source, sorted, nullable ? "WHERE " + key + " IS NULL ORDER BY id" : "ORDER BY " + key + ", id"),
                race(
                        source,
                        sorted.sortedBy(SortExpression.parse(column + " DESC"), Locale.US),
                        "WHERE " + key + " IS NOT NULL ORDER BY " + key + " DESC, id"),
                race(
                        source,
                        sorted.window(ROWS / 2 + PAGE, PAGE).at(page.bookmarks().next()),
                        "WHERE (" + key + ", id) > (" + parameter + ", " + last.get("id") + ") ORDER BY " + key
                                + ", id",
                        text),
                // These two are filtered by their text in lower case, which has no index here.
                type.equals("inet") || sample.type().contains("COLLATE")
                        ? ""
                        : race(
                                source,
                                Query.all()
                                        .filteredBy(RowFilter.field(column).is(value))
                                        .window(0, PAGE),
                                "WHERE " + key + " = " + parameter + " ORDER BY id",
                                text));
    }

    private String race(JdbcSource source, Query query, String clauses, String... parameters) {
        String sql = "SELECT id, v, w FROM t " + clauses + " LIMIT " + PAGE;
        return Turns.cell(
                sql,
                () -> source.fetch(query).rows(query).stream()
                        .map(row -> requireNonNull(row.get("id")))
                        .toList(),
                () -> byHand(sql, parameters));
    }

    private List<Object> byHand(String sql, String... parameters) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i], Types.OTHER);
            }
            List<List<@Nullable Object>> rows = new ArrayList<>();
            try (ResultSet row = statement.executeQuery()) {
                while (row.next()) {
                    rows.add(Arrays.asList(row.getObject(1), row.getObject(2), row.getObject(3)));
                }
            }
            return rows.stream().<Object>map(row -> requireNonNull(row.get(0))).toList();
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }
}
