package org.gridwork.samples.benchmarks;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwork.core.table.DataTable;
import org.gridwork.samples.testing.Visit;

/** The same job at one size and at ten times that, to show what grows faster than the job. */
final class Growth {
    private static final int SMALL = 100_000;
    private static final int OPERATIONS = 20_000;

    private final Site site;

    Growth(Site site) {
        this.site = site;
    }

    void run() throws InterruptedException {
        System.out.printf("%n| Work | Small | Ten times the rows |%n|---|---|---|%n");
        Map<String, List<String>> table = new LinkedHashMap<>();
        for (int size : List.of(SMALL, 10 * SMALL)) {
            site.publish("rows", Order.shuffled(size));
            site.publish("outer", Order.list(size / 10_000));
            site.publish("inner", Order.list(10));
            String repeater = "<g:repeater var='o' dataKeyField='id' value=";
            Map<String, String> row = new LinkedHashMap<>();
            row.put(
                    "The last page, sorted by text",
                    millis(
                            Tables.bound(
                                    "#{rows}", "sortExpression='customer' currentPageIndex='" + (size / 50 - 1) + "'"),
                            "tbody > tr",
                            50));
            row.put(
                    "A filter on a number and a text",
                    millis(
                            Tables.bound("#{rows}", "rowFilter=\"amount > 100 and customer like '*mi*'\""),
                            "tbody > tr",
                            50));
            row.put(
                    "Three levels of nesting, a button in each of 1,000 rows",
                    millis(
                            repeater + "'#{outer}'>" + (repeater + "'#{inner}'>").repeat(2)
                                    + "<g:button text='#{o.city}'/>" + "</g:repeater>".repeat(3),
                            ".gw-push",
                            size / 100));
            row.put(
                    "Saved state at 50 rows shown",
                    Visit.open(site.page("transient='true'", Tables.bound("#{rows}", "")))
                                    .one("[name=f:g:state]")
                                    .val()
                                    .length()
                            + " bytes");
            dataTable(size, row);
            row.forEach((work, result) ->
                    table.computeIfAbsent(work, first -> new ArrayList<>()).add(result));
        }
        table.forEach((work, results) -> System.out.println("| " + work + " | " + String.join(" | ", results) + " |"));
    }

    private String millis(String content, String rows, int count) throws InterruptedException {
        URI uri = site.page(content);
        Visit visit = Visit.open(uri);
        if (visit.all(rows).size() != count) {
            throw new IllegalStateException(uri + " lacks its rows");
        }
        List<Double> samples = new ArrayList<>();
        for (long end = System.nanoTime() + Duration.ofSeconds(3).toNanos();
                samples.size() < 5 || System.nanoTime() < end; ) {
            samples.add(Meter.of(() -> visit.go(uri.toString())).millis());
        }
        return String.format(
                Locale.ROOT, "%.0f ms", Benchmarks.median(samples.subList(samples.size() / 2, samples.size())));
    }

    private static void dataTable(int size, Map<String, String> into) {
        DataTable table = DataTable.builder()
                .column("id", int.class)
                .column("name", String.class)
                .primaryKey("id")
                .build();
        IntStream.range(0, size).forEach(id -> table.addValues(id, "name"));
        table.acceptChanges();
        int step = size / OPERATIONS;
        into.put("DataTable: add", micros(i -> table.addValues(size + i, "name")));
        into.put(
                "DataTable: find",
                micros(i -> table.findByKey(i * step).orElseThrow().get("name")));
        into.put(
                "DataTable: find and delete",
                micros(i -> table.findByKey(i * step).orElseThrow().delete()));
    }

    private static String micros(java.util.function.IntConsumer operation) {
        double start = Meter.Cost.soFar().millis();
        IntStream.range(0, OPERATIONS).forEach(operation);
        return String.format(Locale.ROOT, "%.1f µs", (Meter.Cost.soFar().millis() - start) * 1000 / OPERATIONS);
    }
}
