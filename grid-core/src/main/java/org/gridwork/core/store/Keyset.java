package org.gridwork.core.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.SortValues;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.sort.SortField;
import org.gridwork.core.store.Selection.Order;
import org.gridwork.core.store.Selection.Range;
import org.gridwork.core.store.Selection.Run;
import org.gridwork.core.store.Store.Column;

/**
 * A total order of a store's rows, and the way to go on from one row in it. A bookmark is a letter for the direction, a
 * hash of the question that was asked, and that row's place in each step.
 */
final class Keyset {
    private static final char BEFORE = 'b';
    private static final char FROM = 'f';
    private static final char AFTER = 'a';
    private static final int MAX_BOOKMARK = 1_000;

    private record Step(Column column, boolean folded, SortKey key, boolean descending) {}

    private final Store<?> store;
    private final List<Step> steps = new ArrayList<>();
    private final boolean nullsLow;
    private final boolean unique;
    private final String question;

    /** The key comes last, and is compared exactly. Without a key every column does, which orders all but identical rows. */
    Keyset(Store<?> store, StoreSettings settings, Query query) {
        this.store = store;
        for (SortField field : query.sort().fields()) {
            Column column = query.sortValues(field.name())
                    .map(values -> addRank(field, values))
                    .orElseGet(() -> StoreReader.require(store, field.name()));
            add(column, settings.folded() && column.term().isText(), field.descending());
        }
        unique = !store.keyFields().isEmpty();
        (unique ? store.keyFields().paths().stream().map(FieldPath::toString) : store.orderableNames().stream())
                .forEach(name -> add(StoreReader.require(store, name), false, false));
        nullsLow = settings.folded() || !store.indexesNullsLast();
        question = Integer.toString(
                Objects.hash(
                        store.identity(),
                        settings.base().toString(),
                        settings.folded(),
                        query.filter().toString(),
                        query.sort().toString()),
                Character.MAX_RADIX);
    }

    /** Gives the column that decides between the rows of one rank. */
    private Column addRank(SortField field, SortValues values) {
        Column column = StoreReader.require(store, values.column());
        List<Object> keys = values.keys().get();
        if (!keys.isEmpty()) {
            Column rank = new Column(column.name(), Void.class, false);
            steps.add(new Step(rank, false, RankSortKey.of(column, keys), field.descending()));
        }
        return column;
    }

    private void add(Column column, boolean folded, boolean descending) {
        if (steps.stream().noneMatch(known -> known.column().equals(column) && known.folded() == folded)) {
            steps.add(new Step(column, folded, store.sortKey(column, folded), descending));
        }
    }

    /** A step that orders by the same term as an earlier one decides nothing. */
    private boolean repeats(int index) {
        return steps.subList(0, index).stream()
                .anyMatch(
                        step -> step.key().term().equals(steps.get(index).key().term()));
    }

    private Order order(Step step, boolean backward) {
        boolean descending = step.descending() != backward;
        return new Order(step.key().term(), descending, step.column().nullable(), nullsLow != descending);
    }

    /** The order from one step on. */
    List<Order> order(int from, boolean backward) {
        List<Order> order = new ArrayList<>();
        for (int i = from; i < steps.size(); i++) {
            if (!repeats(i)) {
                order.add(order(steps.get(i), backward));
            }
        }
        return order;
    }

    /** The same, among rows that have a value in that step. */
    private List<Order> orderOfValues(int from, boolean backward) {
        List<Order> order = order(from, backward);
        order.set(0, order.get(0).withoutNulls());
        return order;
    }

    SortKey first() {
        return steps.get(0).key();
    }

    /** The fields that the order reads from a row. */
    Stream<String> fields() {
        return steps.stream().map(step -> step.column().name());
    }

    /** None, if a value of the rows would not come back exactly. */
    Bookmarks bookmarks(List<?> rows, boolean more) {
        Optional<String> first = !unique || rows.isEmpty() ? Optional.empty() : place(rows.get(0));
        return first.flatMap(start -> place(rows.get(rows.size() - 1))
                        .map(end -> new Bookmarks(BEFORE + start, FROM + start, more ? AFTER + end : "")))
                .orElse(Bookmarks.NONE);
    }

    private Optional<String> place(Object row) {
        StringBuilder text = new StringBuilder(question);
        for (Step step : steps) {
            Optional<String> place = step.key().placeOf(row);
            if (place.isEmpty()) {
                return Optional.empty();
            }
            text.append(',').append(place.get());
        }
        return Optional.of(text.toString()).filter(whole -> whole.length() <= MAX_BOOKMARK);
    }

    static boolean isBackward(String bookmark) {
        return bookmark.charAt(0) == BEFORE;
    }

    /** The rows from an offset on. */
    Selection window(Term where, long offset, int limit, Set<String> fields) {
        List<Order> order = order(0, false);
        List<Range> ranges = List.of();
        if (!order.isEmpty() && order.get(0).nullable() && limit < Query.NO_LIMIT) {
            Range nulls = whole(nulls(false));
            Range values = whole(values(notNull(steps.get(0)), false));
            ranges = order.get(0).nullsFirst() ? List.of(nulls, values) : List.of(values, nulls);
        }
        return new Selection(where, ranges, order, offset, limit, fields);
    }

