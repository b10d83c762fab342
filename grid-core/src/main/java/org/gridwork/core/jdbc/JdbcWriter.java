package org.gridwork.core.jdbc;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridwork.core.filter.Term;
import org.gridwork.core.store.DatabaseErrors;
import org.gridwork.core.store.Selection;
import org.gridwork.core.store.StoreReader;
import org.gridwork.core.store.StoreSettings;
import org.jspecify.annotations.Nullable;

/**
 * Changes single rows of a table over one connection. Each statement checks for itself that the row is as it was read.
 *
 * @param version the name of the version column; empty to compare the old values instead
 */
record JdbcWriter(JdbcStore store, String version) {
    private Layout layout() {
        return store.layout();
    }

    private Sql start(String verb) {
        if (layout().table().isEmpty() || layout().key().isEmpty()) {
            throw new IllegalStateException(
                    "These rows cannot be changed. Valid choices: a table with a primary key, or a query of one table that includes it");
        }
        return new Sql(layout()).add(verb).add(layout().table());
    }

    /** The version, if it is ours to count up. */
    private Optional<SqlColumn> counter() {
        return version.isEmpty()
                ? Optional.empty()
                : Optional.of(layout().require(version))
                        .filter(column -> column.writable() && Number.class.isAssignableFrom(column.type()));
    }

    private Term isStill(Map<String, @Nullable Object> row) {
        List<String> compared = !version.isEmpty()
                ? List.of(layout().require(version).name())
                : layout().columns().stream()
                        .filter(column -> column.writable() && column.comparesExactly())
                        .map(SqlColumn::name)
                        .toList();
        // A query's own condition may name columns that its table lacks.
        return new StoreReader<>(
                        store, layout().from().equals(layout().table()) ? store.settings() : StoreSettings.DEFAULT)
                .isStill(row, compared);
    }

    private Map<String, @Nullable Object> checked(Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> checked = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            SqlColumn column = layout().require(name);
            if (!column.writable() && !column.autoIncrement()) {
                throw new IllegalArgumentException("the column '" + name + "' takes no value");
            }
            checked.put(column.name(), column.checked(value));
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
        return values.isEmpty()
                || changesOne(
                        sql.each(
                                        values.entrySet(),
                                        ", ",
                                        value -> sql.add(layout().quoted(value.getKey()))
                                                .add(" = ")
                                                .value(value.getValue()))
                                .where(isStill(row)),
                        values.keySet());
    }

    boolean delete(Map<String, @Nullable Object> row) {
        return changesOne(start("DELETE FROM ").where(isStill(row)), Set.of());
    }

    private boolean changesOne(Sql sql, Set<String> fields) {
        try (PreparedStatement statement =
                sql.prepare(store.connection(), store.settings().timeoutSeconds())) {
            return statement.executeUpdate() > 0;
        } catch (SQLException e) {
            throw DatabaseErrors.ofWrite(e, fields);
        }
    }

    /** Gives the row as it was stored; or if the source does not show it, the given values with the generated key. */
    Map<String, @Nullable Object> insert(Map<String, @Nullable Object> given) {
        Sql sql = start("INSERT INTO ").add(" ");
        Map<String, @Nullable Object> values = checked(given);
        counter().ifPresent(column -> values.putIfAbsent(column.name(), 0));
        layout().columns().stream()
                .filter(column -> column.writable()
                        && !column.hasDefault()
                        && !values.containsKey(column.name())
                        && !layout().key().contains(column.name()))
                .forEach(column -> column.checked(null));
        if (values.isEmpty()) {
            sql.add(layout().dialect().insertOfDefaults());
        } else {
            sql.add("(")
                    .each(values.keySet(), ", ", name -> sql.add(layout().quoted(name)))
                    .add(") VALUES (")
                    .each(values.values(), ", ", sql::value)
                    .add(")");
        }
        List<String> generated = layout().key().stream()
                .filter(name -> !values.containsKey(name))
                .toList();
        try (PreparedStatement statement =
                sql.prepare(store.connection(), store.settings().timeoutSeconds(), generated.toArray(String[]::new))) {
            statement.executeUpdate();
            if (!generated.isEmpty()) {
                readKeys(statement, generated, values);
            }
        } catch (SQLException e) {
            throw DatabaseErrors.ofWrite(
                    e,
                    layout().columns().stream()
                            .filter(SqlColumn::writable)
                            .map(SqlColumn::name)
                            .toList());
        }
        return reread(values).orElse(values);
    }

    private void readKeys(PreparedStatement statement, List<String> names, Map<String, @Nullable Object> into)
            throws SQLException {
        try (ResultSet keys = statement.getGeneratedKeys()) {
            if (keys.next() && keys.getMetaData().getColumnCount() == names.size()) {
                for (int i = 0; i < names.size(); i++) {
                    into.put(names.get(i), layout().require(names.get(i)).read(keys, i + 1, layout().dialect()));
                }
            }
        }
    }

    /** The stored row that has this one's key. */
    Optional<Map<String, @Nullable Object>> reread(Map<String, @Nullable Object> row) {
        return store.select(Selection.of(store.reader().isStill(row, List.of()), Set.of())).stream()
                .findFirst();
    }
}
