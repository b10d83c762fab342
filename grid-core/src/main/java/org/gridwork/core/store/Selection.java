package org.gridwork.core.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.Term;

/**
 * What one statement reads.
 *
 * @param ranges stretches of the order, each after the one before, in one of which a row must lie; empty for all rows
 * @param limit {@link Integer#MAX_VALUE} for none
 * @param fields the hint of {@link Query#fields}
 * @hidden
 */
@Internal
public record Selection(Term where, List<Range> ranges, List<Order> order, long offset, int limit, Set<String> fields) {
    /** One step of the order. {@code nullsFirst} says where nulls come in this direction. */
    public record Order(Term term, boolean descending, boolean nullable, boolean nullsFirst) {
        Order withoutNulls() {
            return new Order(term, descending, false, nullsFirst);
        }
    }

    /**
     * A stretch of the order that an index holds in one piece, wherever it keeps its nulls.
     *
     * @param order what is left to order within it
     * @param run what it has in common with its neighbours: that the first step is null, or is from some value on
     */
    public record Range(Term condition, List<Order> order, Run run) {}

    /** The rows whose first step is null, or else those that have a value there. */
    public record Run(Term condition, List<Order> order) {}

    /** All rows that meet a condition, in any order. */
    public static Selection of(Term where, Set<String> fields) {
        return new Selection(where, List.of(), List.of(), 0, Integer.MAX_VALUE, fields);
    }

    /** The condition and the ranges as one. */
    public Term condition() {
        List<Run> runs = runs();
        // Two runs that are each whole leave no row out.
        return ranges.stream().allMatch(Selection::isWhole) && runs.size() != 1
                ? where
                : Term.allOf(List.of(
                        where, Term.anyOf(runs.stream().map(this::within).toList())));
    }

    private static boolean isWhole(Range range) {
        return range.condition().equals(range.run().condition())
                && (range.condition().kind() == Term.Kind.IS_NULL
                        || range.condition().kind() == Term.Kind.NOT);
    }

    private List<Run> runs() {
        return ranges.stream().map(Range::run).distinct().toList();
    }

    /** The run's own condition says nothing new, but shows a planner where to enter the index. */
    private Term within(Run run) {
        List<Term> some = ranges.stream()
                .filter(range -> range.run().equals(run))
                .map(Range::condition)
                .toList();
        return some.size() == 1 ? some.get(0) : Term.allOf(List.of(run.condition(), Term.anyOf(some)));
    }

    /**
     * Reads the nulls of the first step as a run of their own, for a store that cannot place them without losing the
     * index. Each selection that {@code read} gets has no ranges, and a second is made only if the first gives too few
     * rows. With an offset, this selection is read as it is.
     */
    public <T> List<T> inRuns(Function<Selection, List<T>> read) {
        if (ranges.isEmpty() || offset > 0) {
            return read.apply(this);
        }
        List<T> rows = new ArrayList<>();
        for (Run run : runs()) {
            if (rows.size() < limit) {
                Term condition = Term.allOf(List.of(where, within(run)));
                rows.addAll(
                        read.apply(new Selection(condition, List.of(), run.order(), 0, limit - rows.size(), fields)));
            }
        }
        return rows;
    }
}
