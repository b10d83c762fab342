package org.gridwork.core.jdbc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.filter.Term;
import org.gridwork.core.jdbc.SqlType.Trait;
import org.gridwork.core.jdbc.SqlType.Use;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.store.DatabaseErrors;
import org.gridwork.core.store.Selection;
import org.gridwork.core.store.SortKey;
import org.gridwork.core.store.Store;
import org.gridwork.core.store.StoreReader;
import org.gridwork.core.store.StoreSettings;
import org.jspecify.annotations.Nullable;

/** Reads a table or query over one connection. */
record JdbcStore(
        Connection connection,
        Layout layout,
        List<@Nullable Object> parameters,
        StoreSettings settings,
        LateColumns late)
        implements Store<Map<String, @Nullable Object>> {
    /** A condition is repeated for each range, and a statement takes only so many parameters. */
    private static final int MAX_UNITED = 30_000;

    StoreReader<Map<String, @Nullable Object>> reader() {
        return new StoreReader<>(this, settings);
    }

    /** The table that takes the changes, without the query around it. */
    JdbcStore ofTable() {
        return new JdbcStore(connection, layout.ofTable(), List.of(), settings, late);
    }

    @Override
    public Optional<Store.Column> column(String name) {
        return layout.column(name)
                .map(column -> new Store.Column(column.name(), column.type().shownType(), column.nullable()));
    }

    @Override
    public List<String> columnNames() {
        return layout.columns().stream().map(SqlColumn::name).toList();
    }

    @Override
    public List<String> orderableNames() {
        return layout.columns().stream()
                .filter(column -> column.type().can(Use.ORDER)
                        && (column.type().can(Use.CHECK) || !column.type().is(Trait.LARGE)))
                .map(SqlColumn::name)
                .toList();
    }

    @Override
    public SortKey sortKey(Store.Column column, boolean folded) {
        SqlColumn own = layout.require(column.name());
        if (!own.type().can(Use.ORDER)) {
            layout.schema().requireComparable(column.name());
        }
        return new StoredSortKey(
                own, folded && own.type().is(Trait.TEXT) && !own.type().is(Trait.SORTS_CASELESS));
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
    public Optional<Selection.Order> indexedBefore(Term first, Selection.Order next) {
        return layout.dialect().unitesRanges()
                ? layout.indexes().definitions().before(first, next, this::sql)
                : Optional.empty();
    }

    @Override
    public boolean sortsDespiteIndex(List<Selection.Order> order) {
        return layout.dialect() == Dialect.MYSQL
                && layout.indexes().definitions().keepOnlyStart(order, this::sql);
    }

    private String sql(Term term) {
        return new Sql(layout).term(term).toString();
    }

    @Override
    public List<Map<String, @Nullable Object>> select(Selection selection) {
        List<JdbcRow> rows = new ArrayList<>();
        select(selection, row -> rows, rows::add);
        return Collections.unmodifiableList(rows);
    }

    /** Holds on to no row. */
    void stream(Selection selection, Consumer<? super Map<String, @Nullable Object>> action) {
        select(selection, List::of, action::accept);
    }

    /** {@code together} gives the rows that get a late column along with one. */
    private void select(Selection selection, Function<JdbcRow, List<JdbcRow>> together, Consumer<JdbcRow> action) {
        if (layout.dialect() == Dialect.IGNITE && selection.offset() > Integer.MAX_VALUE) {
            return; // it counts no further
        }
        Predicate<SqlColumn> selected = late.selected(selection.fields());
        LateColumns others = late;
        BiConsumer<JdbcRow, SqlColumn> fill = (row, column) -> others.fill(together.apply(row), column);
        ask(
                statement(selection, layout.columns().stream().filter(selected).toList()),
                selection.where(),
                selection.limit(),
                row -> {
                    while (row.next()) {
                        action.accept(new JdbcRow(layout, selected, row, fill));
                    }
                    return true;
                });
    }

    private Sql statement(Selection selection, List<SqlColumn> columns) {
        Sql sql = new Sql(layout);
        List<Selection.Range> ranges = selection.ranges();
        boolean apart = !ranges.isEmpty()
                && selection.offset() == 0
                && layout.dialect().unitesRanges()
                && (long) ranges.size() * selection.where().size() <= MAX_UNITED;
        if (apart && ranges.size() > 1) {
            return united(sql, selection, columns);
        }
        sql.add("SELECT ").each(columns, ", ", sql::selected);
        return rest(sql, selection.condition(), apart ? ranges.get(0).order() : selection.order(), selection);
    }

    /** Each range is a query of its own, which runs only if those before it have not filled the page. */
    private Sql united(Sql sql, Selection selection, List<SqlColumn> columns) {
        List<String> names = new ArrayList<>();
        for (Selection.Range range : selection.ranges()) {
            String name = "gw_range_" + names.size();
            sql.add((names.isEmpty() ? "WITH " : ", ") + name + " AS (SELECT * FROM (SELECT ")
                    .each(columns, ", ", sql::name);
            rest(sql, Term.allOf(List.of(selection.where(), range.condition())), range.order(), selection)
                    .add(") r");
            // Within the range's own WHERE, the test would come after a parallel plan had started its workers.
            if (!names.isEmpty()) {
                sql.add(names.stream()
                        .map(before -> "(SELECT COUNT(*) FROM " + before + ")")
                        .collect(Collectors.joining(" + ", " WHERE ", " < " + selection.limit())));
            }
            sql.add(")");
            names.add(name);
        }
        return sql.add(" SELECT ")
                .each(columns, ", ", sql::selected)
                .add(" FROM (SELECT * FROM " + String.join(" UNION ALL SELECT * FROM ", names) + ") u")
                .orderBy(selection.order())
                .window(0, selection.limit(), true);
    }

    private Sql rest(Sql sql, Term condition, List<Selection.Order> order, Selection selection) {
        return sql.from(parameters)
                .where(condition)
                .orderBy(order)
                .window(selection.offset(), selection.limit(), !order.isEmpty());
    }

    private <T> T ask(Sql sql, Term condition, int rows, Sql.Answer<T> answer) {
        try {
            return sql.query(connection, settings.timeoutSeconds(), rows, answer);
        } catch (SQLException e) {
            throw DatabaseErrors.ofRead(e, !condition.equals(Term.TRUE));
        }
    }

    @Override
    public long count(Term condition) {
        Sql sql = new Sql(layout)
                .add(layout.dialect() == Dialect.SQL_SERVER ? "SELECT COUNT_BIG(*)" : "SELECT COUNT(*)")
                .from(parameters)
                .where(condition);
        return ask(sql, condition, 1, row -> row.next() ? row.getLong(1) : 0);
    }

    @Override
    public List<@Nullable Object> totals(Term condition, List<Total> totals) {
        Sql sql = new Sql(layout).add("SELECT ");
        sql.each(totals, ", ", total -> sql.term(aggregate(total)))
                .from(parameters)
                .where(condition);
        return ask(sql, condition, 1, row -> {
            row.next();
            List<@Nullable Object> values = new ArrayList<>();
            for (Total total : totals) {
                values.add(read(total, row, values.size() + 1));
            }
            return values;
        });
    }

    @Override
    public List<@Nullable Object> distinctValues(Term condition, Store.Column wanted, int limit) {
        SqlColumn column = layout.require(wanted.name());
        SqlType type = column.type();
        boolean text = type.shownType() == String.class;
        Term value = column.term(text ? Use.FILTER : Use.READ);
        // The first is what an index has in order. The last keeps apart what a collation takes for equal.
        List<Term> selected = Stream.of(
                        text || !type.can(Use.ORDER) ? value : column.term(Use.ORDER),
                        value,
                        text ? exact(column) : value)
                .distinct()
                .toList();
        Sql sql = new Sql(layout).add("SELECT DISTINCT ");
        sql.each(selected, ", ", sql::term)
                .from(parameters)
                .where(condition)
                .add(" ORDER BY 1")
                .window(0, limit, true);
        int index = selected.indexOf(value) + 1;
        return ask(sql, condition, limit, row -> {
            List<@Nullable Object> values = new ArrayList<>();
            while (row.next()) {
                values.add(text ? row.getString(index) : type.shown(type.read(row, index)));
            }
            return values;
        });
    }

    private Term exact(SqlColumn column) {
        Term text = column.term(column.type().can(Use.MATCH) ? Use.MATCH : Use.FILTER);
        return layout.dialect().pattern(Term.Kind.EXACT).equals("{0}") ? text : text.then(Term.Kind.EXACT);
    }

    private static boolean isExtreme(Total total) {
        return total.function() == Aggregate.MIN || total.function() == Aggregate.MAX;
    }

    private Term aggregate(Total total) {
        SqlColumn column = layout.require(total.field());
        String call = total.function() + "({0})";
        return isExtreme(total) && !column.term().isText()
                ? Fragment.of(column.type().sql(Use.READ), Fragment.of(call, column))
                : Fragment.of(call, column.term());
    }

    private @Nullable Object read(Total total, ResultSet row, int index) throws SQLException {
        SqlType type = layout.require(total.field()).type();
        if (isExtreme(total)) {
            return type.shownType() == String.class ? row.getString(index) : type.shown(type.read(row, index));
        }
        Object value = row.getObject(index);
        // SQLite adds decimals as doubles, whose last digits mean nothing.
        return value instanceof Double sum && Double.isFinite(sum) && type.shownType() == BigDecimal.class
                ? type.shown(new BigDecimal(sum, new MathContext(15)))
                : value;
    }
}
