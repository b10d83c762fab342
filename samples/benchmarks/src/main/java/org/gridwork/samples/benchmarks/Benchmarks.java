package org.gridwork.samples.benchmarks;

import java.io.IOException;
import java.util.List;

/** Runs the benchmarks that the arguments name, and prints their tables. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Site site = new Site()) {
            for (String name : arguments.length == 0 ? List.of("show", "sort", "growth", "load") : List.of(arguments)) {
                switch (name) {
                    case "show" -> new Peers(site).show();
                    case "sort" -> new Peers(site).sort();
                    case "growth" -> new Growth(site).run();
                    case "load" -> new Peers(site).load();
                    case "database" -> new LargeTables(site).farEnd();
                    case "indexes" -> new IndexedColumns().run();
                    case "export" -> new LargeTables(site).export();
                    default ->
                        System.err.println(
                                "'" + name
                                        + "' is no benchmark. Valid choices: show, sort, growth, load, database, indexes, export");
                }
            }
        }
    }

    static double median(List<Double> samples) {
        return samples.stream().sorted().toList().get(samples.size() / 2);
    }
}
