package org.gridwork.core.sort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.RandomAccess;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldPath;
import org.jspecify.annotations.Nullable;

/**
 * Sorts rows in memory. Ties keep their order in either direction, nulls come first when ascending, and text follows the
 * locale. Each field of each row is read at most once.
 */
public final class RowSorter<T> {
    private static final int BLOCK = 128;

    private final List<SortField> fields;
    private final List<FieldPath> paths;
    private final ValueOrder values;

    /** Keeps the compiler from dropping the reads in {@link #touch}. */
    @SuppressWarnings("UnusedVariable")
    private int touched;

    /** A row with its first key. Most rows are told apart by that, so the others are read when a tie needs them. */
    private static final class Keyed<T> {
        final T row;
        final int position;
        final @Nullable Object first;

        @Nullable
        Object @Nullable [] others;

        Keyed(T row, int position, @Nullable Object first) {
            this.row = row;
            this.position = position;
            this.first = first;
        }
    }

    private RowSorter(SortExpression order, Function<String, FieldPath> reader, ValueOrder values) {
        this.values = values;
        fields = order.fields();
        paths = fields.stream().map(field -> reader.apply(field.name())).toList();
    }

    /** Gives the rows in a new list. */
    public static <T> List<T> sorted(List<T> rows, SortExpression order, Locale locale) {
        return sorted(rows, order, new ValueOrder(locale));
    }

    /**
     * The same, with values in an order of the caller's.
     *
     * @hidden
     */
    @Internal
    public static <T> List<T> sorted(List<T> rows, SortExpression order, ValueOrder values) {
        return window(rows, order, FieldPath::of, values, 0, rows.size());
    }

    /**
     * Gives those of the sorted rows from one index up to another, without sorting the rest.
     *
     * @param reader gives what to sort by for the name of a field
     * @hidden
     */
    @Internal
    public static <T> List<T> window(
            List<T> rows,
            SortExpression order,
            Function<String, FieldPath> reader,
            ValueOrder values,
            int from,
            int to) {
        return order.isEmpty() || from == to
                ? new ArrayList<>(rows.subList(from, to))
                : new RowSorter<T>(order, reader, values)
                        .window(rows instanceof RandomAccess ? rows : new ArrayList<>(rows), from, to);
    }

    /** One pass keeps the rows that may be in the window, counting from whichever end of the order is nearer to it. */
    private List<T> window(List<T> rows, int from, int to) {
        boolean backward = rows.size() - from < to;
        Comparator<Keyed<T>> order = backward ? (a, b) -> compare(b, a) : this::compare;
        int needed = backward ? rows.size() - from : to;
        List<Keyed<T>> best = new ArrayList<>();
        Keyed<T> bar = null;
        for (int start = 0; start < rows.size(); start += BLOCK) {
            for (Keyed<T> keyed : keyed(rows, start, Math.min(rows.size(), start + BLOCK))) {
                if ((bar == null || order.compare(keyed, bar) < 0) && best.add(keyed) && best.size() / 2 >= needed) {
                    bar = keepFirst(best, needed, order);
                }
            }
        }
        keepFirst(best, needed, order);
        keepFirst(best, to - from, order.reversed());
        best.sort(this::compare);
        return best.stream().map(keyed -> keyed.row).toList();
    }

    /**
     * A large list lies all over the heap, so most of the time goes in waiting for memory. Each loop here takes one step,
     * to the row or to its text, for many rows, and so lets the processor wait for several at once.
     */
    private List<Keyed<T>> keyed(List<T> rows, int from, int to) {
        @Nullable Object[] block = rows.subList(from, to).toArray();
        touch(block);
        for (int i = 0; i < block.length; i++) {
            block[i] = paths.get(0).read(block[i]);
        }
        touch(block);
        List<Keyed<T>> keyed = new ArrayList<>(block.length);
        for (int i = 0; i < block.length; i++) {
            keyed.add(new Keyed<>(rows.get(from + i), from + i, values.keyOf(block[i])));
        }
        return keyed;
    }

    private void touch(@Nullable Object[] block) {
        for (Object each : block) {
            touched += each instanceof String text ? text.length() : 0;
        }
    }

    /** Quickselect: cuts a list down to its first few in an order, unsorted, and gives the last of them. */
    private static <E> E keepFirst(List<E> list, int count, Comparator<E> order) {
        int low = 0;
        int high = list.size() - 1;
        while (low < high) {
            Collections.swap(list, ThreadLocalRandom.current().nextInt(low, high + 1), high);
            int place = low;
            for (int i = low; i < high; i++) {
                if (order.compare(list.get(i), list.get(high)) < 0) {
                    Collections.swap(list, i, place++);
                }
            }
            Collections.swap(list, place, high);
            low = place <= count - 1 ? place + 1 : low;
            high = place >= count - 1 ? place - 1 : high;
        }
        list.subList(count, list.size()).clear();
        return list.get(count - 1);
    }

    private int compare(Keyed<T> a, Keyed<T> b) {
        for (int i = 0; i < fields.size(); i++) {
            int result = i == 0
                    ? ValueOrder.compare(a.first, b.first)
                    : ValueOrder.compare(others(a)[i - 1], others(b)[i - 1]);
            if (result != 0) {
                return fields.get(i).descending() == result > 0 ? -1 : 1;
            }
        }
        return Integer.compare(a.position, b.position);
    }

    private @Nullable Object[] others(Keyed<T> keyed) {
        if (keyed.others == null) {
            keyed.others = paths.stream()
                    .skip(1)
                    .map(path -> values.keyOf(path.read(keyed.row)))
                    .toArray();
        }
        return keyed.others;
    }
}
