package org.gridwork.core.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridwork.core.data.KeyedRows;
import org.gridwork.core.data.KeyedRows.Found;
import org.gridwork.core.data.Query;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.Fingerprint;
import org.gridwork.core.key.KeyFields;
import org.jspecify.annotations.Nullable;

/** Rows in memory. They are filtered once, so a listener can remove them from its list while it goes through them. */
final class HeldRows implements FilteredRows {
    private final String filter;
    private final KeyFields fields;
    private final boolean allSelectable;

    /** Replaced by its result, since it holds on to a request. */
    private Supplier<List<Found>> rows;

    private @Nullable Map<DataKey, Object> byKey;

    HeldRows(KeyedRows data, String name, Query query, @Nullable Predicate<Object> selectable) {
        filter = Fingerprint.of(name).toString(Character.MAX_RADIX);
        fields = data.fields();
        allSelectable = selectable == null;
        rows = () -> keep(read(data, query, selectable));
    }

    private List<Found> keep(List<Found> read) {
        rows = () -> read;
        return read;
    }

    private static List<Found> read(KeyedRows data, Query query, @Nullable Predicate<Object> selectable) {
        List<Object> passing = new ArrayList<>();
        data.source().forEach(query, passing::add);
        List<@Nullable DataKey> keys = data.keysOf(passing, null);
        List<Found> found = new ArrayList<>();
        for (int i = 0; i < passing.size(); i++) {
            DataKey key = keys.get(i);
            if (key != null && (selectable == null || selectable.test(passing.get(i)))) {
                found.add(new Found(key, passing.get(i)));
            }
        }
        return List.copyOf(found);
    }

    @Override
    public RowsDigest outline(long count) {
        return new RowsDigest(filter, 0, count, 0);
    }

    @Override
    public RowsDigest digest() {
        return new RowsDigest(
                filter, 0, rows.get().size(), RowsDigest.sum(rows.get().stream().map(Found::key)));
    }

    @Override
    public boolean stillAre(RowsDigest before, Collection<DataKey> known) {
        if (!before.filter().equals(filter)) {
            return false;
        }
        RowsDigest now = digest();
        if (now.count() >= before.count()) {
            return now.matches(before);
        }
        Set<DataKey> gone =
                known.stream().filter(key -> !byKey().containsKey(key)).collect(Collectors.toSet());
        return new RowsDigest(filter, 0, now.count() + gone.size(), now.keys() + RowsDigest.sum(gone.stream()))
                .matches(before);
    }

    @Override
    public OptionalLong countGiven(OptionalLong passing) {
        return allSelectable && passing.isPresent() ? passing : countWithout(Set.of());
    }

    @Override
    public OptionalLong countWithout(Set<DataKey> keys) {
        return OptionalLong.of((long) rows.get().size() - countOf(keys));
    }

    @Override
    public RowsDigest renew(RowsDigest before) {
        return digest();
    }

    @Override
    public KeySet remaining(KeySet leftOut) {
        return KeySet.of(
                leftOut.keys().stream().filter(key -> byKey().containsKey(key)).toList());
    }

    @Override
    public int countOf(Set<DataKey> keys) {
        return withKeys(keys).size();
    }

    @Override
    public boolean hasAll(Set<DataKey> keys, Query shown) {
        return byKey().keySet().containsAll(keys);
    }

    private Map<DataKey, Object> byKey() {
        if (byKey == null) {
            Map<DataKey, Object> index = new HashMap<>();
            rows.get().forEach(found -> index.put(found.key(), found.row()));
            byKey = index;
        }
        return byKey;
    }

    @Override
    public Map<DataKey, Object> withKeys(Set<DataKey> keys) {
        Map<DataKey, Object> found = new HashMap<>();
        keys.forEach(key -> found.computeIfAbsent(key, byKey()::get));
        return found;
    }

    @Override
    public @Nullable DataKey keyOf(Object row) {
        DataKey key = fields.keyOf(row);
        // A row that has no id yet is known only by its stand-in.
        return key != null ? key : standInOf(row);
    }

    private @Nullable DataKey standInOf(Object row) {
        return rows.get().stream()
                .filter(found -> found.row().equals(row))
                .map(Found::key)
                .findFirst()
                .orElse(null);
    }

    @Override
    public Iterator<Found> iterator() {
        return rows.get().iterator();
    }
}
