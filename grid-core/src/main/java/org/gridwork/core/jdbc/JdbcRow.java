package org.gridwork.core.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row as it was read: a map that cannot be changed, whose keys ignore case and come in the columns' order. */
final class JdbcRow extends AbstractMap<String, @Nullable Object> {
    private final Layout layout;
    private final @Nullable Object[] values;

    JdbcRow(Layout layout, ResultSet row) throws SQLException {
        this.layout = layout;
        values = new Object[layout.columns().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = layout.columns().get(i).read(row, i + 1, layout.dialect());
        }
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return layout.indexOf(name) >= 0;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        int index = layout.indexOf(name);
        return index < 0 ? null : values[index];
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            all.put(layout.columns().get(i).name(), values[i]);
        }
        return Collections.unmodifiableMap(all).entrySet();
    }
}
