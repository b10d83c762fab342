package org.gridwork.core.data;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;

/** A request for the rows that have certain keys now. */
public final class KeyLookup {
    private static final System.Logger LOG = System.getLogger(KeyLookup.class.getName());

    private final KeyFields fields;
    private final Set<DataKey> keys;
    private final Query shown;

    /** The rows whose {@code fields} give one of {@code keys}; they were last seen in the answer to {@code shown}. */
    public KeyLookup(KeyFields fields, Set<DataKey> keys, Query shown) {
        this.fields = fields;
        this.keys = Set.copyOf(keys);
        this.shown = shown;
    }

    public KeyFields fields() {
        return fields;
    }

    public Set<DataKey> keys() {
        return keys;
    }

    /** The query in whose answer the rows were last seen, and most likely still are. */
    public Query shown() {
        return shown;
    }

    /** The wanted rows among some. A key that two of them have finds neither, since either could be the wrong one. */
    public <T> Map<DataKey, T> among(Iterable<? extends T> rows) {
        Map<DataKey, T> found = new HashMap<>();
        Set<DataKey> ambiguous = new HashSet<>();
        for (T row : rows) {
            DataKey key = fields.keyOf(row);
            if (key != null && keys.contains(key) && found.put(key, row) != null) {
                ambiguous.add(key);
            }
        }
        if (!ambiguous.isEmpty()) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Several rows have the same {0}, so none of them takes commands",
                    fields);
            found.keySet().removeAll(ambiguous);
        }
        return found;
    }
}
