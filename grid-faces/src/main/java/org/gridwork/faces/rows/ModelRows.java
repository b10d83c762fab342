package org.gridwork.faces.rows;

import static java.util.Objects.requireNonNull;

import jakarta.faces.model.DataModel;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/** A Faces {@link DataModel} as a list. Reading leaves the model's own row index as it was. */
@Internal
public final class ModelRows extends AbstractList<@Nullable Object> {
    private final DataModel<?> model;

    /** Where each object that has been read stands. */
    private final IdentityHashMap<@Nullable Object, TreeSet<Integer>> indexes = new IdentityHashMap<>();

    /** Where an item's row stood when the control first entered it. Saving a row may put another object there. */
    private final Map<DataKey, Integer> entered = new HashMap<>();

    /** Null for a model that knows its size. That is read a row at a time, so a lazy one loads only what is shown. */
    private final @Nullable List<@Nullable Object> all;

    public ModelRows(DataModel<?> model) {
        this.model = model;
        List<@Nullable Object> rows = model.getRowCount() < 0 ? new ArrayList<>() : null;
        while (rows != null && at(rows.size(), model::isRowAvailable)) {
            rows.add(read(rows.size()));
        }
        all = rows;
    }

    DataModel<?> model() {
        return model;
    }

    /** The index of an item's row, or -1. {@code query} is the query that gave it. */
    int indexOf(Item item, Query query) {
        return entered.computeIfAbsent(requireNonNull(item.key()), key -> {
            boolean inOrder = query.sort().isEmpty() && query.filter().equals(RowFilter.all());
            int position = (int) query.offset() + item.itemIndex();
            TreeSet<Integer> places = indexes.getOrDefault(item.row(), new TreeSet<>());
            if (inOrder && places.contains(position)) {
                return position;
            }
            return places.stream()
                    .skip(places.size() < 2 || position == 0 ? 0 : occurrences(item.row(), query.window(0, position)))
                    .findFirst()
                    .orElse(-1);
        });
    }

    /** Sorting is stable, so an object that stands in the model several times is shown in the model's order. */
    @SuppressWarnings("ReferenceEquality")
    private long occurrences(@Nullable Object row, Query before) {
        return RowSource.of(this).fetch(before).rows(before).stream()
                .filter(other -> other == row)
                .count();
    }

    /** The index of a row that passes a test, or -1. A listener may have changed the list, so the expected one is only tried first. */
    int search(int expected, Predicate<@Nullable Object> test) {
        if (expected >= 0 && at(expected, () -> model.isRowAvailable() && test.test(model.getRowData()))) {
            return expected;
        }
        ModelRows now = new ModelRows(model);
        return IntStream.range(0, now.size())
                .filter(i -> test.test(now.get(i)))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public @Nullable Object get(int index) {
        return all != null ? all.get(index) : read(index);
    }

    private @Nullable Object read(int index) {
        Object row = at(index, model::getRowData);
        indexes.computeIfAbsent(row, same -> new TreeSet<>()).add(index);
        return row;
    }

    @Override
    public int size() {
        return all != null ? all.size() : model.getRowCount();
    }

    private <T extends @Nullable Object> T at(int index, Supplier<T> read) {
        int before = model.getRowIndex();
        model.setRowIndex(index);
        try {
            return read.get();
        } finally {
            model.setRowIndex(before);
        }
    }
}
