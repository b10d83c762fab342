package org.gridwork.core.jdbc;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridwork.core.store.DatabaseErrors;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Layout} from a database's metadata. Every identifier in a statement comes from here. */
final class Layouts {
    private static final int SUGGESTED = 30;

    private final Connection connection;
    private final DatabaseMetaData database;
    private final Layout empty;

    /** A table's place. MySQL's schemas are JDBC's catalogs. */
    private record Name(@Nullable String catalog, @Nullable String schema, String table, boolean system) {
        String owner() {
            return Objects.toString(schema, Objects.toString(catalog, ""));
        }
    }

    Layouts(Connection connection) throws SQLException {
        this.connection = connection;
        database = connection.getMetaData();
        String quote = database.getIdentifierQuoteString().strip();
        empty = new Layout(Dialect.of(database), quote.isEmpty() ? "\"" : quote, "", "", List.of(), List.of());
    }

    /** A table or view, by its name in any case, which may have a schema's before it. */
    Layout ofTable(String wanted) throws SQLException {
        int dot = wanted.indexOf('.');
        Optional<Name> found = find("", wanted);
        if (found.isEmpty() && dot > 0) {
            found = find(wanted.substring(0, dot), wanted.substring(dot + 1));
        }
        if (found.isEmpty()) {
            String current = currentOwner();
            throw new IllegalArgumentException("no table '" + wanted + "'. Valid choices: "
                    + tables("%").stream()
                            .filter(name -> !name.system())
                            .map(name ->
                                    name.owner().equals(current) ? name.table() : name.owner() + "." + name.table())
                            .sorted()
                            .limit(SUGGESTED)
                            .collect(Collectors.joining(", ")));
        }
        return describe(found.get());
    }

    private String currentOwner() throws SQLException {
        return Objects.toString(
                empty.dialect() == Dialect.MYSQL ? connection.getCatalog() : connection.getSchema(), "");
    }

