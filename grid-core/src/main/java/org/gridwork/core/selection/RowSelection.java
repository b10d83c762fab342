package org.gridwork.core.selection;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/**
 * A multiple selection: some rows, or all that pass a filter but some. Immutable.
 *
 * @param keys the selected rows; with {@code all}, those that are left out
 * @param all tells the rows that were all selected from any others; null if they were picked one by one
 * @hidden
 */
@Internal
public record RowSelection(KeySet keys, @Nullable RowsDigest all) {
    /** No row. */
    public static final RowSelection NONE = of(KeySet.of(List.of()));

    private static final String VERSION = "1";

    public static RowSelection of(KeySet keys) {
        return new RowSelection(keys, null);
    }

    public static RowSelection allOf(RowsDigest rows) {
        return new RowSelection(NONE.keys, rows);
    }

    /** Whether it has a row, given that the row passes the filter and can be selected. */
    public boolean contains(@Nullable DataKey key) {
        return keys.contains(key) == (all == null);
    }

    /** This with some rows put in and others taken out. */
    public RowSelection changed(Collection<DataKey> added, Collection<DataKey> removed) {
        return new RowSelection(all == null ? keys.changed(added, removed) : keys.changed(removed, added), all);
    }

    /** This with all of some rows, or if it has them all already, with none of them. */
    public RowSelection toggled(Collection<DataKey> rows) {
        return rows.stream().allMatch(this::contains) ? changed(List.of(), rows) : changed(rows, List.of());
    }

    /** Texts for {@link #restoreAll}; none unless this is a selection of all rows. */
    public List<String> saveAll() {
        return all == null
                ? List.of()
                : Stream.concat(Stream.of(VERSION, all.text()), keys.save().stream())
                        .toList();
    }

    /** Empty for no texts, and for those of a version that this release does not know. */
    public static Optional<RowSelection> restoreAll(List<String> saved, ClassLoader loader) {
        return saved.isEmpty() || !saved.get(0).equals(VERSION)
                ? Optional.empty()
                : RowsDigest.parse(saved.get(1))
                        .map(all -> new RowSelection(KeySet.restore(saved.subList(2, saved.size()), loader), all));
    }
}
