package org.gridwork.core.table;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row's values as a map by column name, which is how EL reads {@code row.price}. Names ignore case. Unlike other
 * maps, two rows with the same values are not equal.
 */
public abstract class RowValues extends java.util.AbstractMap<String, @Nullable Object> implements Serializable {
    private static final long serialVersionUID = 1L;

    RowValues() {}

    abstract Columns columns();

    /** All values at one moment. */
    abstract List<@Nullable Object> read();

    @Override
    public boolean containsKey(@Nullable Object name) {
        return columns().find(name) >= 0;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        int index = columns().find(name);
        return index < 0 ? null : read().get(index);
    }

    /** The entries of one moment; they do not follow later changes. */
    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        List<@Nullable Object> values = read();
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        IntStream.range(0, values.size())
                .forEach(i -> entries.put(columns().all().get(i).name(), values.get(i)));
        return Collections.unmodifiableMap(entries).entrySet();
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(
                columns().all().stream().map(DataColumn::name).toList()));
    }
}
