package org.gridwork.core.jdbc;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.filter.Term;
import org.gridwork.core.format.Decimals;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.gridwork.core.store.DatabaseErrors;
import org.gridwork.core.store.Selection;
import org.gridwork.core.store.StoreReader;
import org.jspecify.annotations.Nullable;

/**
 * Changes single rows of a table over one connection. Each statement checks for itself that the row is as it was read.
 * The caller undoes what was written before an exception.
 *
 * @param version the name of the version column; empty to compare the old values instead
 */
record JdbcWriter(JdbcStore store, String version) {
    /** What MySQL only warns of, outside its strict mode, when it has stored something else than it was given. */
    private static final Set<Integer> ALTERED = Set.of(1048, 1264, 1265, 1366, 1406);

    private Layout layout() {
        return store.layout();
    }

    private Sql start(String verb) {
        if (layout().isReadOnly()) {
            throw new IllegalStateException(
                    "These rows cannot be changed. Valid choices: a table with a primary key, or a query of one table that includes it");
        }
        return new Sql(layout().ofTable()).add(verb).add(layout().table());
    }

    /** The version, if it is ours to count up. */
    private Optional<SqlColumn> counter() {
        return version.isEmpty()
                ? Optional.empty()
                : Optional.of(layout().require(version))
                        .filter(column -> column.writable()
                                && Number.class.isAssignableFrom(column.type().shownType()));
    }

    /** The source's own condition. */
    private Term bounds() {
        return store.reader().where(RowFilter.all());
    }

    /** Whether the table alone can tell if a row is within the bounds. They may name a column that only the query has. */
    private boolean tableHasBounds() {
        return StoreReader.columnsIn(bounds()).allMatch(layout().own()::contains);
    }

    private JdbcStore bounded() {
        return tableHasBounds() ? store.ofTable() : store;
    }

    /** The condition that the stored row is this one, unchanged and within the bounds. Empty if it is known not to be. */
    private Optional<Term> isStill(Map<String, @Nullable Object> seen) {
        JdbcRow own = seen instanceof JdbcRow row && row.layout().columns().equals(layout().columns()) ? row : null;
        List<SqlColumn> compared = (version.isEmpty()
                        ? layout().columns().stream().filter(SqlColumn::holdsInput)
                        : Stream.of(layout().require(version)))
                .filter(column -> !layout().key().contains(column.name()))
                .filter(column -> !column.type().is(Trait.LARGE)
                        || (own == null ? seen.containsKey(column.name()) : own.isRead(column)))
                .toList();
        Predicate<SqlColumn> inSql =
                column -> column.type().can(Use.CHECK) && layout().own().contains(column.name());
        JdbcRow row = own;
        // A copy of a row has lost the stored values, so it is compared with the row as it is now, which has them.
        if (own == null || !tableHasBounds() || !compared.stream().allMatch(inSql)) {
            JdbcStore source =
                    compared.stream().allMatch(column -> layout().own().contains(column.name())) ? bounded() : store;
            Optional<JdbcRow> now = first(source, own == null ? hasKey(seen) : own.identity());
            if (now.isEmpty()
                    || !compared.stream()
                            .allMatch(column ->
                                    same(seen.get(column.name()), now.get().get(column.name())))) {
                return Optional.empty();
            }
            row = own == null ? now.get() : own;
        }
        List<Term> tests =
                new ArrayList<>(List.of(requireNonNull(row).identity(), tableHasBounds() ? bounds() : Term.TRUE));
        for (SqlColumn column : compared.stream().filter(inSql).toList()) {
            Object stored = row.stored(column);
            tests.add(stored == null ? column.isNull() : column.term(Use.CHECK, stored));
        }
        return Optional.of(Term.allOf(tests));
    }

    private static boolean same(@Nullable Object first, @Nullable Object second) {
        return (first instanceof Number a && second instanceof Number b && Decimals.isFinite(a) && Decimals.isFinite(b))
                ? Decimals.of(a).compareTo(Decimals.of(b)) == 0
                : Objects.deepEquals(first, second);
    }

    private Term hasKey(Map<String, @Nullable Object> row) {
        return Term.allOf(layout().key().stream()
                .map(name -> layout().require(name).term().is(row.get(name)))
                .toList());
    }

