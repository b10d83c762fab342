package org.gridwork.core.data;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/** The keys that unsaved rows have been shown under. A row is known by its identity, and is not kept alive. */
final class StandInKeys {
    private static final Map<Identity, DataKey> KEYS = new ConcurrentHashMap<>();
    private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

    private StandInKeys() {}

    private static final class Identity extends WeakReference<Object> {
        private final int hash;

        Identity(Object row, @Nullable ReferenceQueue<Object> queue) {
            super(row, queue);
            hash = System.identityHashCode(row);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object row = get();
            return other == this || (row != null && other instanceof Identity identity && identity.refersTo(row));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    static @Nullable DataKey of(@Nullable Object row) {
        return row == null || KEYS.isEmpty() ? null : KEYS.get(new Identity(row, null));
    }

    /** Gives a row a key, unless it has a stand-in already. Answers the one that it has then. */
    static DataKey give(Object row, DataKey key) {
        for (Reference<?> gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
            KEYS.remove(gone);
        }
        return KEYS.merge(new Identity(row, COLLECTED), key, (old, next) -> old.isOfUnsavedRow() ? old : next);
    }
}
