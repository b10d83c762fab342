package org.gridwork.core.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.aggregate.Accumulator;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.field.Schema;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are read a window at a time. One lambda is enough:
 *
 * <pre>{@code
 * RowSource<Order> orders = query -> Slice.counted(dao.list(query.sort(), query.offset(), query.limit()), dao.count());
 * }</pre>
 *
 * @param <T> the type of a row
 */
@FunctionalInterface
public interface RowSource<T> {
    /** The rows of the query's window, in its order. A window past the end has none. */
    Slice<T> fetch(Query query);

    /**
     * The rows that have the wanted keys; a key whose row is gone is left out. By default this fetches the window in
     * which they were shown, and for any that have moved, reads on through the first 100,000 rows. Use {@link
     * #withKey} where a row can be looked up directly.
     */
    default Map<DataKey, T> find(KeyLookup lookup) {
        return KeyScan.find(this, lookup);
    }

    /** Hands over every row that passes the query's filter, in its order, without holding them all. The window is ignored. */
    default void forEach(Query query, Consumer<? super T> action) {
        int rows = 2_000;
        for (Query window = query.window(0, rows); ; ) {
            Slice<T> slice = fetch(window);
            slice.rows(window).forEach(action);
            if (!slice.hasMore(window) || slice.rows(window).isEmpty()) {
                return;
            }
            window = window.window(window.offset() + rows, rows)
                    .at(slice.bookmarks().next());
        }
    }

    /** A value for each total, over every row that passes the query's filter. By default this reads all of them. */
    default List<@Nullable Object> totals(Query query, List<Total> totals) {
        List<Accumulator> running = totals.stream()
                .map(total -> new Accumulator(total, query.path(total.field()), query.locale()))
                .toList();
        forEach(query.sortedBy(SortExpression.NONE, query.locale()), row -> running.forEach(each -> each.add(row)));
        return running.stream().map(Accumulator::result).toList();
    }

    /**
     * The different values of a field in the rows that pass the query's filter, null among them, for a column whose filter
     * lists them. There are at most as many as the query's limit, and by preference the lowest. By default this is empty,
     * which says that the source cannot list them; lists, tables and the database sources can.
     */
    default Optional<List<@Nullable Object>> distinctValues(Query query, String field) {
        return kind() == SourceKind.MEMORY ? Optional.of(DistinctValues.among(this, query, field)) : Optional.empty();
    }

    /** The key that rows have where the control names none. */
    default KeyFields keyFields() {
        return KeyFields.NONE;
    }

    /**
     * The fields of the rows, if the source knows them. Without a schema, columns are generated from the rows of the
     * page, and the names in a sort expression are the source's own affair.
     */
    default Optional<Schema> schema() {
        return Optional.empty();
    }

    /**
     * This source with a key, and a way to look up one row by it.
     *
     * @param fields the key field, or several with commas between
     * @param type the key's type; for several fields, a record of their values
     */
    default <K> RowSource<T> withKey(String fields, Class<K> type, Function<? super K, Optional<T>> finder) {
        return new ExtendedSource<>(
                this, () -> KeyFields.parse(fields), key -> finder.apply(key.as(type)), takesFilters());
    }

    /** Whether {@link #fetch} applies the query's filter. A control refuses to filter a source that would ignore it. */
    default boolean takesFilters() {
        return false;
    }

    /**
     * What the library's own sources can do beyond this interface.
     *
     * @hidden
     */
    @Internal
    default SourceKind kind() {
        return SourceKind.OTHER;
    }

    /** This source, with the promise that it applies each query's filter. */
    default RowSource<T> filtering() {
        return new ExtendedSource<>(this, this::keyFields, null, true);
    }

    /** The rows of a list as it is at each query. The list is never changed. */
    static <T> RowSource<T> of(List<T> rows) {
        return new ListSource<>(rows, null);
    }
}