    /** Whether a value may be null is left to the database, where a trigger may fill it. */
    private Map<String, @Nullable Object> checked(Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> checked = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            SqlColumn column = layout().require(name);
            if (!column.writable() && !column.autoIncrement()) {
                throw new IllegalArgumentException("the column '" + name + "' takes no value");
            }
            checked.put(column.name(), value == null ? null : column.checked(value));
        });
        return checked;
    }

    boolean update(Map<String, @Nullable Object> row, Map<String, @Nullable Object> changes) {
        Sql sql = start("UPDATE ").add(" SET ");
        Map<String, @Nullable Object> values = checked(changes);
        counter()
                .ifPresent(column -> values.put(
                        column.name(),
                        new BigDecimal(Objects.toString(row.get(column.name()), "0")).add(BigDecimal.ONE)));
        if (values.isEmpty()) {
            return true;
        }
        sql.each(
                values.keySet(),
                ", ",
                name -> sql.name(layout().require(name)).add(" = ").written(layout().require(name), values.get(name)));
        if (!changesOne(sql, row, values)) {
            return false;
        }
        Map<String, @Nullable Object> key = new HashMap<>();
        layout().key().forEach(name -> key.put(name, values.getOrDefault(name, row.get(name))));
        if (!bounds().equals(Term.TRUE) && !isWithinBounds(key)) {
            throw store.reader().outside(changes.keySet());
        }
        return true;
    }

    private boolean isWithinBounds(Map<String, @Nullable Object> key) {
        return bounded().count(Term.allOf(List.of(bounds(), hasKey(key)))) > 0;
    }

    boolean delete(Map<String, @Nullable Object> row) {
        return changesOne(start("DELETE FROM "), row, Map.of());
    }

    private boolean changesOne(Sql sql, Map<String, @Nullable Object> row, Map<String, @Nullable Object> values) {
        Optional<Term> unchanged = isStill(row);
        if (unchanged.isEmpty()) {
            return false;
        }
        try (PreparedStatement statement = sql.where(unchanged.get())
                .prepare(store.connection(), store.settings().timeoutSeconds())) {
            int changed = execute(statement);
            if (changed > 1) {
                throw new IllegalStateException(
                        "Several rows have the same " + store.keyFields() + ", so none of them is changed");
            }
            return changed > 0;
        } catch (SQLException e) {
            throw refusal(e, values.keySet(), values);
        }
    }

    private int execute(PreparedStatement statement) throws SQLException {
        int changed = statement.executeUpdate();
        for (SQLWarning warning = layout().dialect() == Dialect.MYSQL ? statement.getWarnings() : null;
                warning != null;
                warning = warning.getNextWarning()) {
            if (ALTERED.contains(warning.getErrorCode())) {
                throw new SQLException(warning.getMessage(), "HY000", warning.getErrorCode());
            }
        }
        return changed;
    }

    private RuntimeException refusal(
            SQLException failure, Collection<String> fields, Map<String, @Nullable Object> values) {
        return DatabaseErrors.ofWrite(
                failure,
                fields.stream()
                        .collect(Collectors.toMap(
                                name -> layout().require(name).declared().name(), name -> name)),
                values);
    }

    /** Gives the row as it was stored; or if the query does not show it, the given values with the generated key. */
    Map<String, @Nullable Object> insert(Map<String, @Nullable Object> given) {
        Sql sql = start("INSERT INTO ").add(" ");
        Map<String, @Nullable Object> values = checked(given);
        counter().ifPresent(column -> values.putIfAbsent(column.name(), 0));
        List<SqlColumn> generated = layout().key().stream()
                .filter(name -> values.get(name) == null)
                .map(layout()::require)
                .toList();
        for (SqlColumn column : generated) {
            // SQLite would store a row without a key.
            if (column.nullable() && column.declared().filling() == DeclaredColumn.Filling.NOTHING) {
                throw ChangeRefusedException.captioned(column.name(), "required", "");
            }
            values.remove(column.name());
        }
        if (values.isEmpty()) {
            sql.add(layout().dialect()
                    .insertOfDefaults(
                            layout().quoted(generated.get(0).declared().name())));
        } else {
            sql.add("(")
                    .each(values.keySet(), ", ", name -> sql.name(layout().require(name)))
                    .add(") VALUES (")
                    .each(values.keySet(), ", ", name -> sql.written(layout().require(name), values.get(name)))
                    .add(")");
        }
        // Where the driver may not tell the new key, the number of rows within the bounds tells if the new one is.
        boolean bound = !bounds().equals(Term.TRUE);
        boolean counts = bound
                && !layout().dialect().tellsAnyKey()
                && !generated.stream().allMatch(SqlColumn::autoIncrement);
        long before = counts ? bounded().count(bounds()) : 0;
        add(sql, generated, values);
        if (bound && !(counts ? bounded().count(bounds()) > before : isWithinBounds(values))) {
            throw store.reader().outside(layout().own());
        }
        return reread(values).orElse(values);
    }

    private void add(Sql sql, List<SqlColumn> generated, Map<String, @Nullable Object> values) {
        // SQLite's driver gives the row's number, whatever the key is.
        boolean returning = layout().dialect() == Dialect.SQLITE && !generated.isEmpty();
        if (returning) {
            sql.add(" RETURNING ").each(generated, ", ", sql::name);
        }
        String[] names = generated.stream()
                .filter(column -> !returning)
                .map(column -> column.declared().name())
                .toArray(String[]::new);
        try (PreparedStatement statement =
                sql.prepare(store.connection(), store.settings().timeoutSeconds(), names)) {
            if (!returning) {
                execute(statement);
            }
            if (!generated.isEmpty()) {
                try (ResultSet keys = returning ? statement.executeQuery() : statement.getGeneratedKeys()) {
                    boolean told = keys.next() && keys.getMetaData().getColumnCount() == generated.size();
                    for (int i = 0; told && i < generated.size(); i++) {
                        SqlType type = generated.get(i).type();
                        values.put(generated.get(i).name(), type.shown(type.read(keys, i + 1)));
                    }
                }
            }
        } catch (SQLException e) {
            throw refusal(
                    e,
                    layout().columns().stream()
                            .filter(SqlColumn::writable)
                            .map(SqlColumn::name)
                            .toList(),
                    values);
        }
    }

    /** The stored row that has this one's key. */
    Optional<Map<String, @Nullable Object>> reread(Map<String, @Nullable Object> row) {
        return first(store, hasKey(row)).map(found -> found);
    }

    private Optional<JdbcRow> first(JdbcStore source, Term key) {
        return source.select(Selection.of(Term.allOf(List.of(bounds(), key)), Set.of())).stream()
                .findFirst()
                .map(JdbcRow.class::cast);
    }
}
