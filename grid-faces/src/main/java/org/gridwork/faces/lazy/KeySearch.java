package org.gridwork.faces.lazy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.key.DataKey;

/**
 * Finds rows by key in a model, the cheapest place first. Many a {@code getRowData} looks only among the rows that were
 * loaded last. So the window is loaded before it is asked, and its "no" counts only once it has found a row outside those.
 */
final class KeySearch {
    /** A row that is gone must not make a request read an endless model to its end. */
    private static final int MAX_ROWS = 100_000;

    private final LazyModel model;
    private final KeyLookup lookup;
    private final Map<DataKey, Object> found = new HashMap<>();

    /** The rows that were loaded before the last ones, to try {@code getRowData} with. */
    private List<Object> earlier = List.of();

    private boolean asked;

    /** Whether {@code getRowData} has nothing more to tell. */
    private boolean tried;

    private int read;

    KeySearch(LazyModel model, KeyLookup lookup) {
        this.model = model;
        this.lookup = lookup;
    }

    /** {@code shown} is what the lookup's window holds now. */
    Map<DataKey, Object> find(Slice<Object> shown, ModelReader reader) {
        Query window = lookup.shown();
        boolean holdsAll = window.offset() == 0 && !shown.hasMore(window);
        if (!goesOnAfter(shown.rows(window)) || holdsAll) {
            return found;
        }
        long first = window.offset();
        int size = window.limit();
        return model.aside(() -> {
            if ((!shown.hasMore(window)
                            || goesOnAfter(reader.window(first + size, size).rows(window)))
                    && (first < size
                            || goesOnAfter(reader.window(first - size, size).rows(window)))) {
                reader.batches(rows -> goesOnAfter(rows) && read < MAX_ROWS);
            }
            return found;
        });
    }

    /** Takes what is wanted from rows that have just been loaded, and answers whether to look further. */
    private boolean goesOnAfter(List<Object> rows) {
        read += rows.size();
        lookup.<Object>among(rows).forEach(found::putIfAbsent);
        if (!asked && !isComplete() && !rows.isEmpty()) {
            asked = true;
            tried = !hasTheKeyOf(rows.get(0));
            if (!tried) {
                lookup.keys().forEach(this::ask);
            }
        }
        boolean settled = isComplete() || findsRowsOutside(rows);
        earlier = rows.isEmpty() ? earlier : rows;
        return !settled;
    }

    private boolean isComplete() {
        return found.size() == lookup.keys().size();
    }

    /** Whether the model's keys are the control's, which they need not be under a {@code dataKeyField}. */
    private boolean hasTheKeyOf(Object row) {
        DataKey key = lookup.fields().keyOf(row);
        return key != null
                && key.parts().size() == 1
                && model.keyIfAny(row).map(Object::toString).equals(Optional.of(key.as(String.class)));
    }

    private void ask(DataKey key) {
        if (!found.containsKey(key)) {
            rowWith(key).ifPresent(row -> found.put(key, row));
        }
    }

    private Optional<Object> rowWith(DataKey key) {
        return model.rowWith(key.as(String.class))
                .filter(row -> key.equals(lookup.fields().keyOf(row)));
    }

    private boolean findsRowsOutside(List<Object> loaded) {
        if (tried || earlier.isEmpty() || loaded.isEmpty()) {
            return false;
        }
        Set<DataKey> keys = loaded.stream().map(lookup.fields()::keyOf).collect(Collectors.toSet());
        Optional<DataKey> outside = earlier.stream()
                .map(lookup.fields()::keyOf)
                .filter(key -> key != null && !keys.contains(key))
                .findFirst();
        tried = outside.isPresent();
        return outside.flatMap(this::rowWith).isPresent();
    }
}
