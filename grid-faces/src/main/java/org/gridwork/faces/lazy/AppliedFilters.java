package org.gridwork.faces.lazy;

import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;

/**
 * What a user has put into a grid's filters, and the condition that the grid has made of it. A model wants the search as
 * it was typed, which the condition no longer tells.
 */
@Internal
public record AppliedFilters(FilterTexts texts, RowFilter condition) {
    public static final AppliedFilters NONE = new AppliedFilters(FilterTexts.NONE, RowFilter.all());

    /** Empty also for one that the grid ignores: it is too long, or there is no search box. */
    String search() {
        if (condition.equals(RowFilter.all())) {
            return "";
        }
        try {
            texts.search(List.of());
            return TypedValues.stripped(texts.of(FilterTexts.SEARCH));
        } catch (UnreadableTextException tooLong) {
            return "";
        }
    }
}
