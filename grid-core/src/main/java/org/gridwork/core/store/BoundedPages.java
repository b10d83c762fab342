package org.gridwork.core.store;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.store.Selection.Order;

/**
 * Reads pages where an index has only the first step of the order, and the database would therefore sort every row, as
 * MySQL does for a falling column and a rising key. One statement walks the index to the value where the page ends, and
 * a second sorts only the rows up to there.
 *
 * @param first the first step's
 */
record BoundedPages<T>(Store<T> store, SortKey first) {
    List<T> read(Selection page) {
        return page.inRuns(run -> startsWithFirst(run) ? bounded(run) : store.select(run));
    }

    /** The run of nulls does not, and an index has those in the order of the key. */
    private boolean startsWithFirst(Selection run) {
        return !run.order().isEmpty() && run.order().get(0).term().equals(first.term());
    }

    /** A row may not give its value as it is stored. Any bound leaves the start of the order, so a full page is right. */
    private List<T> bounded(Selection run) {
        return bound(run)
                .map(bound -> store.select(new Selection(
                        Term.allOf(List.of(run.condition(), bound)),
                        List.of(),
                        run.order(),
                        run.offset(),
                        run.limit(),
                        run.fields())))
                .filter(rows -> rows.size() == run.limit())
                .orElseGet(() -> store.select(run));
    }

    /** The condition that a row comes no later than the page's last value. Empty if the values end before that. */
    private Optional<Term> bound(Selection run) {
        Order step = run.order().get(0);
        Selection last = new Selection(
                run.condition(), List.of(), List.of(step), run.offset() + run.limit() - 1, 1, run.fields());
        return store.select(last).stream()
                .findFirst()
                .flatMap(first::placeOf)
                .filter(place -> !place.equals(SortKey.NULL))
                .map(place -> Term.condition(
                        step.descending() ? Kind.GREATER_OR_EQUAL : Kind.LESS_OR_EQUAL,
                        step.term(),
                        first.valueAt(place)))
                .map(reached ->
                        step.nullable() && step.nullsFirst() ? Term.anyOf(List.of(first.isNull(), reached)) : reached);
    }
}
