package org.gridwork.core.jdbc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.jspecify.annotations.Nullable;

/** The types of MySQL and MariaDB. Their drivers read many with loss, so the server converts those. */
final class MySqlTypes {
    private static final String AS_TEXT = Dialect.MYSQL.asText("{0}");
    private static final String AS_NUMBER = "({0} + 0)";
    private static final SqlType TEXT = StandardTypes.text(Dialect.MYSQL);

    private MySqlTypes() {}

    static SqlType of(DeclaredColumn column, boolean ofTable) {
        SqlType standard = StandardTypes.of(column, Dialect.MYSQL);
        if (column.is("bit") && column.size() > 1) {
            return StandardTypes.number(StandardTypes.DECIMAL, BigInteger.class).with(Use.READ, AS_NUMBER);
        } else if (standard.shownType() == Boolean.class) {
            return StandardTypes.flag(StandardTypes.INTEGER.with(Use.READ, AS_NUMBER));
        } else if (column.is("year")) {
            return StandardTypes.INTEGER.with(Use.READ, AS_NUMBER);
        } else if (column.is("(float|double).*")) {
            SqlType doubles = StandardTypes.DOUBLE.with(Use.READ, "({0} + 0e0)");
            doubles = column.scale() > 0 ? doubles.with(Trait.SIZED) : doubles;
            return column.is("float.*") ? StandardTypes.floating(doubles) : doubles;
        } else if (column.is("date|datetime|timestamp|time")) {
            return temporal(standard.shownType());
        } else if (column.is("enum|set")) {
            return numbered();
        } else if (column.is("json")) {
            return asText(StandardTypes.ordered(Dialect.MYSQL)).without(Use.ORDER);
        } else if (column.is("inet[46]")) {
            return asText(StandardTypes.ordered(Dialect.MYSQL)).with(Use.EQUAL, "{0} = {1}");
        } else if (column.is("geom.*|(multi)?(point|linestring|polygon)")) {
            return StandardTypes.unknown(Dialect.MYSQL)
                    .with(Use.READ, "ST_AsText({0})")
                    .filteredAs("ST_AsText({0})");
        } else if (column.is("vector")) {
            return StandardTypes.large(StandardTypes.BYTES);
        } else if (column.is("(medium|long)?blob")) {
            return StandardTypes.BYTES.with(Trait.LARGE);
        } else if (column.is("char") && !ofTable) {
            // A result calls an enum a char, and that has an order other than the one that it compares by.
            return TEXT.with(Use.ORDER, "CONCAT({0})");
        }
        SqlType type = standard.is(Trait.TEXT) ? standard.with(Use.COLLATED, "COALESCE({1}, {0})") : standard;
        return column.is("(medium|long)text") ? type.with(Trait.LARGE) : type;
    }

    private static SqlType asText(SqlType type) {
        return type.with(Use.READ, AS_TEXT).with(Use.CHECK, TEXT.sql(Use.CHECK));
    }

    /** A date may have zeros for its parts, and a time may be negative or last for weeks. */
    private static SqlType temporal(Class<?> type) {
        SqlType shown =
                asText(StandardTypes.STRING).shownAs(type, stored -> parse(stored.toString(), type), value -> value);
        return shown.placedBy(stored -> {
            if (type == LocalTime.class || type.isInstance(shown.shown(stored))) {
                return Optional.of(stored);
            }
            // A strict server refuses an impossible date as text, but takes its digits, unless the year has too few.
            String digits = stored.toString().replaceAll("[-: ]", "");
            return digits.matches("0.*[1-9].*") ? Optional.empty() : Optional.of(new BigDecimal(digits));
        });
    }

    private static @Nullable Object parse(String text, Class<?> type) {
        if (type == LocalTime.class) {
            return LocalTime.parse(text);
        } else if (text.startsWith("0000-00-00")) {
            return null;
        }
        return type == LocalDate.class ? LocalDate.parse(text) : LocalDateTime.parse(text.replace(' ', 'T'));
    }

    /** An enum or a set is sorted by its number and shown by its text, so it is read as both, with a colon between. */
    private static SqlType numbered() {
        String both = "CONCAT(CAST({0} AS UNSIGNED), ':', {0})";
        return StandardTypes.STRING
                .with(Use.READ, both)
                .with(Use.CHECK, TEXT.sql(Use.CHECK).replace("{0}", both))
                .shownAs(String.class, stored -> stored.toString().replaceFirst("^\\d+:", ""), text -> text)
                .placedBy(stored -> Optional.of(new BigDecimal(stored.toString().replaceFirst("(?s):.*", ""))))
                .filteredAs(AS_TEXT)
                .with(Use.EQUAL, "{0} = {1}");
    }
}
