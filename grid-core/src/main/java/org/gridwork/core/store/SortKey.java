package org.gridwork.core.store;

import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.Term;

/**
 * How a database orders rows by one column, and how it finds a row's place in that order again.
 *
 * @hidden
 */
@Internal
public interface SortKey {
    /** The place of a row that has no value. */
    String NULL = "!";

    /** What to order by. */
    Term term();

    /** The condition that a row's place is {@link #NULL}. */
    Term isNull();

    /** The row's value as it is stored, as text without a comma. Empty if it would not come back exactly. */
    Optional<String> placeOf(Object row);

    /**
     * What {@link #term} is at a place other than {@link #NULL}.
     *
     * @throws IllegalArgumentException if that is no place in this order
     */
    Term valueAt(String place);
}
