package org.gridwork.core.data;

import java.util.Map;
import org.gridwork.core.key.DataKey;

/** Finds rows by key in a source that can only fetch windows. */
final class KeyScan {
    private static final int WINDOW = 1_000;

    /** A row that is gone must not make a request read an endless source to its end. */
    private static final int MAX_ROWS = 100_000;

    private KeyScan() {}

    static <T> Map<DataKey, T> find(RowSource<T> source, KeyLookup lookup) {
        Map<DataKey, T> found = inShownWindow(source, lookup);
        long offset = 0;
        while (found.size() < lookup.keys().size() && offset < MAX_ROWS) {
            Query query = lookup.shown().window(offset, WINDOW);
            Slice<T> slice = source.fetch(query);
            lookup.<T>among(slice.rows(query)).forEach(found::putIfAbsent);
            if (!slice.hasMore(query)) {
                break;
            }
            offset += WINDOW;
        }
        return found;
    }

    static <T> Map<DataKey, T> inShownWindow(RowSource<T> source, KeyLookup lookup) {
        return lookup.among(source.fetch(lookup.shown()).rows(lookup.shown()));
    }
}
