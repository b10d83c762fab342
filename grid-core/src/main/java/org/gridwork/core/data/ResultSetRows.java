package org.gridwork.core.data;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.Schema;
import org.jspecify.annotations.Nullable;

/** Copies a result set into maps by column label. The result set stays open: its statement is the application's. */
final class ResultSetRows {
    private ResultSetRows() {}

    /** Null if the result set was read before and cannot go back. */
    static @Nullable RowSource<?> read(ResultSet results) {
        try {
            if (results.isClosed()) {
                return null;
            }
            if (results.getType() != ResultSet.TYPE_FORWARD_ONLY) {
                results.beforeFirst();
            } else if (isUsedUp(results)) {
                return null;
            }
            List<Field> fields = fieldsOf(results.getMetaData());
            List<Map<String, @Nullable Object>> rows = new ArrayList<>();
            while (results.next()) {
                Map<String, @Nullable Object> row = new Row();
                for (int i = 0; i < fields.size(); i++) {
                    Object value = results.getObject(i + 1);
                    row.put(fields.get(i).name(), value instanceof java.sql.Clob ? results.getString(i + 1) : value);
                }
                rows.add(Collections.unmodifiableMap(row));
            }
            return new ListSource<>(rows, Schema.declared(fields));
        } catch (SQLException e) {
            throw new IllegalStateException("Reading a ResultSet failed", e);
        }
    }

    private static boolean isUsedUp(ResultSet results) {
        try {
            return results.isAfterLast();
        } catch (SQLException driverCannotTell) {
            return false;
        }
    }

    private static List<Field> fieldsOf(ResultSetMetaData meta) throws SQLException {
        List<Field> fields = new ArrayList<>();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 1; i <= meta.getColumnCount(); i++) {
            // A join can give two columns one label. The second becomes id1, as a DataTable would name it.
            String label = meta.getColumnLabel(i);
            for (int n = 1; !taken.add(label); n++) {
                label = meta.getColumnLabel(i) + n;
            }
            fields.add(new Field(label, typeOf(meta.getColumnClassName(i))));
        }
        return fields;
    }

    private static Class<?> typeOf(@Nullable String className) {
        try {
            Class<?> type = className == null
                    ? Object.class
                    : Class.forName(className, false, ResultSet.class.getClassLoader());
            return java.sql.Clob.class.isAssignableFrom(type) ? String.class : type;
        } catch (ClassNotFoundException driversOwn) {
            return Object.class;
        }
    }

    /** Databases differ in the case of their labels, so {@code row.price} must also find {@code PRICE}. */
    private static final class Row extends TreeMap<String, @Nullable Object> {
        private static final long serialVersionUID = 1L;

        Row() {
            super(String.CASE_INSENSITIVE_ORDER);
        }
    }
}