    /** Listing all tables can be slow, so the likely spellings come first. */
    private Optional<Name> find(String owner, String table) throws SQLException {
        String schema = owner.isEmpty() ? currentOwner() : owner;
        for (String pattern : new LinkedHashSet<>(
                List.of(table, table.toUpperCase(Locale.ROOT), table.toLowerCase(Locale.ROOT), "%"))) {
            Optional<Name> found = tables(pattern).stream()
                    .filter(name -> name.table().equalsIgnoreCase(table)
                            && (schema.isEmpty() || name.owner().equalsIgnoreCase(schema)))
                    .min(Comparator.comparing((Name name) -> !name.table().equals(table))
                            .thenComparing(name -> !name.owner().equals(schema)));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private List<Name> tables(String pattern) throws SQLException {
        List<Name> names = new ArrayList<>();
        try (ResultSet row = database.getTables(
                empty.dialect() == Dialect.MYSQL ? null : connection.getCatalog(), null, pattern, null)) {
            while (row.next()) {
                String kind = String.valueOf(row.getString("TABLE_TYPE"));
                Name name = new Name(
                        row.getString("TABLE_CAT"), row.getString("TABLE_SCHEM"), row.getString("TABLE_NAME"), false);
                if (kind.contains("TABLE") || kind.contains("VIEW")) {
                    names.add(new Name(
                            name.catalog(),
                            name.schema(),
                            name.table(),
                            kind.contains("SYSTEM")
                                    || name.owner().matches("(?i)information_schema|performance_schema|mysql|sys")));
                }
            }
        }
        return names;
    }

    private Layout describe(Name name) throws SQLException {
        List<SqlColumn> columns = new ArrayList<>();
        try (ResultSet row = database.getColumns(name.catalog(), name.schema(), name.table(), "%")) {
            while (row.next()) {
                // The names were patterns, in which an underscore matches other tables too.
                if (name.table().equals(row.getString("TABLE_NAME"))
                        && Objects.equals(name.schema(), row.getString("TABLE_SCHEM"))) {
                    columns.add(SqlColumn.ofTable(row));
                }
            }
        }
        Map<Integer, String> key = new TreeMap<>();
        try (ResultSet row = database.getPrimaryKeys(name.catalog(), name.schema(), name.table())) {
            while (row.next()) {
                key.put(row.getInt("KEY_SEQ"), row.getString("COLUMN_NAME"));
            }
        }
        String table = (name.owner().isEmpty() ? "" : empty.quoted(name.owner()) + ".") + empty.quoted(name.table());
        Layout layout = new Layout(empty.dialect(), empty.quote(), table, table, List.copyOf(columns), List.of());
        return key.values().stream().allMatch(column -> layout.column(column).isPresent())
                ? layout.keyedBy(List.copyOf(key.values()))
                : layout;
    }

    /** A query whose columns all come from one table, and include its primary key, has that key and that table. */
    Layout ofQuery(String sql, List<@Nullable Object> parameters) throws SQLException {
        // The line end closes a comment at the end of the query.
        String from = "(" + sql + "\n) q";
        try (PreparedStatement plain = connection.prepareStatement(sql);
                PreparedStatement none = connection.prepareStatement("SELECT * FROM " + from + " WHERE 1 = 0")) {
            for (int i = 0; i < parameters.size(); i++) {
                plain.setObject(i + 1, parameters.get(i));
                none.setObject(i + 1, parameters.get(i));
            }
            ResultSetMetaData described = empty.dialect() == Dialect.IGNITE ? null : plain.getMetaData();
            if (described != null) {
                return describe(described, from);
            }
            try (ResultSet rows = none.executeQuery()) {
                return describe(rows.getMetaData(), from);
            }
        } catch (SQLException e) {
            if (DatabaseErrors.hasState(e, "42|07|22|90008")) {
                throw new IllegalArgumentException(
                        "the database refuses the query or its parameters; see the cause", e);
            }
            throw e;
        }
    }

    private Layout describe(ResultSetMetaData result, String from) throws SQLException {
        Set<List<String>> sources = new HashSet<>();
        for (int i = 1; i <= result.getColumnCount(); i++) {
            if (!Objects.toString(result.getTableName(i), "").isEmpty()) {
                String owner = empty.dialect() == Dialect.MYSQL
                        ? result.getCatalogName(i)
                        : base(result, "getBaseSchemaName", i, result.getSchemaName(i));
                sources.add(List.of(Objects.toString(owner, ""), result.getTableName(i)));
            }
        }
        List<String> only = sources.size() == 1 ? sources.iterator().next() : null;
        Optional<Name> name = only == null ? Optional.empty() : find(only.get(0), only.get(1));
        Layout table = name.isPresent() ? describe(name.get()) : empty;
        List<SqlColumn> columns = new ArrayList<>();
        Set<String> own = new HashSet<>();
        for (int i = 1; i <= result.getColumnCount(); i++) {
            String label = result.getColumnLabel(i);
            if (columns.stream().anyMatch(column -> column.name().equals(label))) {
                throw new IllegalArgumentException("the query has two columns called '" + label
                        + "'. Valid choices: give one another name with AS");
            }
            boolean plain = !Objects.toString(result.getTableName(i), "").isEmpty()
                    && label.equalsIgnoreCase(base(result, "getBaseColumnName", i, result.getColumnName(i)));
            Optional<SqlColumn> stored = plain ? table.column(label) : Optional.empty();
            stored.ifPresent(column -> own.add(column.name()));
            columns.add(stored.isPresent() ? stored.get() : SqlColumn.of(result, i));
        }
        boolean keyed = !table.key().isEmpty() && own.containsAll(table.key());
        return new Layout(
                empty.dialect(),
                empty.quote(),
                keyed ? table.table() : "",
                from,
                List.copyOf(columns),
                keyed ? table.key() : List.of());
    }

    /** PostgreSQL's driver gives a column's alias as its name, and tells the truth only through methods of its own. */
    private String base(ResultSetMetaData result, String method, int index, String otherwise) {
        try {
            return empty.dialect() == Dialect.POSTGRESQL
                    ? String.valueOf(
                            result.getClass().getMethod(method, int.class).invoke(result, index))
                    : otherwise;
        } catch (ReflectiveOperationException wrapped) {
            return otherwise;
        }
    }
}
