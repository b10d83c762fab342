package org.gridwork.core.selection;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.gridwork.core.Internal;
import org.gridwork.core.data.KeyedRows;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/**
 * All the rows that pass a filter and can be selected. Making one reads none of them.
 *
 * @hidden
 */
@Internal
public interface FilteredRows {
    /**
     * The rows of a query, whatever its window.
     *
     * @param name differs for another table or another filter
     * @param selectable null if every row is
     */
    static FilteredRows of(KeyedRows data, String name, Query query, @Nullable Predicate<Object> selectable) {
        return data.source().kind() == SourceKind.MEMORY
                ? new HeldRows(data, name, query, selectable)
                : new QueriedRows(data.source(), data.fields(), name, query, selectable);
    }

    /** A digest that reads no row, for a count that is known already. */
    RowsDigest outline(long count);

    /** The digest of the rows as they are now. */
    RowsDigest digest();

    /**
     * Whether these are still the rows of a digest.
     *
     * @param known some of the rows that it stands for; where it can be proved that only those have gone, the rest still count
     */
    boolean stillAre(RowsDigest before, Collection<DataKey> known);

    /** How many there are, given how many pass the filter; empty if only reading a whole database would tell. */
    OptionalLong countGiven(OptionalLong passing);

    /** How many there are without these; empty if only reading a whole database would tell. */
    OptionalLong countWithout(Set<DataKey> keys);

    /** The digest to go on with, once {@link #stillAre} has held. */
    RowsDigest renew(RowsDigest before);

    /** Of rows that the user has left out, those that are worth keeping in mind. */
    KeySet remaining(KeySet leftOut);

    /** How many of some rows that were among them still are. */
    int countOf(Set<DataKey> keys);

    /** Whether they include all these, which were last seen in the answer to a query. */
    boolean hasAll(Set<DataKey> keys, Query shown);

    /** Those of them that have these keys. */
    Map<DataKey, Object> withKeys(Set<DataKey> keys);

    /** Null for an object that cannot be one of them. */
    @Nullable
    DataKey keyOf(Object row);

    /** Goes through them, and holds no more of a database's at once than a window has. */
    Iterator<KeyedRows.Found> iterator();
}
