package org.gridwork.samples.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;

/** Large tables in PostgreSQL. */
final class LargeTables {
    private static final int SMALL = 10_000;
    private static final int LARGE = 10_000_000;
    private static final int PAGE = 50;
    private static final int WARM_UP = 1_500;
    private static final int ROUNDS = 500;

    private final Site site;

    LargeTables(Site site) {
        this.site = site;
    }

    /** Next at the far end of ten million rows, beside the first page of ten thousand. */
    void farEnd() {
        try (Database database = new Database(Database.Engine.POSTGRESQL);
                HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(database.url());
            pool.setMaximumPoolSize(2);
            site.publish(
                    "tables",
                    Map.of(
                            "small",
                            table(database, pool, "small", SMALL),
                            "large",
                            table(database, pool, "large", LARGE)));
            System.out.printf(
                    "Heap: %d MB%n%n| Order | First page of 10,000 | Next near row 10,000,000 | Ratio |%n|---|---|---|---|%n",
                    Runtime.getRuntime().maxMemory() >> 20);
            for (String sort : List.of("amount", "amount DESC")) {
                measure(sort);
            }
        }
    }

    private static JdbcSource table(Database database, DataSource pool, String name, int rows) {
        database.execute(
                "CREATE TABLE " + name
                        + " AS SELECT i AS id, 'Customer ' || i % 9973 AS customer, DATE '2020-01-01' + i % 2000 AS day, CAST(i::bigint * 7919 % "
                        + rows / 10 + " / 100.0 AS DECIMAL(9, 2)) AS amount FROM generate_series(1, " + rows + ") i",
                "ALTER TABLE " + name + " ADD PRIMARY KEY (id), ALTER amount SET NOT NULL",
                "CREATE INDEX ON " + name + " (amount)",
                "VACUUM ANALYZE " + name);
        // Getting to the far end in the first place is one jump by offset, which is slow and is not measured.
        return JdbcSource.ofTable(pool, name).withoutCount().withTimeout(Duration.ofMinutes(5));
    }

    /** A million rows through the export link of a real page. */
    void export() throws IOException {
        try (Database database = new Database(Database.Engine.POSTGRESQL);
                HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(database.url());
            site.publish("rows", table(database, pool, "orders", LARGE / 10));
            System.out.printf(
                    "Heap: %d MB%n%n| Format | Time | Size |%n|---|---|---|%n",
                    Runtime.getRuntime().maxMemory() >> 20);
            URI page = site.page(
                    "<g:dataGrid id='g' value='#{rows}' bookmarkable='true' allowPaging='true' allowSorting='true' exportFormats='csv, xlsx'/>");
            for (String format : List.of("csv", "xlsx")) {
                Path file = Path.of("target/export." + format);
                long start = System.nanoTime();
                try (InputStream in = URI.create(page + "?g.sort=amount&g.export=" + format)
                        .toURL()
                        .openStream()) {
                    Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
                }
                double seconds = (System.nanoTime() - start) / 1e9;
                if (rowsIn(file) != LARGE / 10 + 1) {
                    throw new IllegalStateException(file + " lacks rows");
                }
                System.out.printf(Locale.ROOT, "| %s | %.1f s | %d MB |%n", format, seconds, Files.size(file) >> 20);
            }
        }
    }

    private static long rowsIn(Path file) throws IOException {
        if (file.toString().endsWith("csv")) {
            try (Stream<String> lines = Files.lines(file)) {
                return lines.count();
            }
        }
        try (ZipFile zip = new ZipFile(file.toFile());
                Scanner sheet = new Scanner(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")), UTF_8)) {
            return sheet.findAll("</row>").count();
        }
    }

    private Visit open(String table, String sort, int page) {
        // Stateless, since PrimeFaces adds a script to a saved view at each postback, and there are thousands.
        return Visit.open(site.page(
                "transient='true'",
                "<g:dataGrid value='#{tables}' dataMember='" + table + "' sortExpression='" + sort
                        + "' currentPageIndex='" + page + "' allowPaging='true' pageSize='" + PAGE + "'/>"));
    }

    /** Both are clicks on a pager, so that they differ in nothing but the data. */
    private void measure(String sort) {
        Visit second = open("small", sort, 1);
        Visit far = open("large", sort, LARGE / PAGE - WARM_UP - ROUNDS - 1);
        List<Double> first = new ArrayList<>();
        List<Double> next = new ArrayList<>();
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            second = timed(second, "Previous page", round < 0 ? new ArrayList<>() : first)
                    .click("Next page");
            far = timed(far, "Next page", round < 0 ? new ArrayList<>() : next);
        }
        if (!far.all("[aria-label='Next page']").isEmpty()) {
            throw new IllegalStateException("The last page was not reached");
        }
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %.2f ms | %.2f ms | %.2f |%n",
                sort,
                Benchmarks.median(first),
                Benchmarks.median(next),
                Benchmarks.median(next) / Benchmarks.median(first));
    }

    private static Visit timed(Visit page, String button, List<Double> millis) {
        Visit answer = page.click(button);
        if (answer.column(1).size() != PAGE) {
            throw new IllegalStateException("A page lacks its rows: " + answer.alerts());
        }
        millis.add(answer.took().toNanos() / 1e6);
        return answer;
    }
}
