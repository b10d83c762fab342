package org.gridwork.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.Query;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.SortField;
import org.gridwork.core.store.Selection.Order;
import org.gridwork.core.store.Store.Column;

/**
 * A total order of a store's rows, and the way to go on from one row in it. A bookmark is a letter for the direction, a
 * hash of the question that was asked, and that row's value for each step.
 */
final class Keyset {
    private static final char BEFORE = 'b';
    private static final char FROM = 'f';
    private static final char AFTER = 'a';
    private static final int MAX_BOOKMARK = 1_000;

    private record Step(Column column, boolean folded, boolean descending) {}

    private final List<Step> steps = new ArrayList<>();
    private final boolean nullsLow;
    private final boolean unique;
    private final String question;

    /** The key comes last, and is compared exactly. Without a key every column does, which orders all but identical rows. */
    Keyset(Store<?> store, StoreSettings settings, Query query) {
        for (SortField field : query.sort().fields()) {
            Column column = StoreReader.require(store, field.name());
            add(new Step(column, settings.folded() && column.term().isText(), field.descending()));
        }
        unique = !store.keyFields().isEmpty();
        (unique ? store.keyFields().paths().stream().map(FieldPath::toString) : store.columnNames().stream())
                .forEach(name -> add(new Step(StoreReader.require(store, name), false, false)));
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

    private void add(Step step) {
        if (steps.stream()
                .noneMatch(known -> known.column().equals(step.column()) && known.folded() == step.folded())) {
            steps.add(step);
        }
    }

    List<Order> order(boolean backward) {
        return steps.stream()
                .map(step -> {
                    boolean descending = step.descending() != backward;
                    return new Order(
                            step.column().term().sortKey(step.folded()),
                            descending,
                            step.column().nullable(),
                            nullsLow != descending);
                })
                .toList();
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
            Object value = FieldPath.of(step.column().name()).read(row);
            if (value instanceof Float) {
                return Optional.empty();
            } // some databases compare it as the double that it is not
            try {
                String part = value == null ? null : DataKey.of(value).text();
                if (part != null) {
                    DataKey.ofText(part).as(step.column().type());
                }
                text.append(',').append(part == null ? "!" : URLEncoder.encode(part, UTF_8));
            } catch (IllegalArgumentException hasNoText) {
                return Optional.empty();
            }
        }
        return Optional.of(text.toString()).filter(whole -> whole.length() <= MAX_BOOKMARK);
    }

    boolean takes(String bookmark) {
        return bookmark.startsWith(question + ",", 1);
    }

    static boolean isBackward(String bookmark) {
        return bookmark.charAt(0) == BEFORE;
    }

    /** The rows beyond a bookmark, nearest first. */
    Selection seek(String bookmark, Term where, int limit, Set<String> fields) {
        List<Order> order = order(isBackward(bookmark));
        String[] parts = bookmark.split(",", -1);
        List<Term> ranges = new ArrayList<>();
        List<Term> same = new ArrayList<>();
        Term bound = Term.TRUE;
        for (int i = 0; i < steps.size(); i++) {
            Order step = order.get(i);
            Term column = steps.get(i).column().term();
            Term isNull = column.is(null);
            if (parts[i + 1].equals("!")) {
                if (step.nullsFirst()) {
                    ranges.add(and(same, Term.condition(Kind.NOT, isNull)));
                }
                same.add(isNull);
                continue;
            }
            Term value = Term.constant(DataKey.ofText(URLDecoder.decode(parts[i + 1], UTF_8))
                            .as(column.type()))
                    .sortKey(steps.get(i).folded());
            Term reached =
                    Term.condition(step.descending() ? Kind.LESS_OR_EQUAL : Kind.GREATER_OR_EQUAL, step.term(), value);
            boolean inclusive = i == steps.size() - 1 && bookmark.charAt(0) == FROM;
            ranges.add(and(
                    same,
                    inclusive
                            ? reached
                            : Term.condition(step.descending() ? Kind.LESS : Kind.GREATER, step.term(), value)));
            if (step.nullable() && !step.nullsFirst()) {
                ranges.add(and(same, isNull));
            } else if (i == 0 && steps.size() > 1) {
                bound = reached; // says nothing new, but shows a planner where to enter the index
            }
            same.add(Term.condition(Kind.EQUAL, step.term(), value));
        }
        return new Selection(
                Term.allOf(List.of(where, bound)),
                ranges.isEmpty() ? List.of(Term.FALSE) : ranges,
                order,
                0,
                limit,
                fields);
    }

    private static Term and(List<Term> first, Term last) {
        return Term.allOf(Stream.concat(first.stream(), Stream.of(last)).toList());
    }
}
