package org.gridwork.core.jdbc;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridwork.core.store.IndexDefinitions;
import org.jspecify.annotations.Nullable;

/** Asks one connection what its database knows about itself. Every identifier in a statement comes from here. */
final class Catalogue {
    private static final int SUGGESTED = 30;

    private final Connection connection;
    private final DatabaseMetaData database;
    private final int timeoutSeconds;
    private final Layout empty;

    /** A table's place. MySQL's schemas are JDBC's catalogs. */
    record Name(@Nullable String catalog, @Nullable String schema, String table, String kind) {
        String owner() {
            return Objects.toString(schema, Objects.toString(catalog, ""));
        }

        boolean isSystem() {
            return kind.contains("SYSTEM") || owner().matches("(?i)information_schema|performance_schema|mysql|sys");
        }
    }

    Catalogue(Connection connection, int timeoutSeconds) throws SQLException {
        this.connection = connection;
        this.timeoutSeconds = timeoutSeconds;
        database = connection.getMetaData();
        String quote = database.getIdentifierQuoteString().strip();
        empty = Layout.empty(Dialect.of(database), quote.isEmpty() ? "\"" : quote);
    }

    Connection connection() {
        return connection;
    }

    Dialect dialect() {
        return empty.dialect();
    }

    /** A layout without a table or columns. */
    Layout empty() {
        return empty;
    }

    String quoted(String identifier) {
        return empty.quoted(identifier);
    }

    String quoted(Name name) {
        return (name.owner().isEmpty() ? "" : quoted(name.owner()) + ".") + quoted(name.table());
    }

    /** What the database makes of a name without quotes. */
    String unquoted(String name) throws SQLException {
        return database.storesLowerCaseIdentifiers()
                ? name.toLowerCase(Locale.ROOT)
                : database.storesUpperCaseIdentifiers() ? name.toUpperCase(Locale.ROOT) : name;
    }

    <T> T ask(Sql sql, Sql.Answer<T> answer) throws SQLException {
        return sql.describe(connection, timeoutSeconds, answer);
    }

    /** The first column of a query's rows. */
    List<String> texts(String query, String... parameters) throws SQLException {
        return rows(query, parameters).stream().map(row -> row.get(0)).toList();
    }