    private static Range whole(Run run) {
        return new Range(run.condition(), run.order(), run);
    }

    private Run nulls(boolean backward) {
        return new Run(steps.get(0).key().isNull(), amongNulls(order(1, backward)));
    }

    /**
     * An order for rows whose first step is null. That step decides nothing there, but without it PostgreSQL takes no
     * index that starts with it for ordered, and may look for the nulls all along the primary key. Where no index goes
     * on to the next step, naming it would have all the nulls sorted.
     */
    private List<Order> amongNulls(List<Order> rest) {
        return rest.isEmpty() || !steps.get(0).column().nullable()
                ? rest
                : Stream.concat(store.indexedBefore(steps.get(0).key().term(), rest.get(0)).stream(), rest.stream())
                        .toList();
    }

    private Run values(Term condition, boolean backward) {
        return new Run(condition, orderOfValues(0, backward));
    }

    private static Term notNull(Step step) {
        return Term.condition(Kind.NOT, step.key().isNull());
    }

    /** The rows beyond a bookmark, nearest first. Empty if it is none of this order, or no longer fits its columns. */
    Optional<Selection> seek(String bookmark, Term where, int limit, Set<String> fields) {
        return at(bookmark, places -> {
            List<Range> ranges = beyond(places, isBackward(bookmark), bookmark.charAt(0) == FROM);
            Term condition = ranges.isEmpty() ? Term.FALSE : where;
            return new Selection(condition, ranges, order(0, isBackward(bookmark)), 0, limit, fields);
        });
    }

    private <R> Optional<R> at(String bookmark, Function<List<String>, R> use) {
        String[] parts = bookmark.split(",", -1);
        if (!unique || !bookmark.startsWith(question + ",", 1) || parts.length != steps.size() + 1) {
            return Optional.empty();
        }
        try {
            return Optional.of(use.apply(List.of(parts).subList(1, parts.length)));
        } catch (IllegalArgumentException ofAnotherType) {
            return Optional.empty();
        }
    }

    /** The condition that a row has the key of a bookmark, and is somewhere else in the order. */
    Term displaced(String bookmark, Set<String> key) {
        return at(bookmark, places -> {
                    List<Term> same = new ArrayList<>();
                    List<Term> moved = new ArrayList<>();
                    for (int i = 0; i < steps.size(); i++) {
                        Step step = steps.get(i);
                        SortKey sort = step.key();
                        if (places.get(i).equals(SortKey.NULL)) {
                            moved.add(notNull(step));
                        } else if (key.contains(step.column().name())) {
                            same.add(Term.condition(Kind.EQUAL, sort.term(), sort.valueAt(places.get(i))));
                        } else {
                            moved.add(sort.isNull());
                            moved.add(Term.condition(Kind.NOT_EQUAL, sort.term(), sort.valueAt(places.get(i))));
                        }
                    }
                    return moved.isEmpty() ? Term.FALSE : and(same, Term.anyOf(moved));
                })
                .orElse(Term.FALSE);
    }

    /** Whether a bookmark is what this row would give. */
    boolean marks(String bookmark, Object row) {
        return place(row).filter(bookmark.substring(1)::equals).isPresent();
    }

    /** For each step, the rows that are level with a place up to that step, and come after it there. */
    private List<Range> beyond(List<String> places, boolean backward, boolean inclusive) {
        List<Range> ranges = new ArrayList<>();
        List<Term> level = new ArrayList<>();
        Run nulls = nulls(backward);
        Run own = nulls;
        for (int i = 0; i < steps.size(); i++) {
            if (repeats(i)) {
                continue;
            }
            Step step = steps.get(i);
            Order order = order(step, backward);
            boolean reaches = inclusive && order(i + 1, backward).isEmpty();
            List<Range> next = new ArrayList<>();
            if (places.get(i).equals(SortKey.NULL)) {
                if (reaches) {
                    next.add(new Range(and(level, step.key().isNull()), List.of(), own));
                }
                if (order.nullsFirst()) {
                    Run run = i == 0 ? values(notNull(step), backward) : own;
                    next.add(new Range(and(level, notNull(step)), orderOfValues(i, backward), run));
                }
                level.add(step.key().isNull());
            } else {
                Term value = step.key().valueAt(places.get(i));
                Term reached = Term.condition(
                        order.descending() ? Kind.LESS_OR_EQUAL : Kind.GREATER_OR_EQUAL, order.term(), value);
                Term passed = Term.condition(order.descending() ? Kind.LESS : Kind.GREATER, order.term(), value);
                own = i == 0 ? values(reached, backward) : own;
                next.add(new Range(and(level, reaches ? reached : passed), orderOfValues(i, backward), own));
                if (order.nullable() && !order.nullsFirst()) {
                    Run run = i == 0 ? nulls : own;
                    next.add(new Range(and(level, step.key().isNull()), order(i + 1, backward), run));
                }
                level.add(Term.condition(Kind.EQUAL, order.term(), value));
            }
            ranges.addAll(0, next);
        }
        return ranges.stream()
                .map(range -> range.run().equals(nulls)
                        ? new Range(range.condition(), amongNulls(range.order()), nulls)
                        : range)
                .toList();
    }

    private static Term and(List<Term> first, Term last) {
        return Term.allOf(Stream.concat(first.stream(), Stream.of(last)).toList());
    }
}
