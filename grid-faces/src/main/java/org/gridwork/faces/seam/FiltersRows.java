package org.gridwork.faces.seam;

import java.util.Optional;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.RowFilter;

/** The role of letting users narrow the rows. Its condition is joined to the author's with AND. */
@Internal
public interface FiltersRows {
    /**
     * What a user has applied.
     *
     * @param attribute the one to blame where the rows cannot be filtered
     * @param text differs for another filter, and is saved; empty if nothing is applied
     */
    record UserFilter(String attribute, String text, Supplier<RowFilter> condition) {}

    /** Empty while the feature is off. */
    Optional<UserFilter> userFilter();
}
