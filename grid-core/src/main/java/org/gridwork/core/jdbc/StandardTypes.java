package org.gridwork.core.jdbc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.format.LegacyDates;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.gridwork.core.key.DataKey;

/** The types that JDBC knows, and those that an application states. */
final class StandardTypes {
    static final SqlType STRING = new SqlType(String.class, ResultSet::getString);
    static final SqlType BYTES = new SqlType(byte[].class, ResultSet::getBytes);
    static final SqlType INTEGER = new SqlType(Integer.class, ResultSet::getInt);
    static final SqlType LONG = new SqlType(Long.class, ResultSet::getLong);
    static final SqlType DOUBLE = new SqlType(Double.class, ResultSet::getDouble);
    static final SqlType DECIMAL = new SqlType(BigDecimal.class, ResultSet::getBigDecimal);

    /** A float is compared as the double that holds it exactly. */
    static final SqlType FLOAT = floating(new SqlType(Double.class, (row, index) -> (double) row.getFloat(index)));

    /** A decimal that may also be infinite, or no number. */
    static final SqlType OPEN_DECIMAL = new SqlType(BigDecimal.class, (row, index) -> {
                String text = row.getString(index);
                return text == null || text.matches("-?[A-Za-z]+") ? text : new BigDecimal(text);
            })
            .shownAs(BigDecimal.class, stored -> stored instanceof String word ? Double.valueOf(word) : stored, n -> n);

    private StandardTypes() {}

    static SqlType of(DeclaredColumn column, Dialect dialect) {
        if (column.is("uuid")) {
            return object(UUID.class, dialect);
        }
        return switch (column.code()) {
            case Types.BIT, Types.BOOLEAN -> new SqlType(Boolean.class, ResultSet::getBoolean);
            case Types.TINYINT, Types.SMALLINT -> INTEGER;
            case Types.INTEGER -> column.is(".*unsigned.*") ? LONG : INTEGER;
            case Types.BIGINT -> column.is("bigint.* unsigned.*") ? number(DECIMAL, BigInteger.class) : LONG;
            case Types.DECIMAL, Types.NUMERIC -> column.is("float") ? DECIMAL : DECIMAL.with(Trait.SIZED);
            case Types.REAL -> FLOAT;
            case Types.FLOAT, Types.DOUBLE -> DOUBLE;
            case Types.DATE -> object(LocalDate.class, dialect);
            case Types.TIME -> object(LocalTime.class, dialect);
            case Types.TIMESTAMP -> object(LocalDateTime.class, dialect);
            case Types.TIMESTAMP_WITH_TIMEZONE -> object(OffsetDateTime.class, dialect);
            case Types.BINARY, Types.VARBINARY -> BYTES;
            case Types.BLOB, Types.LONGVARBINARY -> large(BYTES);
            case Types.CLOB, Types.NCLOB -> text(dialect).with(Trait.LARGE).without(Use.CHECK);
            default -> column.isText() ? text(dialect) : unknown(dialect);
        };
    }

    static SqlType object(Class<?> type, Dialect dialect) {
        return dialect != Dialect.IGNITE
                ? new SqlType(type, (row, index) -> row.getObject(index, type))
                : new SqlType(type, (row, index) -> {
                    Object value = row.getObject(index);
                    return value instanceof java.sql.Timestamp time
                            ? time.toLocalDateTime()
                            : value == null ? null : LegacyDates.modern(value);
                });
    }

    static SqlType text(Dialect dialect) {
        String exact = dialect.pattern(Kind.EXACT);
        return STRING.with(Trait.TEXT, Trait.SIZED).with(Use.CHECK, exact + " = " + exact.replace("{0}", "{1}"));
    }

    /** It is shown as the driver's text. Nothing says that this text has its order, or could be written back. */
    static SqlType unknown(Dialect dialect) {
        return STRING.filteredAs(dialect.asText("{0}")).without(Use.ORDER, Use.WRITE, Use.CHECK);
    }

    /** One of the database's own, which it orders and reads from its text. */
    static SqlType ordered(Dialect dialect) {
        return STRING.filteredAs(dialect.asText("{0}"));
    }

    /** A LOB, which not every database can compare. */
    static SqlType large(SqlType type) {
        return type.with(Trait.LARGE).without(Use.ORDER, Use.CHECK);
    }

    static SqlType floating(SqlType doubles) {
        return doubles.shownAs(Float.class, stored -> ((Number) stored).floatValue(), Float::doubleValue);
    }

    /** A whole number that is true unless it is 0. */
    static SqlType flag(SqlType numbers) {
        return numbers.shownAs(
                        Boolean.class,
                        stored -> stored instanceof Number n ? n.doubleValue() != 0 : stored,
                        on -> on ? 1 : 0)
                .filteredAs("({0} <> 0)")
                .with(Use.EQUAL, "({0} = 0 AND {1} = 0 OR {0} <> 0 AND {1} <> 0)");
    }

    static SqlType number(SqlType numbers, Class<?> type) {
        return numbers.shownAs(type, stored -> TypedValues.fit(stored, type).orElse(stored), number -> number);
    }

    /** A column's type as the application states it; empty if its values cannot be read so. */
    static Optional<SqlType> stated(SqlType found, Class<?> type, Dialect dialect) {
        boolean numeric = Number.class.isAssignableFrom(found.shownType())
                || (found.shownType() == Boolean.class && dialect.keepsFlagsAsNumbers());
        boolean unknown = !found.can(Use.ORDER) && found.shownType() == String.class;
        if (found.shownType() == type && !unknown) {
            return Optional.of(found);
        } else if (numeric && type == Boolean.class) {
            return Optional.of(flag(found));
        } else if (numeric && Number.class.isAssignableFrom(type)) {
            return Optional.of(number(found, type).with(Use.FILTER, "{0}").without(Use.EQUAL));
        } else if (unknown) {
            return Optional.of(type == String.class ? ordered(dialect).without(Use.CHECK) : object(type, dialect));
        } else if (found.shownType() == String.class
                && (type.isEnum() || type == UUID.class || type == LocalDate.class)) {
            return Optional.of(found.shownAs(
                            type,
                            stored -> DataKey.of(
                                            String.valueOf(found.shown(stored)).stripTrailing())
                                    .as(type),
                            value -> DataKey.of(value).text())
                    .with(Use.FILTER_VALUE, "{1}"));
        }
        return Optional.empty();
    }
}
