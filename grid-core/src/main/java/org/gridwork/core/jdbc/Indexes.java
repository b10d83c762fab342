package org.gridwork.core.jdbc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.data.Query;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.gridwork.core.store.IndexDefinitions;

/**
 * The indexes of a table, in a database where they change what is best done.
 *
 * @param table quoted; empty where no index on an expression is advised
 */
record Indexes(String name, String table, IndexDefinitions definitions) {
    static final Indexes UNKNOWN = new Indexes("", "", IndexDefinitions.of(List.of()));

    boolean serve(String expression) {
        return definitions.serve(expression);
    }

    /** The statements that would make the indexes which a query lacks for ignoring case. */
    static List<String> missing(JdbcStore store, Query query) {
        Layout layout = store.layout();
        Stream<Optional<String>> sorted = store.reader()
                .foldedInOrder(query)
                .map(layout::require)
                .filter(column -> column.type().is(Trait.TEXT) && !column.type().is(Trait.SORTS_CASELESS))
                .map(column -> creation(layout, column, column.type().sql(Use.ORDER), "_lower"));
        Stream<Optional<String>> matched = store.reader()
                .foldedInFilter(query)
                .map(layout::require)
                .filter(column -> column.type().is(Trait.TEXT) && !column.type().is(Trait.MATCHES_CASELESS))
                .map(column -> column.type().can(Use.MATCH)
                        ? creation(layout, column, column.type().sql(Use.MATCH), "_match")
                        : creation(layout, column, column.type().sql(Use.FILTER), "_lower"));
        return Stream.concat(sorted, matched)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private static Optional<String> creation(Layout layout, SqlColumn column, String pattern, String suffix) {
        Indexes known = layout.indexes();
        String folded = folded(layout, pattern, column);
        // The text of JSON is no expression that can be indexed.
        if (known.table.isEmpty()
                || !layout.own().contains(column.name())
                || pattern.startsWith("CASE")
                || known.serve(folded)) {
            return Optional.empty();
        }
        return Optional.of("CREATE INDEX "
                + layout.quoted(known.name + "_" + column.declared().name() + suffix) + " ON " + known.table + " ("
                + folded
                + layout.key().stream()
                        .map(key -> ", "
                                + layout.quoted(layout.require(key).declared().name()))
                        .collect(Collectors.joining())
                + ")");
    }

    static String folded(Layout layout, String pattern, SqlColumn column) {
        return layout.dialect()
                .pattern(Kind.FOLD)
                .replace("{0}", pattern)
                .replace("{0}", layout.quoted(column.declared().name()));
    }
}
