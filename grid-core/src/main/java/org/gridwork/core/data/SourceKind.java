package org.gridwork.core.data;

import org.gridwork.core.Internal;
import org.gridwork.core.text.SearchText;

/**
 * What a source can be asked beyond the filters and orders that every source takes.
 *
 * @hidden
 */
@Internal
public enum SourceKind {
    /** It has all its rows at hand, so it can sort and filter by whatever is computed from one. */
    MEMORY,
    /** It takes a {@link SearchText} as a pattern, and sorts by the keys of a {@link SortValues}. */
    DATABASE,
    /** The application's own, which is given nothing but fields and simple values. */
    OTHER
}
