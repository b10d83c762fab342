package org.gridwork.core.jdbc;

import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;

/** The types of PostgreSQL. Each has a text that it reads back, and its catalogue tells which have an order. */
final class PostgresTypes {
    /** The text that the driver would get. A cast gives another for some types. */
    private static final String AS_TEXT = "CASE WHEN {0} IS DISTINCT FROM NULL THEN CONCAT({0}) END";

    private static final String SAME_TEXT = AS_TEXT + " = CAST({1} AS TEXT) COLLATE \"C\"";
    /** Seeking needs the usual operators, on the search path. An array has those whatever its elements have. */
    private static final String ORDERED = """
        WITH RECURSIVE parts (id, element) AS (
            SELECT CAST(to_regtype(?) AS oid), FALSE
            UNION SELECT CASE WHEN t.typtype = 'd' THEN t.typbasetype ELSE t.typelem END, element OR t.typtype <> 'd'
            FROM pg_type t JOIN parts ON t.oid = id WHERE t.typtype = 'd' OR t.typcategory = 'A')
        SELECT t.typname FROM pg_type t JOIN parts ON t.oid = id
        WHERE t.typtype IN ('e', 'r', 'm') OR t.typname IN ('cidr', 'varchar') OR EXISTS (
            SELECT 1 FROM pg_opclass c JOIN pg_am m ON m.oid = c.opcmethod
            WHERE m.amname = 'btree' AND c.opcdefault AND c.opcintype = t.oid AND (element OR 5 = (
                SELECT COUNT(*) FROM pg_amop a JOIN pg_operator o ON o.oid = a.amopopr
                WHERE a.amopfamily = c.opcfamily AND o.oprleft = t.oid AND o.oprright = t.oid
                AND o.oprname IN ('<', '<=', '=', '>=', '>') AND pg_operator_is_visible(o.oid))))""";

    private static final String LABELS =
            "SELECT enumlabel FROM pg_enum WHERE enumtypid = to_regtype(?) ORDER BY enumsortorder";

    private PostgresTypes() {}

    static SqlType of(DeclaredColumn column, Catalogue catalogue) throws SQLException {
        if (column.is("text|varchar|bpchar|name|(.*\\.)?\"?citext\"?")) {
            return StandardTypes.text(Dialect.POSTGRESQL).with(Use.CHECK, SAME_TEXT);
        } else if (column.is("numeric")) {
            return StandardTypes.OPEN_DECIMAL.with(Trait.SIZED);
        } else if (column.is("timestamptz")) {
            // The driver's stand-ins for these fit into no time zone.
            Map<Object, Object> endless = Map.of(OffsetDateTime.MAX, "infinity", OffsetDateTime.MIN, "-infinity");
            return StandardTypes.object(OffsetDateTime.class, Dialect.POSTGRESQL)
                    .shownAs(OffsetDateTime.class, stored -> endless.getOrDefault(stored, stored), time -> time);
        } else if (column.is("bytea")) {
            return StandardTypes.BYTES.with(Trait.LARGE);
        } else if (column.is("bit") && column.size() == 1) {
            return StandardTypes.STRING
                    .shownAs(Boolean.class, "1"::equals, on -> on ? "1" : "0")
                    .filteredAs("({0} = B'1')")
                    .with(Use.EQUAL, "{0} = {1}");
        } else if (column.is("bool|int[248]|(small|big)?serial|oid|float[48]|date|time|timestamp|uuid")) {
            return StandardTypes.of(column, Dialect.POSTGRESQL);
        }
        SqlType type =
                StandardTypes.STRING.with(Use.READ, AS_TEXT).filteredAs(AS_TEXT).with(Use.CHECK, SAME_TEXT);
        if (column.is("json|xml")) {
            return type.with(Trait.TEXT).with(Use.ORDER, AS_TEXT);
        }
        // The driver quotes the name of a type that is not on the search path.
        String name = column.typeName().startsWith("\"") ? column.typeName() : catalogue.quoted(column.typeName());
        if (catalogue.texts(ORDERED, name).isEmpty()) {
            // The name of an overloaded function or operator does not tell which it is.
            return column.is("regproc|regoper") ? type.without(Use.ORDER, Use.WRITE) : type.without(Use.ORDER);
        }
        String value = "CAST({1} AS " + name + ")";
        List<String> labels = catalogue.texts(LABELS, name);
        // A domain over an enum has no operators.
        String own = labels.isEmpty() ? "{0}" : "CAST({0} AS " + name + ")";
        return type.with(Use.ORDER, own)
                .with(Use.SEEK, value)
                .with(Use.EQUAL, own + " = " + value)
                .labelled(labels);
    }
}
