package org.gridwork.core.selection;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gridwork.core.Internal;
import org.gridwork.core.data.KeyedRows.Found;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a selection of all, as the application reads them. Each reading first makes sure that they are still the rows that
 * the user selected, and finds none otherwise.
 *
 * @hidden
 */
@Internal
public final class AllSelected {
    private final KeySet leftOut;
    private final RowsDigest digest;
    private final List<DataKey> known;

    /** Null once they have turned out to be other rows. */
    private @Nullable FilteredRows rows;

    private boolean read;

    /**
     * Reads rows that are in memory at once, and any others not before they are asked for.
     *
     * @param rows null if there are none
     * @param shown the rows that the user saw selected
     */
    public AllSelected(RowSelection selection, @Nullable FilteredRows rows, List<DataKey> shown) {
        leftOut = selection.keys();
        digest = requireNonNull(selection.all());
        known = Stream.concat(shown.stream(), leftOut.keys().stream()).toList();
        this.rows = rows instanceof HeldRows && !rows.stillAre(digest, known) ? null : rows;
    }

    private Optional<FilteredRows> checked() {
        if (rows instanceof QueriedRows && !rows.stillAre(digest, known)) {
            rows = null;
        }
        read |= rows != null;
        return Optional.ofNullable(rows);
    }

    /** Whether the application has been given them, and so may have changed them itself. */
    public boolean wasRead() {
        return read;
    }

    /** The rows, as a lazy, read-only list. */
    public LazyList rows() {
        return new LazyList(this, false);
    }

    /** Their keys, as a lazy, read-only list. It lacks those of rows that have no id yet. */
    public LazyList keys() {
        return new LazyList(this, true);
    }

    private Stream<Found> found(boolean asKeys) {
        return checked()
                .map(all -> Spliterators.spliteratorUnknownSize(all.iterator(), Spliterator.ORDERED))
                .map(all -> StreamSupport.stream(all, false))
                .orElseGet(Stream::empty)
                .filter(found -> !leftOut.contains(found.key())
                        && !(asKeys && found.key().isOfUnsavedRow()));
    }

    Stream<Object> stream(boolean asKeys) {
        return found(asKeys).map(found -> asKeys ? KeySet.valueOf(found.key()) : found.row());
    }

    long size(boolean asKeys) {
        return rows instanceof QueriedRows
                ? checked()
                        .map(all -> all.countWithout(leftOut.keys())
                                .orElseGet(() -> found(asKeys).count()))
                        .orElse(0L)
                : found(asKeys).count();
    }

    boolean contains(Object element, boolean asKeys) {
        FilteredRows all = checked().orElse(null);
        DataKey key = all == null ? null : keyOf(all, element, asKeys);
        Object row = all == null || key == null || leftOut.contains(key)
                ? null
                : all.withKeys(Set.of(key)).get(key);
        // A database gives a new object each time, which need not equal the last.
        return row != null && (asKeys || row.getClass().isInstance(element) || row.equals(element));
    }

    private static @Nullable DataKey keyOf(FilteredRows all, Object element, boolean asKeys) {
        try {
            return asKeys ? DataKey.of(element) : all.keyOf(element);
        } catch (IllegalArgumentException ofAnotherKind) {
            return null;
        }
    }
}
