package org.gridwork.core.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.KeyedRows.Found;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.Schema;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.Fingerprint;
import org.gridwork.core.key.KeyFields;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.ValueOrder;
import org.jspecify.annotations.Nullable;

/**
 * Rows that a source gives a window at a time. They come in its own order, which an index serves and no update disturbs, and no
 * cursor stays open between windows, so a listener can write as it reads.
 */
final class QueriedRows implements FilteredRows {
    private static final int SAMPLE = 20;
    private static final int FIRST_WINDOW = 500;

    /** Windows grow up to this, since a source may count all rows for each. */
    private static final int LARGEST_WINDOW = 8_000;

    private final RowSource<?> source;
    private final KeyFields fields;
    private final String filter;
    private final Query query;
    private final @Nullable Predicate<Object> selectable;

    QueriedRows(
            RowSource<?> source, KeyFields fields, String name, Query query, @Nullable Predicate<Object> selectable) {
        this.source = source;
        this.fields = fields;
        this.selectable = selectable;
        // The same text is another condition in another locale, or with other columns to search.
        filter = Fingerprint.of(name + " " + query.filter()).toString(Character.MAX_RADIX);
        this.query = Query.all()
                .sortedBy(SortExpression.NONE, query.locale())
                .filteredBy(query.filter())
                .reading(query.fields());
    }

    /** A JdbcSource is immutable. Any other may hold code that narrows it by whatever the application has in mind. */
    private int statement() {
        return source instanceof JdbcSource ? System.identityHashCode(source) : 0;
    }

    @Override
    public RowsDigest outline(long count) {
        return new RowsDigest(filter, statement(), count, 0);
    }

    @Override
    public RowsDigest digest() {
        Query first = query.window(0, SAMPLE);
        Slice<?> slice = source.fetch(first);
        return new RowsDigest(
                filter,
                statement(),
                slice.total().orElse(-1),
                RowsDigest.sum(slice.rows(first).stream().map(fields::keyOf)));
    }

    @Override
    public boolean stillAre(RowsDigest before, Collection<DataKey> known) {
        return before.filter().equals(filter) && (before.isSameQuery(outline(0)) || before.matches(digest()));
    }

    @Override
    public OptionalLong countGiven(OptionalLong passing) {
        return selectable == null ? passing : OptionalLong.empty();
    }

    @Override
    public OptionalLong countWithout(Set<DataKey> keys) {
        OptionalLong total =
                selectable == null ? source.fetch(query.window(0, 1)).total() : OptionalLong.empty();
        return total.isEmpty() ? total : OptionalLong.of(Math.max(0, total.getAsLong() - countOf(keys)));
    }

    @Override
    public RowsDigest renew(RowsDigest before) {
        return before;
    }

    /** One that has left the filter may come back. */
    @Override
    public KeySet remaining(KeySet leftOut) {
        return leftOut;
    }

    /** An application's source has the same rows as before, or else the selection has ended. */
    @Override
    public int countOf(Set<DataKey> keys) {
        return isDatabase() ? withKeys(keys).size() : keys.size();
    }

    @Override
    public boolean hasAll(Set<DataKey> keys, Query shown) {
        if (isDatabase()) {
            return withKeys(keys).size() == keys.size();
        }
        Query again = shown.filteredBy(query.filter());
        return new KeyLookup(fields, keys, again)
                        .among(source.fetch(again).rows(again))
                        .size()
                == keys.size();
    }

    private boolean isDatabase() {
        return source.kind() == SourceKind.DATABASE;
    }

    private boolean isSelectable(Object row) {
        return selectable == null || selectable.test(row);
    }

    @Override
    public Map<DataKey, Object> withKeys(Set<DataKey> keys) {
        Map<DataKey, Object> found = new HashMap<>();
        if (isDatabase() && !keys.isEmpty()) {
            List<Object> rows = new ArrayList<>(
                    source.find(new KeyLookup(fields, keys, query)).values());
            Schema schema = source.schema().orElseGet(() -> Schema.ofRows(rows));
            query.filter().keep(rows, schema, new ValueOrder(query.locale())).stream()
                    .filter(this::isSelectable)
                    .forEach(row -> found.put(fields.keyOf(row), row));
            return found;
        }
        // The look-up of an application's source may reach past what its windows show.
        for (Iterator<Found> all = iterator(); found.size() < keys.size() && all.hasNext(); ) {
            Found next = all.next();
            if (keys.contains(next.key())) {
                found.put(next.key(), next.row());
            }
        }
        return found;
    }

    @Override
    public @Nullable DataKey keyOf(Object row) {
        return fields.keyOf(row);
    }

    @Override
    public Iterator<Found> iterator() {
        return new Windows(source instanceof JdbcSource jdbc ? jdbc.withoutCount() : source);
    }

    private final class Windows implements Iterator<Found> {
        private final RowSource<?> reader;
        private @Nullable Query window = query.window(0, FIRST_WINDOW);
        private OptionalLong total = OptionalLong.empty();
        private Iterator<Found> rows = Collections.emptyIterator();

        Windows(RowSource<?> reader) {
            this.reader = reader;
        }

        @Override
        public boolean hasNext() {
            while (!rows.hasNext() && window != null) {
                read(window);
            }
            return rows.hasNext();
        }

        private void read(Query asked) {
            Slice<?> slice = reader.fetch(asked);
            if (asked.offset() > 0
                    && asked.bookmark().isEmpty()
                    && !slice.total().equals(total)) {
                throw new ConcurrentModificationException(
                        "The source has gained or lost rows while the selection was"
                                + " read from it by offset, so some would be missed. Copy the selection before changing its rows");
            }
            total = slice.total();
            List<Found> found = new ArrayList<>();
            for (Object row : slice.rows(asked)) {
                DataKey key = fields.keyOf(row);
                if (key != null && isSelectable(row)) {
                    found.add(new Found(key, row));
                }
            }
            rows = found.iterator();
            long offset = asked.offset() + asked.limit();
            window = slice.hasMore(asked) && !slice.rows(asked).isEmpty()
                    ? asked.window(offset, (int) Math.min(offset, LARGEST_WINDOW))
                            .at(slice.bookmarks().next())
                    : null;
        }

        @Override
        public Found next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return rows.next();
        }
    }
}
