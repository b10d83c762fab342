package org.gridwork.core.jdbc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the metadata says of a table or a query.
 *
 * @param table the table that takes changes, quoted; empty if there is none
 * @param from what follows FROM
 * @param key the names of the primary key's columns
 */
record Layout(Dialect dialect, String quote, String table, String from, List<SqlColumn> columns, List<String> key) {
    /** The column with exactly this name, or else with it in another case. */
    Optional<SqlColumn> column(String name) {
        return Optional.of(indexOf(name)).filter(index -> index >= 0).map(columns::get);
    }

    int indexOf(@Nullable Object name) {
        int found = -1;
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(name)) {
                return i;
            }
            found = found < 0
                            && name instanceof String text
                            && columns.get(i).name().equalsIgnoreCase(text)
                    ? i
                    : found;
        }
        return found;
    }

    SqlColumn require(String name) {
        return column(name)
                .orElseThrow(() -> new IllegalArgumentException("no column '" + name + "'. Valid choices: "
                        + columns.stream().map(SqlColumn::name).collect(Collectors.joining(", "))));
    }

    String quoted(String identifier) {
        return quote + identifier.replace(quote, quote + quote) + quote;
    }

    /** This layout with a key of the application's, which it has declared to be never null. */
    Layout keyedBy(List<String> names) {
        List<String> own = names.stream().map(name -> require(name).name()).toList();
        return new Layout(
                dialect,
                quote,
                own.equals(key) || !from.startsWith("(") ? table : "",
                from,
                columns.stream()
                        .map(c -> own.contains(c.name())
                                ? c.as(false, c.autoIncrement(), c.writable(), c.hasDefault())
                                : c)
                        .toList(),
                own);
    }
}
