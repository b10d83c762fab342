package org.gridwork.core.jdbc;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.jspecify.annotations.Nullable;

/** Finds out how text columns compare, by trying it on a letter that has taken each one's collation. */
final class Collations {
    private static final Set<Dialect> ASKED =
            Set.of(Dialect.POSTGRESQL, Dialect.MYSQL, Dialect.SQLITE, Dialect.H2, Dialect.SQL_SERVER);

    /** The letter is an i, since not every language takes I for its capital. */
    private static final String CASE =
            "CASE WHEN c%1$d = 'I' THEN 'ignored' WHEN c%1$d > 'H' AND c%1$d < 'J' THEN 'last' ELSE 'first' END";

    private Collations() {}

    /** The layout with what was found out about those of its columns that pass a test. */
    static Layout of(Layout layout, Predicate<SqlColumn> asked, List<@Nullable Object> parameters, Catalogue catalogue)
            throws SQLException {
        List<SqlColumn> texts = layout.columns().stream()
                .filter(asked)
                .filter(column -> column.type().is(Trait.TEXT)
                        && column.type().can(Use.ORDER)
                        && column.type().sql(Use.ORDER).equals("{0}")
                        && (column.type().can(Use.CHECK) && column.type().can(Use.FILTER_VALUE)))
                .toList();
        if (texts.isEmpty() || !ASKED.contains(layout.dialect())) {
            return layout;
        }
        List<Integer> places = IntStream.range(0, texts.size()).boxed().toList();
        String name = layout.dialect() == Dialect.POSTGRESQL ? "pg_collation_for(c%1$d)" : "''";
        Sql sql = new Sql(layout).add("SELECT ");
        sql.each(places, ", ", i -> sql.add(String.format(Locale.ROOT, CASE + ", " + name, i)))
                .add(" FROM (SELECT ")
                .each(places, ", ", i -> sql.name(texts.get(i)).add(" AS c" + i))
                .from(parameters)
                .add(" WHERE 1 = 0 UNION ALL SELECT ")
                .each(places, ", ", i -> sql.add("'i'"))
                .add(") letter");
        Map<String, SqlType> found = catalogue.ask(sql, row -> {
            Map<String, SqlType> types = new HashMap<>();
            row.next();
            for (int i : places) {
                types.put(
                        texts.get(i).name(),
                        collated(
                                layout,
                                texts.get(i),
                                row.getString(2 * i + 1).strip(),
                                Objects.toString(row.getString(2 * i + 2), "")));
            }
            return types;
        });
        return layout.changing(column -> column.typed(found.getOrDefault(column.name(), column.type())));
    }

    private static SqlType collated(Layout layout, SqlColumn column, String caseCounts, String collation) {
        SqlType type = column.type();
        boolean ignored = caseCounts.equals("ignored");
        if (layout.dialect() != Dialect.POSTGRESQL) {
            return ignored ? type.with(Trait.SORTS_CASELESS, Trait.MATCHES_CASELESS) : type;
        }
        if (!collation.isEmpty() && !collation.equals("\"default\"")) {
            type = type.with(Use.COLLATED, "CAST({1} AS TEXT) COLLATE " + collation);
            // The one kind knows no lower case beyond ASCII, and the other no LIKE.
            type = ignored || collation.matches("\"?(C|POSIX|ucs_basic)\"?")
                    ? type.with(Use.MATCH, "({0} COLLATE \"default\")")
                    : type;
        }
        // Where case only settles ties, the column's own order is near enough to be worth its index.
        boolean indexed = layout.indexes().serve(column.declared().name())
                && !layout.indexes().serve(Indexes.folded(layout, "{0}", column));
        return ignored || (caseCounts.equals("last") && indexed) ? type.with(Trait.SORTS_CASELESS) : type;
    }
}
