package org.gridwork.samples.benchmarks;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.samples.testing.Database;
import org.jspecify.annotations.Nullable;

/** A source's pages beside hand-written queries, on a million indexed rows in PostgreSQL. */
final class IndexedColumns {
    private static final int ROWS = 1_000_000;
    private static final int PAGE = 50;
    private static final int MOST_ROUNDS = 1_000;
    private static final int WARM_UPS = 10;
    private static final long MOST_NANOS = 700_000_000;

    /** A column's type, and its value for a number n that about three rows share. */
    private record Sample(String type, String value) {
        /** What an index and a hand-written query order by. */
        String key(String column) {
            return type.equals("text") ? "LOWER(RTRIM(" + column + "))" : column;
        }
    }

    private static final List<Sample> SAMPLES = List.of(
            new Sample("integer", "n"),
            new Sample("numeric(9, 2)", "n / 100.0"),
            new Sample("real", "n / 7.0"),
            new Sample("timestamptz", "to_timestamp(n * 60)"),
            new Sample("uuid", "md5(n::text)"),
            new Sample("inet", "inet '10.0.0.0' + n"),
            new Sample("grade", "'g' || n % 200"),
            new Sample("text", "'Name ' || left(md5(n::text), 8)"),
            new Sample("text COLLATE \"en-x-icu\"", "'Name ' || left(md5(n::text), 8)"));

    private final HikariDataSource pool = new HikariDataSource();

    void run() {
        try (Database database = new Database(Database.Engine.POSTGRESQL);
                pool) {
            pool.setJdbcUrl(database.url());
            pool.setMaximumPoolSize(1);
            database.execute("CREATE TYPE grade AS ENUM ("
                    + IntStream.range(0, 200).mapToObj(i -> "'g" + i + "'").collect(Collectors.joining(", ")) + ")");
            System.out.println("| Column | First page | Descending | Next, half-way | `=` |\n|---|---|---|---|---|");
            for (Sample sample : SAMPLES) {
                fill(database, sample);
                for (int round = 0; sample.equals(SAMPLES.get(0)) && round < WARM_UPS; round++) {
                    measure(database, sample, round % 2 == 0 ? "v" : "w");
                }
                System.out.println(measure(database, sample, "v"));
                System.out.println(measure(database, sample, "w"));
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

    private String measure(Database database, Sample sample, String column) {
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
        List<String> cells = List.of(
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
        return "| `" + sample.type() + "`" + (nullable ? ", nullable" : "") + " | " + String.join(" | ", cells) + " |";
    }

    /** The source's time, and its ratio to that of a query for the same rows. They take turns. */
    private String race(JdbcSource source, Query query, String clauses, String... parameters) {
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        long begin = System.nanoTime();
        while (ours.size() < MOST_ROUNDS && (ours.size() < 6 || System.nanoTime() - begin < MOST_NANOS)) {
            long start = System.nanoTime();
            List<@Nullable Object> ids = source.fetch(query).rows(query).stream()
                    .<@Nullable Object>map(row -> row.get("id"))
                    .toList();
            long between = System.nanoTime();
            List<Object> expected = byHand("SELECT id, v, w FROM t " + clauses + " LIMIT " + PAGE, parameters);
            theirs.add((System.nanoTime() - between) / 1e6);
            ours.add((between - start) / 1e6);
            if (ids.isEmpty() || !ids.equals(expected)) {
                throw new IllegalStateException("The rows differ from those of " + clauses);
            }
        }
        double time = undisturbed(ours);
        return String.format(Locale.ROOT, "%.2f ms, %.1f×", time, time / undisturbed(theirs));
    }

    /** The tenth percentile, since one wait for a core outlasts many of these queries. */
    private static double undisturbed(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 10);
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
