package org.gridwork.core.jdbc;

import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Objects;

/**
 * A column as the driver describes it.
 *
 * @param code one of {@link Types}, or of the driver's own
 * @param size the most characters or digits; 0 if not known
 * @param scale the most decimals; negative if not known
 */
record DeclaredColumn(String name, int code, String typeName, int size, int scale, boolean nullable, Filling filling) {
    /** What the database puts into a column by itself. */
    enum Filling {
        NOTHING,
        DEFAULT,
        COUNTER,
        /** All its values; or it is no column of the table that takes the changes. */
        COMPUTED
    }

    /** One row of {@link DatabaseMetaData#getColumns}, read on from its name. Oracle streams the default, so order matters. */
    static DeclaredColumn ofTable(ResultSet row, Dialect dialect) throws SQLException {
        String name = row.getString("COLUMN_NAME");
        int code = row.getInt("DATA_TYPE");
        String typeName = Objects.toString(row.getString("TYPE_NAME"), "");
        int size = row.getInt("COLUMN_SIZE");
        int scale = row.getInt("DECIMAL_DIGITS");
        scale = row.wasNull() ? -1 : scale;
        boolean nullable = row.getInt("NULLABLE") != DatabaseMetaData.columnNoNulls;
        boolean defaulted =
                !Objects.toString(row.getString("COLUMN_DEF"), "NULL").equals("NULL");
        Filling filling = defaulted ? Filling.DEFAULT : Filling.NOTHING;
        if ("YES".equals(row.getString("IS_AUTOINCREMENT"))) {
            filling = Filling.COUNTER;
        } else if (isComputed(row) && !(defaulted && dialect == Dialect.MYSQL)) {
            filling = Filling.COMPUTED; // MySQL's driver says so of a default that is an expression too
        }
        // SQLite's driver adds the scale to the precision.
        boolean sum = dialect == Dialect.SQLITE && scale > 0;
        return new DeclaredColumn(name, code, typeName, sum ? size - scale : size, scale, nullable, filling);
    }

    private static boolean isComputed(ResultSet row) {
        try {
            return "YES".equals(row.getString("IS_GENERATEDCOLUMN"));
        } catch (SQLException olderDriver) {
            return false;
        }
    }

    static DeclaredColumn ofQuery(ResultSetMetaData result, int index) throws SQLException {
        return new DeclaredColumn(
                result.getColumnLabel(index),
                result.getColumnType(index),
                Objects.toString(result.getColumnTypeName(index), ""),
                result.getPrecision(index),
                result.getPrecision(index) > 0 ? result.getScale(index) : -1,
                true,
                Filling.COMPUTED);
    }

    DeclaredColumn typedAs(DeclaredColumn other) {
        return new DeclaredColumn(name, other.code, other.typeName, other.size, other.scale, nullable, filling);
    }

    DeclaredColumn as(boolean takesNull, Filling filled) {
        return new DeclaredColumn(name, code, typeName, size, scale, takesNull, filled);
    }

    /** Whether it holds text, and is no LOB. */
    boolean isText() {
        return switch (code) {
            case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR -> true;
            default -> false;
        };
    }

    /** Whether the type's name matches a pattern, in any case. */
    boolean is(String pattern) {
        return typeName.matches("(?is)" + pattern);
    }
}