    private List<List<String>> rows(String query, String... parameters) throws SQLException {
        return ask(new Sql(empty).add(query, Arrays.asList(parameters)), row -> {
            List<List<String>> rows = new ArrayList<>();
            while (row.next()) {
                List<String> texts = new ArrayList<>();
                for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                    texts.add(String.valueOf(row.getString(i)));
                }
                rows.add(texts);
            }
            return rows;
        });
    }

    /** A table or view, by its name in any case, which may have a schema's before it. */
    Name require(String wanted) throws SQLException {
        int dot = wanted.indexOf('.');
        Optional<Name> found = find("", wanted);
        if (found.isEmpty() && dot > 0) {
            found = find(wanted.substring(0, dot), wanted.substring(dot + 1));
        }
        if (found.isPresent()) {
            return found.get();
        }
        List<String> path = searchPath();
        throw new IllegalArgumentException("no table '" + wanted + "'. Valid choices: "
                + tables("%").stream()
                        .filter(name -> !name.isSystem())
                        .sorted(Comparator.comparing((Name name) -> !path.contains(name.owner()))
                                .thenComparing(Name::owner)
                                .thenComparing(Name::table))
                        .map(name -> path.contains(name.owner()) ? name.table() : name.owner() + "." + name.table())
                        .limit(SUGGESTED)
                        .collect(Collectors.joining(", ")));
    }

    /** The schemas in which the database looks for a name, in order. */
    private List<String> searchPath() throws SQLException {
        return switch (dialect()) {
            case POSTGRESQL -> texts("SELECT unnest(current_schemas(true))");
            case MYSQL -> List.of(Objects.toString(connection.getCatalog(), ""));
            case SQL_SERVER -> List.of(Objects.toString(connection.getSchema(), ""), "dbo");
            default -> List.of(Objects.toString(connection.getSchema(), ""));
        };
    }

    /** Listing all tables can be slow, so the likely spellings come first. */
    Optional<Name> find(String owner, String table) throws SQLException {
        List<String> path = owner.isEmpty() || (dialect() == Dialect.SQLITE && owner.equalsIgnoreCase("main"))
                ? searchPath()
                : List.of(owner);
        for (String pattern : new LinkedHashSet<>(
                List.of(table, table.toUpperCase(Locale.ROOT), table.toLowerCase(Locale.ROOT), "%"))) {
            List<Name> names = tables(pattern);
            for (String schema : path) {
                Optional<Name> found = names.stream()
                        .filter(name -> name.table().equalsIgnoreCase(table)
                                && (schema.isEmpty() || name.owner().equalsIgnoreCase(schema)))
                        .min(Comparator.comparing((Name name) -> !name.table().equals(table))
                                .thenComparing(name -> !name.owner().equals(schema)));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private List<Name> tables(String pattern) throws SQLException {
        List<Name> names = new ArrayList<>();
        try (ResultSet row =
                database.getTables(dialect() == Dialect.MYSQL ? null : connection.getCatalog(), null, pattern, null)) {
            while (row.next()) {
                Name name = new Name(
                        row.getString("TABLE_CAT"),
                        row.getString("TABLE_SCHEM"),
                        row.getString("TABLE_NAME"),
                        String.valueOf(row.getString("TABLE_TYPE")));
                if (name.kind().contains("TABLE") || name.kind().contains("VIEW")) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    List<DeclaredColumn> columns(Name name) throws SQLException {
        List<DeclaredColumn> columns = new ArrayList<>();
        try (ResultSet row = database.getColumns(name.catalog(), name.schema(), name.table(), "%")) {
            while (row.next()) {
                // The names were patterns, in which an underscore matches other tables too.
                if (Objects.equals(name.schema(), row.getString("TABLE_SCHEM"))
                        && name.table().equals(row.getString("TABLE_NAME"))) {
                    columns.add(DeclaredColumn.ofTable(row, dialect()));
                }
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            DeclaredColumn column = columns.get(i);
            if (column.code() == Types.DISTINCT) { // a domain, whose base type only a result tells
                Sql none = new Sql(empty)
                        .add("SELECT " + quoted(column.name()) + " FROM " + quoted(name) + " WHERE 1 = 0");
                columns.set(i, column.typedAs(ask(none, rows -> DeclaredColumn.ofQuery(rows.getMetaData(), 1))));
            }
        }
        return columns;
    }

    List<String> primaryKey(Name name) throws SQLException {
        Map<Integer, String> key = new TreeMap<>();
        try (ResultSet row = database.getPrimaryKeys(name.catalog(), name.schema(), name.table())) {
            while (row.next()) {
                String column = row.getString("COLUMN_NAME");
                key.put(row.getInt("KEY_SEQ"), column);
            }
        }
        // SQLite's driver reads the key from the text of the CREATE TABLE, and not always rightly.
        return dialect() == Dialect.SQLITE
                ? texts("SELECT name FROM pragma_table_info(?) WHERE pk > 0 ORDER BY pk", name.table())
                : List.copyOf(key.values());
    }

    /** True where that cannot be ruled out. */
    boolean hasTriggers(Name name) throws SQLException {
        return switch (dialect()) {
            case POSTGRESQL ->
                !texts("SELECT 1 FROM pg_trigger WHERE tgrelid = to_regclass(?) AND NOT tgisinternal", quoted(name))
                        .isEmpty();
            case H2, MYSQL ->
                !texts(
                                "SELECT 1 FROM INFORMATION_SCHEMA.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = ? AND EVENT_OBJECT_TABLE = ?",
                                name.owner(),
                                name.table())
                        .isEmpty();
            case SQLITE -> false; // there they run too late to fill a column
            default -> true;
        };
    }

    /** Whether one of these functions gives several rows for one, even among a query's columns. */
    boolean multipliesRows(Collection<String> functions) throws SQLException {
        for (String function : dialect() == Dialect.POSTGRESQL ? functions : List.<String>of()) {
            if (!texts("SELECT 1 FROM pg_proc WHERE proretset AND LOWER(proname) = LOWER(?)", function)
                    .isEmpty()) {
                return true;
            }
        }
        return false;
    }

    Indexes indexes(Name name) throws SQLException {
        if (dialect() == Dialect.MYSQL && !name.kind().contains("VIEW")) {
            return new Indexes("", "", IndexDefinitions.ofMySql(rows(IndexDefinitions.OF_MYSQL_TABLE + quoted(name))));
        } else if (name.kind().equals("VIEW") || (dialect() != Dialect.POSTGRESQL && dialect() != Dialect.SQLITE)) {
            return Indexes.UNKNOWN;
        }
        List<String> definitions = dialect() == Dialect.SQLITE
                ? texts(
                        "SELECT sql FROM sqlite_master WHERE type = 'index' AND tbl_name = ? AND sql IS NOT NULL",
                        name.table())
                : texts(IndexDefinitions.OF_POSTGRESQL_TABLE, quoted(name));
        return new Indexes(name.table(), quoted(name), IndexDefinitions.of(definitions));
    }
}
