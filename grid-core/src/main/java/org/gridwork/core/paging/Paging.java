package org.gridwork.core.paging;

import java.util.List;
import java.util.OptionalLong;
import org.gridwork.core.Internal;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.sort.SortExpression;

/**
 * How a control cuts its rows into pages. An index past the end gives the last page.
 *
 * @hidden
 */
@Internal
public sealed interface Paging {
    /** Loads a page. {@code query} gives the filter, the order and any bookmark; its window is replaced. */
    Page load(RowSource<?> source, Query query, int index);

    /** The pages that {@code rows} rows fill; at least one. */
    static int pageCount(long rows, int pageSize) {
        return (int) Math.min(Integer.MAX_VALUE, Math.max(0, rows - 1) / pageSize + 1);
    }

    /** Every row on one page. */
    record Off() implements Paging {
        @Override
        public Page load(RowSource<?> source, Query query, int index) {
            Query all = query.window(0, Query.NO_LIMIT);
            return new Page(source.fetch(all).rows(all), 0, 1, all, Bookmarks.NONE, OptionalLong.empty());
        }
    }

    /** The application sorts and pages: the source holds just the current page, of {@code total} rows in all. */
    record Custom(int pageSize, int total) implements Paging {
        @Override
        public Page load(RowSource<?> source, Query query, int index) {
            Query start = query.sortedBy(SortExpression.NONE, query.locale()).window(0, pageSize);
            int count = pageCount(total, pageSize);
            return new Page(
                    source.fetch(start).rows(start),
                    Math.min(index, count - 1),
                    count,
                    start,
                    Bookmarks.NONE,
                    OptionalLong.of(total));
        }
    }

    /** The source is asked for one window at a time. */
    record Windows(int pageSize) implements Paging {
        @Override
        public Page load(RowSource<?> source, Query query, int index) {
            Query window = query.window((long) index * pageSize, pageSize);
            Slice<?> slice = source.fetch(window.at(query.bookmark()));
            List<?> rows = slice.rows(window);
            Query plain = query.at("");
            int known = (int) Math.min(Integer.MAX_VALUE, index + (slice.hasMore(window) ? 2L : 1L));
            int count = slice.total().isPresent() ? pageCount(slice.total().getAsLong(), pageSize) : known;
            if (!slice.bookmarks().same().isEmpty()) {
                // Rows may have come and gone before the bookmark, so that the total no longer tells whether any
                // follow.
                return new Page(
                        rows,
                        index,
                        slice.hasMore(window) ? Math.max(count, known) : known,
                        window,
                        slice.bookmarks(),
                        slice.total());
            }
            if (slice.total().isPresent()
                    && (index >= count || (rows.isEmpty() && !query.bookmark().isEmpty()))) {
                return load(source, plain, Math.min(index, count - 1));
            }
            if (slice.total().isEmpty() && rows.isEmpty() && index > 0) {
                return load(source, plain, lastPageBefore(index, source, plain));
            }
            return new Page(rows, index, count, window, Bookmarks.NONE, slice.total());
        }

        /** Without a total the end is found by halving, after trying the likeliest place: one page back. */
        private int lastPageBefore(int empty, RowSource<?> source, Query query) {
            int low = 0;
            int high = empty;
            for (int probe = empty - 1; probe > low; probe = (low + high) >>> 1) {
                Query window = query.window((long) probe * pageSize, pageSize);
                if (source.fetch(window).rows(window).isEmpty()) {
                    high = probe;
                } else {
                    low = probe;
                }
            }
            return low;
        }
    }
}
