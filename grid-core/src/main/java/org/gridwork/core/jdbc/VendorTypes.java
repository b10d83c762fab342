package org.gridwork.core.jdbc;

import java.sql.Types;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;

/** Where the types of H2, Oracle and SQL Server differ from what their JDBC codes say. */
final class VendorTypes {
    private static final int ORACLE_FLOAT = 100;
    private static final int ORACLE_DOUBLE = 101;
    private static final int ORACLE_ZONED = -101;
    private static final int ORACLE_LOCALLY_ZONED = -102;

    private VendorTypes() {}

    static SqlType ofH2(DeclaredColumn column) {
        SqlType standard = StandardTypes.of(column, Dialect.H2);
        if (column.is(".* array(\\[.*)?|row.*")) {
            return standard;
        } else if (column.is("enum.*|interval.*|time with time zone")) {
            SqlType type = StandardTypes.ordered(Dialect.H2).with(Use.CHECK, "CAST({0} AS VARCHAR) = {1}");
            List<String> labels = EnumLabels.ofH2(column);
            return labels.isEmpty() ? type : type.labelled(labels).with(Use.EQUAL, "{0} = {1}");
        } else if (column.is("geometry.*")) {
            return standard.with(Use.WRITE, "{1}");
        } else if (column.is("json")) {
            // Plain text would become a JSON string.
            return StandardTypes.ordered(Dialect.H2)
                    .with(Use.SEEK, "CAST({1} AS VARCHAR) FORMAT JSON")
                    .with(Use.WRITE, "CAST({1} AS VARCHAR) FORMAT JSON")
                    .with(Use.CHECK, "{0} = CAST({1} AS VARCHAR) FORMAT JSON");
        } else if (column.is("java_object")) {
            return StandardTypes.large(StandardTypes.BYTES).without(Use.WRITE);
        } else if (column.is("decfloat")) {
            return StandardTypes.OPEN_DECIMAL;
        } else if (column.is("real") && column.code() == Types.FLOAT) {
            return StandardTypes.DOUBLE;
        }
        return standard.is(Trait.TEXT) && standard.can(Use.CHECK)
                ? standard.with(Use.CHECK, "STRINGTOUTF8({0}) = STRINGTOUTF8({1})")
                : standard;
    }

    static SqlType ofOracle(DeclaredColumn column) {
        SqlType standard = StandardTypes.of(column, Dialect.ORACLE);
        return switch (column.code()) {
            case ORACLE_FLOAT -> StandardTypes.FLOAT;
            case ORACLE_DOUBLE -> StandardTypes.DOUBLE;
            case Types.FLOAT -> StandardTypes.DECIMAL; // a NUMBER, with more digits than a double
            case ORACLE_ZONED, ORACLE_LOCALLY_ZONED -> StandardTypes.object(OffsetDateTime.class, Dialect.ORACLE);
            // The driver binds VARCHAR2, beside which the padding of a CHAR would count.
            case Types.CHAR, Types.NCHAR -> standard.with(Use.EQUAL, "RTRIM({0}) = RTRIM({1})");
            case Types.CLOB, Types.NCLOB -> StandardTypes.large(standard).filteredAs("DBMS_LOB.SUBSTR({0}, 4000)");
            case Types.LONGVARCHAR -> StandardTypes.large(standard);
            default -> standard;
        };
    }

    static SqlType ofSqlServer(DeclaredColumn column) {
        SqlType standard = StandardTypes.of(column, Dialect.SQL_SERVER);
        if (column.is("(small)?datetime")) {
            // The driver binds a datetime2, which a datetime's thirds of a millisecond never equal.
            return bound(StandardTypes.object(LocalDateTime.class, Dialect.SQL_SERVER), "CAST({1} AS DATETIME)");
        } else if (column.is("time")) {
            // The driver would bind a datetime.
            return bound(StandardTypes.STRING, "CAST({1} AS TIME)")
                    .shownAs(
                            LocalTime.class,
                            stored -> LocalTime.parse(stored.toString()),
                            DateTimeFormatter.ISO_LOCAL_TIME::format);
        } else if (column.is("datetimeoffset")) {
            return StandardTypes.object(OffsetDateTime.class, Dialect.SQL_SERVER);
        } else if (column.is("(small)?money")) {
            return StandardTypes.DECIMAL.with(Trait.SIZED);
        } else if (column.is("timestamp|rowversion")) {
            return StandardTypes.BYTES.without(Use.WRITE);
        } else if (column.is("uniqueidentifier")) {
            return StandardTypes.ordered(Dialect.SQL_SERVER).with(Use.EQUAL, "{0} = TRY_CAST({1} AS UNIQUEIDENTIFIER)");
        } else if (column.is("n?text|xml")) {
            return StandardTypes.large(StandardTypes.STRING).filteredAs("CAST({0} AS NVARCHAR(MAX))");
        } else if (column.is("geometry|geography|hierarchyid|vector")) {
            return StandardTypes.large(StandardTypes.BYTES).without(Use.WRITE);
        }
        return standard.is(Trait.TEXT) ? standard.with(Use.COLLATED, "COALESCE({1}, {0})") : standard;
    }

    private static SqlType bound(SqlType type, String value) {
        return type.with(Use.FILTER_VALUE, value).with(Use.SEEK, value).with(Use.CHECK, "{0} = " + value);
    }
}
