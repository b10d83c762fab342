package org.gridwork.core.jdbc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/** Where databases differ. {@code {0}}, {@code {1}} and {@code {2}} stand for operands. */
enum Dialect {
    STANDARD("VARCHAR(4000)", Map.of()),
    H2("VARCHAR", Map.of(Kind.AS_DECIMAL, "({0} + CAST(0 AS DECIMAL(38)))")),
    POSTGRESQL("TEXT", Map.of(Kind.AS_DECIMAL, "CAST({0} AS NUMERIC)")),
    MYSQL(
            "CHAR",
            Map.of(
                    Kind.CONCAT, "CONCAT({0}, {1})",
                    Kind.EXACT, "CAST(CONVERT({0} USING utf8mb4) AS BINARY)",
                    Kind.AS_DECIMAL, "CAST({0} AS DECIMAL(65, 24))",
                    Kind.AS_DOUBLE, "({0} + 0e0)")),
    ORACLE(
            "VARCHAR2(4000)",
            Map.of(
                    Kind.LENGTH, "LENGTH({0})",
                    Kind.SUBSTRING, "SUBSTR({0}, {1}, {2})",
                    Kind.CONCAT, "CASE WHEN {0} IS NOT NULL AND {1} IS NOT NULL THEN {0} || {1} END",
                    Kind.AS_DOUBLE, "CAST({0} AS BINARY_DOUBLE)")),
    SQL_SERVER(
            "NVARCHAR(4000)",
            Map.of(
                    Kind.LENGTH, "(LEN({0} + 'x') - 1)",
                    Kind.SUBSTRING, "SUBSTRING({0}, {1}, {2})",
                    Kind.CONCAT, "({0} + {1})",
                    Kind.MODULO, "({0} % {1})",
                    Kind.EXACT, "({0} COLLATE Latin1_General_BIN2)",
                    Kind.AS_DECIMAL, "({0} + CAST(0 AS DECIMAL(20)))")),
    SQLITE(
            "TEXT",
            Map.of(
                    Kind.LENGTH, "LENGTH({0})",
                    Kind.SUBSTRING, "SUBSTR({0}, {1}, {2})",
                    Kind.MODULO, "({0} % {1})",
                    Kind.EXACT, "({0} COLLATE BINARY)",
                    Kind.AS_DECIMAL, "({0} + 0.0)")),
    IGNITE("VARCHAR", Map.of(Kind.AS_DECIMAL, "({0} + CAST(0 AS DECIMAL(38)))", Kind.AS_DOUBLE, "CAST({0} AS DOUBLE)"));

    private final String textType;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of
    private final Map<Kind, String> own;

    Dialect(String textType, Map<Kind, String> own) {
        this.textType = textType;
        this.own = own;
    }

    static Dialect of(DatabaseMetaData database) throws SQLException {
        String product = database.getDatabaseProductName()
                .toUpperCase(Locale.ROOT)
                .replace("MARIADB", "MYSQL")
                .replace(' ', '_');
        return Arrays.stream(values())
                .filter(dialect -> product.contains(dialect.name()))
                .findFirst()
                .orElse(STANDARD);
    }

    /** The SQL for a kind with a fixed number of operands. */
    String pattern(Kind kind) {
        return own.getOrDefault(
                kind,
                switch (kind) {
                    case NOT -> "NOT ({0})";
                    case IS_NULL -> "{0} IS NULL";
                    case LIKE -> "{0} LIKE {1} ESCAPE '" + Term.ESCAPE + "'";
                    case EQUAL -> "{0} = {1}";
                    case NOT_EQUAL -> "{0} <> {1}";
                    case LESS -> "{0} < {1}";
                    case LESS_OR_EQUAL -> "{0} <= {1}";
                    case GREATER -> "{0} > {1}";
                    case GREATER_OR_EQUAL -> "{0} >= {1}";
                    case ADD -> "({0} + {1})";
                    case SUBTRACT -> "({0} - {1})";
                    case MULTIPLY -> "({0} * {1})";
                    case DIVIDE -> "({0} / {1})";
                    case MODULO -> "MOD({0}, {1})";
                    case ABS -> "ABS({0})";
                    case CONCAT -> "({0} || {1})";
                    case LENGTH -> "CHAR_LENGTH({0})";
                    case TRIM -> "TRIM({0})";
                    case SUBSTRING -> "SUBSTRING({0} FROM {1} FOR {2})";
                    case COALESCE -> "COALESCE({0}, {1})";
                    case FOLD -> "LOWER(RTRIM({0}))";
                    case AS_DOUBLE -> "CAST({0} AS DOUBLE PRECISION)";
                    default -> "{0}";
                });
    }

    String asText(String column) {
        return "CAST(" + column + " AS " + textType + ")";
    }

    /** A parameter inside an expression. Some databases settle its type before they see its value. */
    String parameter(Object value) {
        if (this != H2 && this != IGNITE && this != STANDARD) {
            return "?";
        }
        if (value instanceof Number number
                && !(value instanceof Double || value instanceof Float || value instanceof Integer)) {
            BigDecimal decimal = new BigDecimal(number.toString());
            int scale = Math.max(0, decimal.scale());
            return "CAST(? AS DECIMAL(" + (Math.max(1, decimal.precision() - decimal.scale()) + scale) + ", " + scale
                    + "))";
        }
        String type = value instanceof Integer
                ? "INTEGER"
                : value instanceof Number
                        ? (this == IGNITE ? "DOUBLE" : "DOUBLE PRECISION")
                        : value instanceof Boolean ? "BOOLEAN" : value instanceof String ? textType : "";
        return type.isEmpty() ? "?" : "CAST(? AS " + type + ")";
    }

    /** False where nulls always come before every value. */
    boolean placesNulls() {
        return this != MYSQL && this != SQL_SERVER;
    }

    boolean indexesNullsLast() {
        return this == POSTGRESQL || this == ORACLE;
    }

    /** PostgreSQL reads an index in order for one range, but not for several with OR between them. */
    boolean unitesRanges() {
        return this == POSTGRESQL;
    }

    String insertOfDefaults(String anyColumn) {
        return this == MYSQL
                ? "() VALUES ()"
                : this == ORACLE ? "(" + anyColumn + ") VALUES (DEFAULT)" : "DEFAULT VALUES";
    }

    /** Whether an insert gives back its key even if that is no counter. */
    boolean tellsAnyKey() {
        return this == H2 || this == POSTGRESQL || this == ORACLE || this == SQLITE;
    }

    boolean keepsFlagsAsNumbers() {
        return this == MYSQL || this == SQLITE;
    }

    void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        if (value == null) {
            statement.setNull(index, Types.NULL);
        } else if (this == POSTGRESQL && value instanceof String) {
            statement.setObject(index, value, Types.OTHER); // so that it also goes into an enum or JSON
        } else if (value instanceof BigInteger whole) {
            bind(statement, index, new BigDecimal(whole));
        } else if (this == SQLITE && value instanceof BigDecimal number) {
            // The driver would bind text.
            statement.setObject(index, TypedValues.fit(number, Long.class).orElseGet(number::doubleValue));
        } else if (this == SQLITE && value instanceof Float number) {
            statement.setDouble(index, number);
        } else if (this == IGNITE && value instanceof LocalDate date) {
            statement.setDate(index, java.sql.Date.valueOf(date));
        } else if (this == IGNITE && value instanceof LocalDateTime time) {
            statement.setTimestamp(index, java.sql.Timestamp.valueOf(time));
        } else {
            statement.setObject(index, value);
        }
    }
}
