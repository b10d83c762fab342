package org.gridwork.core.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.gridwork.core.Internal;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.data.IndexAdvisor;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.Slice;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.store.DatabaseErrors;
import org.gridwork.core.store.Selection;
import org.gridwork.core.store.StoreReader;
import org.gridwork.core.store.StoreSettings;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table or a query, as maps. Filtering, sorting, paging and counting run in the database.
 *
 * <p>A source is immutable and can be shared between threads. It reads the metadata once, when it is first used, so
 * make it once and keep it. It takes a connection for each call and closes it, and so takes part in whatever transaction
 * the data source's connections belong to.
 */
public final class JdbcSource implements WritableSource<Map<String, @Nullable Object>>, IndexAdvisor, Cloneable {
    private final DataSource dataSource;
    private final Describer describer;
    private final AtomicReference<@Nullable Description> described = new AtomicReference<>();
    private AtomicReference<@Nullable Layout> amended = new AtomicReference<>();
    private List<@Nullable Object> parameters = List.of();
    private StoreSettings settings = StoreSettings.DEFAULT;
    private String version = "";
    private boolean commits;
    private List<UnaryOperator<Layout>> stated = List.of();

    private interface Describer {
        Description describe(Layouts layouts, List<@Nullable Object> parameters) throws SQLException;
    }

    private interface Work<T> {
        T with(Connection connection) throws SQLException;
    }

    private JdbcSource(DataSource dataSource, Describer describer) {
        this.dataSource = requireNonNull(dataSource, "dataSource");
        this.describer = describer;
    }

    /** A table or view, by its name in any case, as in {@code orders} or {@code sales.orders}. */
    public static JdbcSource ofTable(DataSource dataSource, String table) {
        requireNonNull(table, "table");
        return new JdbcSource(dataSource, (layouts, none) -> layouts.ofTable(table));
    }

    /**
     * A SELECT with a {@code ?} for each parameter. It runs as a subquery, so its own ORDER BY has no effect. If its
     * columns come from one table and include the primary key, and no row can come twice, it has that key and takes changes.
     */
    public static JdbcSource ofQuery(DataSource dataSource, String sql, @Nullable Object... parameters) {
        String select = sql.strip().replaceFirst(";$", "");
        return new JdbcSource(dataSource, (layouts, values) -> layouts.ofQuery(select, values))
                .withParameters(parameters);
    }

