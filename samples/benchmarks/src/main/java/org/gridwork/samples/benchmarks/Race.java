package org.gridwork.samples.benchmarks;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.gridwork.samples.testing.Visit;

/** Serves one job through several components, in turn, and prints the median cost of each. */
final class Race {
    private final Site site;
    private final String title;
    private final int rows;
    private final Order first;
    private final Map<String, Runner> runners = new LinkedHashMap<>();

    private static final class Runner {
        private final UnaryOperator<Visit> request;
        private final Order first;
        private final List<Meter.Cost> costs = new ArrayList<>();
        private Visit page;

        Runner(Visit page, Order first, UnaryOperator<Visit> request) {
            this.first = first;
            this.page = page;
            this.request = request;
        }
    }

    /** Each answer must have so many rows, and start with this one. */
    Race(Site site, String title, int rows, Order first) {
        this.site = site;
        this.title = title;
        this.rows = rows;
        this.first = first;
    }

    /** The request is a new view of a page. */
    Race showing(String name, String content) {
        return showing(name, content, first);
    }

    /** The same, for a page that starts with another row. */
    Race showing(String name, String content, Order expected) {
        URI uri = site.page(content);
        runners.put(name, new Runner(Visit.open(site.page("")), expected, page -> page.go(uri.toString())));
        return this;
    }

    /** The request presses the button of the middle row. */
    Race pressing(String name, String content) {
        runners.put(
                name,
                new Runner(
                        Visit.open(site.page(content)),
                        first,
                        page -> page.click(page.all("input[value=Press]").get(rows / 2))));
        return this;
    }

    /** In each round, every component in turn serves so many requests. Its last answer is checked. */
    Race run(int warmUp, int rounds, int requests) throws InterruptedException {
        runners.values().forEach(runner -> runner.costs.clear());
        for (int round = -warmUp; round < rounds; round++) {
            for (Runner runner : runners.values()) {
                for (int i = 0; i < requests; i++) {
                    Meter.Cost cost = Meter.of(() -> runner.page = runner.request.apply(runner.page));
                    if (round >= 0) {
                        runner.costs.add(cost);
                    }
                }
                if (round >= 0) {
                    check(runner.page, runner.first);
                }
            }
        }
        runners.forEach((name, runner) -> System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.2f | %.2f | %d |%n",
                requests == 1 ? title : title + ", " + requests + " in a row",
                name,
                millis(name),
                megabytes(name),
                runner.page.html().getBytes(java.nio.charset.StandardCharsets.UTF_8).length / 1000));
        return this;
    }

    private void check(Visit page, Order top) {
        List<String> expected =
                List.of(top.getOrdered().toString(), top.getAmount().toPlainString(), top.getCustomer());
        if (page.all("tbody > tr").size() != rows
                || !page.texts("tbody > tr:first-child > td").containsAll(expected)) {
            throw new IllegalStateException(page.uri() + " does not show " + rows + " rows from " + expected + ": "
                    + page.texts("tbody > tr:first-child > td"));
        }
    }

    double millis(String name) {
        return median(name, Meter.Cost::millis);
    }

    double megabytes(String name) {
        return median(name, Meter.Cost::megabytes);
    }

    private double median(String name, Function<Meter.Cost, Double> part) {
        return Benchmarks.median(
                requireNonNull(runners.get(name)).costs.stream().map(part).toList());
    }

    static void heading() {
        System.out.printf("%n| Work | Component | CPU, ms | Allocated, MB | Sent, kB |%n|---|---|---|---|---|%n");
    }
}
