package org.gridwork.core.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.filter.Term;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.store.DatabaseErrors;
import org.gridwork.core.store.Selection;
import org.gridwork.core.store.Store;
import org.gridwork.core.store.StoreReader;
import org.gridwork.core.store.StoreSettings;
import org.jspecify.annotations.Nullable;

/** Reads a table or query over one connection. */
record JdbcStore(Connection connection, Layout layout, List<@Nullable Object> parameters, StoreSettings settings)
        implements Store<Map<String, @Nullable Object>> {
    private static final int FETCH_SIZE = 1_000;

    StoreReader<Map<String, @Nullable Object>> reader() {
        return new StoreReader<>(this, settings);
    }

    @Override
    public Optional<Store.Column> column(String name) {
        return layout.column(name).map(column -> new Store.Column(column.name(), column.type(), column.nullable()));
    }

    @Override
    public List<String> columnNames() {
        return layout.columns().stream()
                .filter(column -> !column.large())
                .map(SqlColumn::name)
                .toList();
    }

    @Override
    public KeyFields keyFields() {
        return KeyFields.of(layout.key());
    }

    @Override
    public String identity() {
        return layout.from() + parameters;
    }

    @Override
    public boolean indexesNullsLast() {
        return layout.dialect().indexesNullsLast();
    }

    @Override
    public List<Map<String, @Nullable Object>> select(Selection selection) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        select(selection, rows::add);
        return rows;
    }

    void select(Selection selection, Consumer<? super Map<String, @Nullable Object>> action) {
        if (layout.dialect() == Dialect.IGNITE && selection.offset() > Integer.MAX_VALUE) {
            return; // it counts no further
        }
        Sql sql = new Sql(layout);
        if (selection.ranges().size() > 1
                && selection.offset() == 0
                && layout.dialect().unitesRanges()) {
            sql.add("SELECT * FROM (")
                    .each(
                            selection.ranges(),
                            " UNION ALL ",
                            range -> select(
                                            sql.add("("),
                                            Term.allOf(List.of(selection.where(), range.condition())),
                                            selection)
                                    .add(")"))
                    .add(") u")
                    .orderBy(selection.order())
                    .window(0, selection.limit());
        } else {
            select(sql, selection.condition(), selection);
        }
        try (PreparedStatement statement = sql.prepare(connection, settings.timeoutSeconds())) {
            if (selection.limit() > FETCH_SIZE) {
                statement.setFetchSize(FETCH_SIZE);
            }
            try (ResultSet row = statement.executeQuery()) {
                while (row.next()) {
                    action.accept(new JdbcRow(layout, row));
                }
            }
        } catch (SQLException e) {
            throw DatabaseErrors.ofRead(e, !selection.where().equals(Term.TRUE));
        }
    }

    private Sql select(Sql sql, Term condition, Selection selection) {
        return sql.add("SELECT ")
                .each(layout.columns(), ", ", column -> sql.add(layout.quoted(column.name())))
                .from(parameters)
                .where(condition)
                .orderBy(selection.order())
                .window(selection.offset(), selection.limit());
    }

    @Override
    public long count(Term condition) {
        Sql sql = new Sql(layout)
                .add(layout.dialect() == Dialect.SQL_SERVER ? "SELECT COUNT_BIG(*)" : "SELECT COUNT(*)")
                .from(parameters)
                .where(condition);
        try (PreparedStatement statement = sql.prepare(connection, settings.timeoutSeconds());
                ResultSet row = statement.executeQuery()) {
            return row.next() ? row.getLong(1) : 0;
        } catch (SQLException e) {
            throw DatabaseErrors.ofRead(e, !condition.equals(Term.TRUE));
        }
    }

    @Override
    public List<@Nullable Object> totals(Term condition, List<Total> totals) {
        Sql sql = new Sql(layout).add("SELECT ");
        sql.each(
                        totals,
                        ", ",
                        total -> sql.add(total.function() + "(")
                                .column(layout.require(total.field()))
                                .add(")"))
                .from(parameters)
                .where(condition);
        try (PreparedStatement statement = sql.prepare(connection, settings.timeoutSeconds());
                ResultSet row = statement.executeQuery()) {
            row.next();
            List<@Nullable Object> values = new ArrayList<>();
            for (Total total : totals) {
                boolean extreme = total.function() == Aggregate.MIN || total.function() == Aggregate.MAX;
                values.add(
                        extreme
                                ? layout.require(total.field()).read(row, values.size() + 1, layout.dialect())
                                : row.getObject(values.size() + 1));
            }
            return values;
        } catch (SQLException e) {
            throw DatabaseErrors.ofRead(e, !condition.equals(Term.TRUE));
        }
    }
}
