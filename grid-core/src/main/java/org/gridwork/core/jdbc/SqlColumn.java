package org.gridwork.core.jdbc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.format.LegacyDates;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/**
 * A column as the database describes it.
 *
 * @param opaque whether it has a type of the database's own, such as JSON or an enum, which is read and compared as text
 * @param large whether it is a LOB, which not every database can compare
 * @param size the most characters or digits; 0 if not known
 * @param scale the most decimals; -1 if not known
 * @param writable false if the database fills it, or if it is no column of the table that takes the changes
 */
record SqlColumn(
        String name,
        Class<?> type,
        boolean opaque,
        boolean large,
        boolean nullable,
        int size,
        int scale,
        boolean autoIncrement,
        boolean writable,
        boolean hasDefault) {
    private static final Set<Integer> TEXT = Set.of(
            Types.CHAR,
            Types.VARCHAR,
            Types.LONGVARCHAR,
            Types.CLOB,
            Types.NCHAR,
            Types.NVARCHAR,
            Types.LONGNVARCHAR,
            Types.NCLOB);

    /** One row of {@link DatabaseMetaData#getColumns}. */
    static SqlColumn ofTable(ResultSet row) throws SQLException {
        int scale = row.getInt("DECIMAL_DIGITS");
        scale = row.wasNull() ? -1 : scale;
        SqlColumn column = of(
                row.getString("COLUMN_NAME"),
                row.getInt("DATA_TYPE"),
                row.getString("TYPE_NAME"),
                row.getInt("COLUMN_SIZE"),
                scale);
        boolean counts = "YES".equals(row.getString("IS_AUTOINCREMENT"));
        return column.as(
                row.getInt("NULLABLE") != DatabaseMetaData.columnNoNulls,
                counts,
                !counts && !isComputed(row),
                !Objects.toString(row.getString("COLUMN_DEF"), "NULL").equals("NULL"));
    }

    private static boolean isComputed(ResultSet row) {
        try {
            return "YES".equals(row.getString("IS_GENERATEDCOLUMN"));
        } catch (SQLException olderDriver) {
            return false;
        }
    }

    /** A column of a query. */
    static SqlColumn of(ResultSetMetaData result, int index) throws SQLException {
        return of(result.getColumnLabel(index), result.getColumnType(index), result.getColumnTypeName(index), 0, -1);
    }

    private static SqlColumn of(String name, int code, @Nullable String typeName, int size, int scale) {
        String own = String.valueOf(typeName).toLowerCase(Locale.ROOT);
        Class<?> type = typeOf(code, own);
        boolean opaque = type == String.class
                && !(TEXT.contains(code)
                        && own.matches("(?!\").*(char|text|clob|string|name).*")
                        && !own.startsWith("enum"));
        boolean large = code == Types.CLOB || code == Types.NCLOB || code == Types.BLOB || code == Types.LONGVARBINARY;
        return new SqlColumn(
                name,
                type,
                opaque,
                large,
                true,
                opaque || own.contains("float") ? 0 : size,
                own.contains("float") ? -1 : scale,
                false,
                false,
                false);
    }

    private static Class<?> typeOf(int code, String own) {
        if (own.equals("uuid")) {
            return UUID.class;
        } else if (own.equals("money") && code == Types.DOUBLE) {
            return String.class;
        }
        return switch (code) {
            case Types.BIT, Types.BOOLEAN -> Boolean.class;
            case Types.TINYINT, Types.SMALLINT -> Integer.class;
            case Types.INTEGER -> own.contains("unsigned") ? Long.class : Integer.class;
            case Types.BIGINT -> own.matches("bigint.* unsigned.*") ? BigInteger.class : Long.class;
            case Types.DECIMAL, Types.NUMERIC -> BigDecimal.class;
            case Types.REAL -> Float.class;
            case Types.FLOAT, Types.DOUBLE -> Double.class;
            case Types.DATE -> own.equals("year") ? Integer.class : LocalDate.class;
            case Types.TIME -> own.equals("timetz") ? String.class : LocalTime.class;
            case Types.TIMESTAMP -> own.equals("timestamptz") ? OffsetDateTime.class : LocalDateTime.class;
            case Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.class;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> byte[].class;
            default -> String.class;
        };
    }

    SqlColumn as(boolean takesNull, boolean counts, boolean takesValues, boolean defaulted) {
        return new SqlColumn(name, type, opaque, large, takesNull, size, scale, counts, takesValues, defaulted);
    }

    /** Whether the value that was read equals the stored one in a WHERE clause, on every database. */
    boolean comparesExactly() {
        return !opaque && !large && type != Float.class;
    }

    @Nullable
    Object read(ResultSet row, int index, Dialect dialect) throws SQLException {
        Object value;
        if (type == String.class) {
            value = row.getString(index);
        } else if (type == byte[].class) {
            value = row.getBytes(index);
        } else if (type == Boolean.class) {
            value = row.getBoolean(index);
        } else if (type == Integer.class) {
            value = row.getInt(index);
        } else if (type == Long.class) {
            value = row.getLong(index);
        } else if (dialect == Dialect.IGNITE) {
            value = row.getObject(index);
            value = value instanceof java.sql.Timestamp time
                    ? time.toLocalDateTime()
                    : value == null ? null : LegacyDates.modern(value);
        } else {
            value = row.getObject(index, type);
        }
        return row.wasNull() ? null : value;
    }

    /** The value as this column's type. It refuses what a database would round or cut without a word. */
    @Nullable
    Object checked(@Nullable Object given) {
        if (given == null) {
            if (!nullable) {
                throw ChangeRefusedException.captioned(name, "required", "");
            }
            return null;
        }
        Object value = type == String.class && given instanceof Enum<?> constant
                ? constant.name()
                : TypedValues.fit(given, type)
                        .orElseThrow(() -> ChangeRefusedException.captioned(name, "notValid", ""));
        if (value instanceof String text && size > 0 && text.codePointCount(0, text.length()) > size) {
            throw ChangeRefusedException.captioned(name, "tooLong", size);
        }
        if (value instanceof BigDecimal number && size > 0 && scale >= 0 && number.signum() != 0) {
            if (number.stripTrailingZeros().scale() > scale) {
                throw ChangeRefusedException.captioned(name, "tooPrecise", scale);
            }
            if (number.precision() - number.scale() > size - scale) {
                throw ChangeRefusedException.captioned(name, "tooLarge", "");
            }
        }
        return value;
    }
}
