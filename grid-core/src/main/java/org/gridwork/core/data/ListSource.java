package org.gridwork.core.data;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.RowSorter;
import org.gridwork.core.sort.ValueOrder;
import org.jspecify.annotations.Nullable;

/** The rows of a list, which stays the application's: it is read at each query, and never changed. */
final class ListSource<T> implements RowSource<T> {
    private static final Query FIRST_ROWS = Query.all().window(0, 100);

    private final List<T> rows;
    private final Schema schema;

    /** Without a declared schema, the fields are read off the rows. */
    ListSource(List<T> rows, @Nullable Schema declared) {
        this.rows = rows;
        this.schema = declared != null ? declared : Schema.ofRows((Iterable<T>) this::firstRowsThenTheRest);
    }

    /** Safe while the list changes, and copies all of it only for a reader who goes that far. */
    private Iterator<T> firstRowsThenTheRest() {
        List<T> first = fetch(FIRST_ROWS).rows(FIRST_ROWS);
        return Stream.concat(
                        first.stream(),
                        Stream.of(this).flatMap(source -> source.copy().stream().skip(first.size())))
                .iterator();
    }

    @Override
    public Slice<T> fetch(Query query) {
        if (!query.sort().isEmpty() || !query.filter().equals(RowFilter.all())) {
            ValueOrder order = new ValueOrder(query.locale());
            List<T> kept = query.filter().keep(copy(), schema, order);
            int from = (int) Math.min(query.offset(), kept.size());
            return Slice.counted(
                    RowSorter.window(
                            kept,
                            query.sort(),
                            field -> query.sortValues(field)
                                    .map(SortValues::ofRow)
                                    .orElseGet(() -> query.path(field)),
                            order,
                            from,
                            (int) Math.min(kept.size(), (long) from + query.limit())),
                    kept.size());
        }
        try {
            return window(rows, query);
        } catch (ConcurrentModificationException
                | IndexOutOfBoundsException
                | NoSuchElementException changedMeanwhile) {
            return window(copy(), query);
        }
    }

    private static <T> Slice<T> window(List<T> all, Query query) {
        int total = all.size();
        int from = (int) Math.min(query.offset(), total);
        return Slice.counted(all.subList(from, (int) Math.min(total, (long) from + query.limit())), total);
    }

    @Override
    public Map<DataKey, T> find(KeyLookup lookup) {
        return lookup.among(copy());
    }

    /** A synchronized or copy-on-write list gives this in one piece, while other requests change it. */
    List<T> copy() {
        return new ArrayList<>(rows);
    }

    @Override
    public Optional<Schema> schema() {
        return Optional.of(schema);
    }

    @Override
    public SourceKind kind() {
        return SourceKind.MEMORY;
    }

    @Override
    public boolean takesFilters() {
        return true;
    }

    @Override
    public void forEach(Query query, Consumer<? super T> action) {
        Query all = query.window(0, Query.NO_LIMIT);
        fetch(all).rows(all).forEach(action);
    }
}
