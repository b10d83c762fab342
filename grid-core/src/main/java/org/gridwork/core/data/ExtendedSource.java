package org.gridwork.core.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.field.Schema;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.jspecify.annotations.Nullable;

/** Another source's rows, with a key and a direct way to one row, or with the promise that it filters. */
record ExtendedSource<T>(
        RowSource<T> windows,
        Supplier<KeyFields> key,
        @Nullable Function<DataKey, Optional<T>> finder,
        boolean takesFilters)
        implements RowSource<T>, IndexAdvisor {

    @Override
    public Slice<T> fetch(Query query) {
        return windows.fetch(query);
    }

    @Override
    public Map<DataKey, T> find(KeyLookup lookup) {
        Function<DataKey, Optional<T>> direct = finder;
        if (direct == null || !lookup.fields().sameAs(keyFields())) {
            return windows.find(lookup);
        }
        // One query for a page of rows beats one for each of them.
        Map<DataKey, T> found = lookup.keys().size() > 1 ? KeyScan.inShownWindow(windows, lookup) : new HashMap<>();
        for (DataKey key : lookup.keys()) {
            found.computeIfAbsent(
                    key,
                    missing -> direct.apply(missing)
                            .filter(row -> missing.equals(keyFields().keyOf(row)))
                            .orElse(null));
        }
        return found;
    }

    @Override
    public List<String> missingIndexes(Query query) {
        return windows instanceof IndexAdvisor advisor ? advisor.missingIndexes(query) : List.of();
    }

    @Override
    public Optional<List<@Nullable Object>> distinctValues(Query query, String field) {
        return windows.distinctValues(query, field);
    }

    @Override
    public SourceKind kind() {
        return windows.kind();
    }

    @Override
    public KeyFields keyFields() {
        return key.get();
    }

    @Override
    public Optional<Schema> schema() {
        return windows.schema();
    }

    @Override
    public void forEach(Query query, Consumer<? super T> action) {
        windows.forEach(query, action);
    }

    @Override
    public List<@Nullable Object> totals(Query query, List<Total> totals) {
        return windows.totals(query, totals);
    }
}
