package org.gridwork.core.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridwork.core.jdbc.DeclaredColumn.Filling;
import org.gridwork.core.store.DatabaseErrors;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Layout} from what a {@link Catalogue} says. */
record Layouts(Catalogue catalogue) {
    /** How far to look for a value that tells a column's type. */
    private static final int SAMPLED = 1_000;

    Description ofTable(String wanted) throws SQLException {
        return new Description(describe(catalogue.require(wanted)), Set.of());
    }

    private Layout layout(
            String table, String from, List<SqlColumn> columns, List<String> key, Set<String> own, Indexes indexes) {
        return new Layout(
                catalogue.dialect(), catalogue.empty().quote(), table, from, List.copyOf(columns), key, own, indexes);
    }

    private Layout describe(Catalogue.Name name) throws SQLException {
        String table = catalogue.quoted(name);
        List<String> key = catalogue.primaryKey(name);
        boolean triggered = catalogue.hasTriggers(name);
        List<SqlColumn> columns = new ArrayList<>();
        for (DeclaredColumn column : catalogue.columns(name)) {
            // In SQLite, only a key that is the row's number is never null, and it fills itself.
            boolean sqlite = catalogue.dialect() == Dialect.SQLITE;
            boolean rowId = sqlite && key.equals(List.of(column.name())) && column.is("integer");
            boolean nullable = column.nullable() && !(sqlite ? rowId : key.contains(column.name()));
            Filling filling =
                    column.filling() == Filling.NOTHING && (triggered || rowId) ? Filling.DEFAULT : column.filling();
            columns.add(typed(column.as(nullable, filling), table, List.of()));
        }
        Set<String> names = columns.stream().map(SqlColumn::name).collect(Collectors.toSet());
        Layout layout =
                layout(table, table, columns, names.containsAll(key) ? key : List.of(), names, catalogue.indexes(name));
        return Collations.of(layout, column -> true, List.of(), catalogue);
    }

    private SqlColumn typed(DeclaredColumn column, String from, List<@Nullable Object> parameters) throws SQLException {
        SqlType type = switch (catalogue.dialect()) {
            case POSTGRESQL -> PostgresTypes.of(column, catalogue);
            case MYSQL ->
                from.startsWith("(")
                        ? MySqlTypes.of(column, false)
                        : MySqlTypes.of(column, true).labelled(EnumLabels.ofMySql(column, from, catalogue));
            case SQLITE ->
                SqliteTypes.of(
                        column,
                        () -> catalogue
                                .ask(
                                        new Sql(catalogue.empty())
                                                .add(
                                                        "SELECT v FROM (SELECT " + catalogue.quoted(column.name())
                                                                + " AS v FROM " + from + " LIMIT " + SAMPLED
                                                                + ") WHERE v IS NOT NULL LIMIT 1",
                                                        parameters),
                                        row -> Optional.ofNullable(row.next() ? row.getObject(1) : null))
                                .orElse(null));
            case H2 -> VendorTypes.ofH2(column);
            case ORACLE -> VendorTypes.ofOracle(column);
            case SQL_SERVER -> VendorTypes.ofSqlServer(column);
            case IGNITE, STANDARD -> StandardTypes.of(column, catalogue.dialect());
        };
        return new SqlColumn(column.name(), column, type);
    }

    /** A query that certainly gives each row of one table at most once, with its primary key, has that key and that table. */
    Description ofQuery(String sql, List<@Nullable Object> parameters) throws SQLException {
        SelectText text = new SelectText(sql, catalogue.dialect());
        // The line end closes a comment at the end of the query. SQL Server orders a subquery only for a window.
        String from = "(" + sql + "\n"
                + (catalogue.dialect() == Dialect.SQL_SERVER && text.ordersWithoutWindow() ? "OFFSET 0 ROWS" : "")
                + ") q";
        List<DeclaredColumn> declared = resultOf(sql, from, parameters);
        RowOrigin origin = RowOrigin.of(text, catalogue);
        Layout table = origin.table() == null ? catalogue.empty() : describe(origin.table());
        List<SqlColumn> columns = new ArrayList<>();
        Map<String, String> labels = new HashMap<>();
        for (DeclaredColumn column : declared) {
            if (columns.stream().anyMatch(known -> known.name().equals(column.name()))) {
                throw new IllegalArgumentException("the query has two columns called '" + column.name()
                        + "'. Valid choices: give one another name with AS");
            }
            Optional<SqlColumn> stored = table.column(column.name())
                    .filter(candidate -> origin.columns().contains(candidate.name()))
                    .filter(candidate -> candidate.name().equals(column.name())
                            || declared.stream()
                                            .filter(other -> other.name().equalsIgnoreCase(column.name()))
                                            .count()
                                    == 1);
            stored.ifPresent(own -> labels.put(own.name(), column.name()));
            columns.add(
                    stored.isPresent()
                            ? new SqlColumn(
                                    column.name(),
                                    stored.get().declared(),
                                    stored.get().type())
                            : typed(column, from, parameters));
        }
        boolean keyed =
                origin.unrepeated() && !table.key().isEmpty() && labels.keySet().containsAll(table.key());
        Layout layout = layout(
                keyed ? table.table() : "",
                from,
                columns,
                keyed
                        ? table.key().stream()
                                .map(name -> requireNonNull(labels.get(name)))
                                .toList()
                        : List.of(),
                Set.copyOf(labels.values()),
                table.indexes());
        return new Description(
                Collations.of(layout, column -> !layout.own().contains(column.name()), parameters, catalogue),
                origin.texts());
    }

    private List<DeclaredColumn> resultOf(String sql, String from, List<@Nullable Object> parameters)
            throws SQLException {
        try (PreparedStatement plain = catalogue.connection().prepareStatement(sql)) {
            // SQLite's driver has no check of its own.
            if (catalogue.dialect() == Dialect.SQLITE
                    && plain.getParameterMetaData().getParameterCount() != parameters.size()) {
                throw new SQLException("The query takes another number of parameters", "07001");
            }
            for (int i = 0; i < parameters.size(); i++) {
                plain.setObject(i + 1, parameters.get(i));
            }
            // MySQL's driver would run the query to describe it, and with no timeout.
            boolean mysql = catalogue.dialect() == Dialect.MYSQL;
            ResultSetMetaData described = mysql || catalogue.dialect() == Dialect.IGNITE ? null : plain.getMetaData();
            return described != null
                    ? columnsOf(described)
                    : catalogue.ask(
                            new Sql(catalogue.empty())
                                    .add("SELECT * FROM " + from + (mysql ? " LIMIT 0" : " WHERE 1 = 0"), parameters),
                            rows -> columnsOf(rows.getMetaData()));
        } catch (SQLException e) {
            if (DatabaseErrors.hasState(e, "42|07|22|90008|S000")
                    || String.valueOf(e.getMessage()).startsWith("[SQLITE_ERROR]")) {
                throw new IllegalArgumentException(
                        "the database refuses the query or its parameters; see the cause", e);
            }
            throw e;
        }
    }

    private static List<DeclaredColumn> columnsOf(ResultSetMetaData result) throws SQLException {
        List<DeclaredColumn> columns = new ArrayList<>();
        for (int i = 1; i <= result.getColumnCount(); i++) {
            columns.add(DeclaredColumn.ofQuery(result, i));
        }
        return columns;
    }
}