    private JdbcSource with(Consumer<JdbcSource> change) {
        try {
            JdbcSource copy = (JdbcSource) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** The same query with other parameters. Like every source that is made from this one, it shares the metadata. */
    public JdbcSource withParameters(@Nullable Object... values) {
        return with(source -> source.parameters = Arrays.asList(values.clone()));
    }

    /** Only the rows that meet a condition, for reading and for changing. A change that would leave a row outside is refused. */
    public JdbcSource where(RowFilter condition) {
        return with(source -> source.settings = settings.where(condition));
    }

    /** Names the columns that identify a row, where the metadata does not. They must be unique and never null. */
    public JdbcSource keyedBy(String... columns) {
        List<String> key = List.of(columns);
        return key.isEmpty() ? this : stating(layout -> layout.keyedBy(key));
    }

    /** Checks this column in place of the old values. A number is counted up; any other type is the database's to change. */
    public JdbcSource versionedBy(String column) {
        return with(source -> source.version = column);
    }

    /**
     * Shows, filters and edits a column as this type: a number as a {@code Boolean} or another number, text as an enum, a
     * {@code UUID} or a {@code LocalDate}, and a type that is not known here as any that the driver converts to.
     */
    public JdbcSource withColumnType(String column, Class<?> type) {
        requireNonNull(column, "column");
        Class<?> boxed = TypedValues.boxed(type);
        return stating(layout -> layout.stating(column, boxed));
    }

    /** Says that the database fills these columns, as by a trigger. They get no editor and are never written. */
    public JdbcSource withGenerated(String... columns) {
        JdbcSource source = this;
        for (String name : List.of(columns)) {
            source = source.stating(layout ->
                    layout.changing(name, column -> column.as(column.nullable(), DeclaredColumn.Filling.COMPUTED)));
        }
        return source;
    }

    private JdbcSource stating(UnaryOperator<Layout> fact) {
        return with(source -> {
            source.stated = Stream.concat(stated.stream(), Stream.of(fact)).toList();
            source.amended = new AtomicReference<>();
        });
    }

    /** Never counts the rows. The pager then offers one page beyond the current one. */
    public JdbcSource withoutCount() {
        return with(source -> source.settings = settings.uncounted());
    }

    /** Leaves the comparing of text and the place of nulls to the database, so that its ordinary indexes serve. */
    public JdbcSource withDatabaseComparison() {
        return with(source -> source.settings = settings.unfolded());
    }

    /** How long a statement may take, in whole seconds. The default is 30. */
    public JdbcSource withTimeout(Duration timeout) {
        return with(source -> source.settings = settings.timingOutAfter(timeout));
    }

    /** Commits each change. This is for a pool that has auto-commit off, where nobody else would. */
    public JdbcSource committing() {
        return with(source -> source.commits = true);
    }

    private <T> T connected(Work<T> work) {
        try (Connection connection = dataSource.getConnection()) {
            return work.with(connection);
        } catch (SQLException e) {
            throw new SourceUnavailableException("The database did not answer", e);
        }
    }

    Layout layout() {
        Description description = described.get();
        if (description == null) {
            description = connected(connection ->
                    describer.describe(new Layouts(new Catalogue(connection, settings.timeoutSeconds())), parameters));
            described.set(description);
        }
        if (!description.holdsFor(parameters)) {
            return asStated(description.layout().withoutKey());
        }
        Layout layout = amended.get();
        if (layout == null) {
            layout = asStated(description.layout());
            amended.set(layout);
        }
        return layout;
    }

    private Layout asStated(Layout found) {
        Layout layout = found;
        for (UnaryOperator<Layout> fact : stated) {
            layout = fact.apply(layout);
        }
        return layout;
    }

    private JdbcStore store(Connection connection, Layout layout, LateColumns late) {
        return new JdbcStore(connection, layout, parameters, settings, late);
    }

    private LateColumns late(Query query) {
        return new LateColumns(
                LateColumns.of(layout(), query),
                (narrow, condition) -> connected(connection ->
                        store(connection, narrow, LateColumns.NONE).select(Selection.of(condition, Set.of()))));
    }

    /** On PostgreSQL, a filter that the database cannot compute would end the application's transaction. */
    private <T> T reading(Query query, Function<StoreReader<Map<String, @Nullable Object>>, T> work) {
        Layout layout = layout();
        return connected(connection -> {
            Supplier<T> read =
                    () -> work.apply(store(connection, layout, late(query)).reader());
            return layout.dialect() == Dialect.POSTGRESQL
                            && !query.filter().equals(RowFilter.all())
                            && !connection.getAutoCommit()
                    ? Transactions.guarded(connection, read)
                    : read.get();
        });
    }

    /** All or nothing. */
    <T> T writing(Function<JdbcWriter, T> work) {
        return transacted(LateColumns.NONE, store -> work.apply(new JdbcWriter(store, version)));
    }

    private <T> T transacted(LateColumns late, Function<JdbcStore, T> work) {
        Layout layout = layout();
        return connected(connection -> {
            try {
                return Transactions.atomically(connection, commits, () -> work.apply(store(connection, layout, late)));
            } catch (SQLException atCommit) {
                throw DatabaseErrors.ofWrite(atCommit, List.of());
            }
        });
    }

    @Override
    public Slice<Map<String, @Nullable Object>> fetch(Query query) {
        return reading(query, reader -> reader.fetch(query));
    }

    @Override
    public Map<DataKey, Map<String, @Nullable Object>> find(KeyLookup lookup) {
        return reading(lookup.shown(), reader -> reader.find(lookup));
    }

    /** One statement, read in batches. PostgreSQL does that only inside a transaction. */
    @Override
    public void forEach(Query query, Consumer<? super Map<String, @Nullable Object>> action) {
        transacted(late(query.window(0, Query.NO_LIMIT)), store -> {
            store.stream(store.reader().all(query), action);
            return true;
        });
    }

    @Override
    public List<@Nullable Object> totals(Query query, List<Total> totals) {
        return reading(query, reader -> reader.totals(query, totals));
    }

    @Override
    public Optional<List<@Nullable Object>> distinctValues(Query query, String field) {
        return Optional.of(reading(query, reader -> reader.distinctValues(query, field)));
    }

    /**
     * The indexes that the table lacked for a query when its metadata was read.
     *
     * @hidden
     */
    @Internal
    @Override
    public List<String> missingIndexes(Query query) {
        Layout layout = layout();
        return connected(connection -> Indexes.missing(store(connection, layout, LateColumns.NONE), query));
    }

    /**
     * Always a database.
     *
     * @hidden
     */
    @Internal
    @Override
    public SourceKind kind() {
        return SourceKind.DATABASE;
    }

    @Override
    public boolean takesFilters() {
        return true;
    }

    @Override
    public KeyFields keyFields() {
        return KeyFields.of(layout().key());
    }

    @Override
    public Optional<Schema> schema() {
        return Optional.of(layout().schema());
    }

    @Override
    public boolean isReadOnly() {
        return layout().isReadOnly();
    }

    @Override
    public boolean isGenerated(String field) {
        return field.equalsIgnoreCase(version)
                || layout().column(field).filter(SqlColumn::writable).isEmpty();
    }

    @Override
    public boolean update(Map<String, @Nullable Object> row, Map<String, @Nullable Object> changes) {
        return writing(writer -> writer.update(row, changes));
    }

    @Override
    public boolean delete(Map<String, @Nullable Object> row) {
        return writing(writer -> writer.delete(row));
    }

    @Override
    public Map<String, @Nullable Object> insert(Map<String, @Nullable Object> values) {
        return writing(writer -> writer.insert(values));
    }
}
