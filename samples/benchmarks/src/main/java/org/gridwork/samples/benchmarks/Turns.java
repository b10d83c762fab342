package org.gridwork.samples.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Times a source and a hand-written query for the same rows, in turns. */
final class Turns {
    private static final int MOST_ROUNDS = 1_000;
    private static final long MOST_NANOS = 700_000_000;

    private Turns() {}

    /** The source's time, and its ratio to the query's. Each gives the keys of its rows. */
    static String cell(String query, Supplier<List<?>> source, Supplier<List<?>> byHand) {
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        long begin = System.nanoTime();
        while (ours.size() < MOST_ROUNDS && (ours.size() < 6 || System.nanoTime() - begin < MOST_NANOS)) {
            long start = System.nanoTime();
            List<?> ids = source.get();
            long between = System.nanoTime();
            List<?> expected = byHand.get();
            theirs.add((System.nanoTime() - between) / 1e6);
            ours.add((between - start) / 1e6);
            if (ids.isEmpty() || !ids.equals(expected)) {
                throw new IllegalStateException("The rows differ from those of " + query);
            }
        }
        double time = undisturbed(ours);
        return String.format(Locale.ROOT, "%.2f ms, %.1f×", time, time / undisturbed(theirs));
    }

    /** The tenth percentile, since one wait for a core outlasts many of these queries. */
    private static double undisturbed(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 10);
    }
}
