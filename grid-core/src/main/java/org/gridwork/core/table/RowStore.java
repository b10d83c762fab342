package org.gridwork.core.table;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.sort.ValueOrder;
import org.jspecify.annotations.Nullable;

/** A table's rows with their indexes. Every change goes through {@link #change}, and every method needs the table's lock. */
final class RowStore implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Columns columns;
    private final Locale locale;
    private final boolean caseSensitive;

    /** By the number that each got when it was added. */
    private final TreeMap<Long, DataRow> rows = new TreeMap<>();

    /** The next value of each auto-increment column. A draw is never undone. */
    private final long[] counters;

    private long lastNumber;
    private int deleted;
    private transient @Nullable List<Index> indexes;
    private transient @Nullable Deque<Map<DataRow, Versions>> undo;

    private record Index(List<Integer> columns, ValueOrder order, Map<List<@Nullable Object>, DataRow> rows) {
        List<@Nullable Object> keyOf(List<@Nullable Object> values) {
            return columns.stream().map(values::get).map(order::identityOf).toList();
        }
    }

    RowStore(Columns columns, Locale locale, boolean caseSensitive) {
        this.columns = columns;
        this.locale = locale;
        this.caseSensitive = caseSensitive;
        counters = columns.all().stream().mapToLong(DataColumn::seed).toArray();
    }

    ValueOrder newOrder() {
        return new ValueOrder(locale, caseSensitive);
    }

    Collection<DataRow> rows() {
        return rows.values();
    }

    @Nullable
    DataRow numbered(long number) {
        return rows.get(number);
    }

    /** The rows that are not deleted. */
    int currentCount() {
        return rows.size() - deleted;
    }

    long nextNumber() {
        return ++lastNumber;
    }

    List<@Nullable Object> newValues() {
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < counters.length; i++) {
            DataColumn column = columns.all().get(i);
            values.add(column.isAutoIncrement() ? column.checked(counters[i]) : column.defaultValue());
            counters[i] += column.step();
        }
        return values;
    }

    /** {@code values} holds the primary key's values in their columns' places. */
    @Nullable
    DataRow find(List<@Nullable Object> values) {
        Index primary = indexes().get(0);
        return primary.rows().get(primary.keyOf(values));
    }

    private List<Index> indexes() {
        if (indexes == null) {
            indexes = columns.uniqueSets().stream()
                    .map(set -> new Index(set, newOrder(), new HashMap<>()))
                    .toList();
            rows.values().forEach(row -> index(row, row.versions()));
        }
        return indexes;
    }

    /** Gives rows new versions, all or none. The constraints are checked on the result, so rows may swap keys. */
    void change(Map<DataRow, Versions> next) {
        Map<DataRow, Versions> before = new HashMap<>();
        next.keySet().forEach(row -> before.put(row, row.versions()));
        before.forEach(this::unindex);
        try {
            next.forEach(this::index);
        } catch (RuntimeException refused) {
            next.forEach(this::unindex);
            before.forEach(this::index);
            throw refused;
        }
        next.forEach((row, versions) -> {
            deleted += (versions.state() == DataRowState.DELETED ? 1 : 0)
                    - (row.versions().state() == DataRowState.DELETED ? 1 : 0);
            row.versions(versions);
            rows.compute(row.number(), (number, old) -> versions.state() == DataRowState.DETACHED ? null : row);
            passCounters(versions.current());
        });
        if (undo != null) {
            undo.push(before);
        }
    }

    private void index(DataRow row, Versions versions) {
        List<@Nullable Object> values = versions.current();
        if (values == null) {
            return;
        }
        columns.checkNotNull(values);
        for (Index index : indexes()) {
            if (index.rows().putIfAbsent(index.keyOf(values), row) != null) {
                String names = columns.names(index.columns());
                throw index.columns().size() == 1
                        ? ChangeRefusedException.captioned(names, "duplicateField", "")
                        : ChangeRefusedException.captioned("", "duplicate", "");
            }
        }
    }

    private void unindex(DataRow row, Versions versions) {
        List<@Nullable Object> values = versions.current();
        for (Index index : indexes()) {
            if (values != null) {
                index.rows().remove(index.keyOf(values), row);
            }
        }
    }

    /** An explicit value at or beyond a counter moves the counter one step past it. */
    private void passCounters(@Nullable List<@Nullable Object> values) {
        for (int i = 0; values != null && i < counters.length; i++) {
            long step = columns.all().get(i).step();
            if (step != 0
                    && values.get(i) instanceof Number given
                    && Long.compare(given.longValue(), counters[i]) * Long.signum(step) >= 0) {
                counters[i] = given.longValue() + step;
            }
        }
    }

    /** Runs something, and undoes the changes that it has made if it fails. */
    void transaction(Runnable work) {
        Deque<Map<DataRow, Versions>> outer = undo;
        Deque<Map<DataRow, Versions>> own = new ArrayDeque<>();
        undo = own;
        try {
            work.run();
            if (outer != null) {
                own.descendingIterator().forEachRemaining(outer::push);
            }
        } catch (RuntimeException | Error failure) {
            undo = null;
            own.forEach(this::change);
            throw failure;
        } finally {
            undo = outer;
        }
    }
}
