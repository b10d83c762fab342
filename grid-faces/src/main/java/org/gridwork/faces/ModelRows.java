package org.gridwork.faces;

import jakarta.faces.model.DataModel;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Faces {@link DataModel} as a list. Reading leaves the model's own row index as it was. */
final class ModelRows extends AbstractList<@Nullable Object> {
    private final DataModel<?> model;

    private ModelRows(DataModel<?> model) {
        this.model = model;
    }

    /** A model that knows its size is read a row at a time, so a lazy one loads only what is shown. */
    static List<@Nullable Object> of(DataModel<?> model) {
        ModelRows rows = new ModelRows(model);
        if (model.getRowCount() >= 0) {
            return rows;
        }
        List<@Nullable Object> all = new ArrayList<>();
        while (rows.at(all.size(), model::isRowAvailable)) {
            all.add(rows.get(all.size()));
        }
        return all;
    }

    /** The index of the first row that passes a test, or -1. */
    static int indexOf(DataModel<?> model, Predicate<@Nullable Object> test) {
        List<@Nullable Object> rows = of(model);
        return IntStream.range(0, rows.size())
                .filter(i -> test.test(rows.get(i)))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public @Nullable Object get(int index) {
        return at(index, model::getRowData);
    }

    @Override
    public int size() {
        return model.getRowCount();
    }

    private <T> T at(int index, Supplier<T> read) {
        int before = model.getRowIndex();
        model.setRowIndex(index);
        try {
            return read.get();
        } finally {
            model.setRowIndex(before);
        }
    }
}
