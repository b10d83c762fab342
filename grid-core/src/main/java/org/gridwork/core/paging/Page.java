package org.gridwork.core.paging;

import java.util.List;
import java.util.OptionalLong;
import org.gridwork.core.Internal;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.Query;

/**
 * The rows of one page.
 *
 * @param index the page's index, from 0
 * @param count how many pages there are; without a total, how many are known so far
 * @param query the query that gave the rows
 * @param total the rows of all pages, if that is known
 * @hidden
 */
@Internal
public record Page(List<?> rows, int index, int count, Query query, Bookmarks bookmarks, OptionalLong total) {
    /** The page of a control that is bound to null. */
    public static final Page UNBOUND = new Page(List.of(), 0, 0, Query.all(), Bookmarks.NONE, OptionalLong.empty());
}
