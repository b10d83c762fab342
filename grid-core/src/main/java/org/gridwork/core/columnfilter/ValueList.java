package org.gridwork.core.columnfilter;

import java.util.List;
import org.gridwork.core.Internal;

/**
 * The values that a user can tick in one column. Those that show the same are one entry.
 *
 * @param entries that for no value first, and then in the order of the values, or of their labels
 * @param complete false if the column has, or may have, values that are not listed
 * @hidden
 */
@Internal
public record ValueList(List<Entry> entries, boolean complete) {
    /** The most entries that are listed, beside those that are ticked and the one for no value. */
    public static final int MAX_ENTRIES = 200;

    /**
     * One box to tick.
     *
     * @param label empty for the values that show as nothing
     */
    public record Entry(String label, Ticks ticks, boolean ticked) {}
}
