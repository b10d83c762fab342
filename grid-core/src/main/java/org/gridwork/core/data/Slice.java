package org.gridwork.core.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;

/**
 * A row source's answer to a query.
 *
 * @param <T> the type of a row
 */
public final class Slice<T> {
    private final List<T> rows;
    private final OptionalLong total;
    private final boolean more;
    private final Bookmarks bookmarks;

    private Slice(List<? extends T> rows, OptionalLong total, boolean more, Bookmarks bookmarks) {
        this.bookmarks = bookmarks;
        this.rows = Collections.unmodifiableList(new ArrayList<>(rows));
        this.total = total;
        this.more = more;
    }

    /** The rows of the window, from a source that has {@code total} rows in all. */
    public static <T> Slice<T> counted(List<? extends T> rows, long total) {
        if (total < 0) {
            throw new IllegalArgumentException(
                    "a total cannot be " + total + "; use Slice.uncounted where it is not known");
        }
        return new Slice<>(rows, OptionalLong.of(total), false, Bookmarks.NONE);
    }

    /** The rows of the window, from a source that does not count. Rows past the query's limit are ignored. */
    public static <T> Slice<T> uncounted(List<? extends T> rows, boolean moreFollow) {
        return new Slice<>(rows, OptionalLong.empty(), moreFollow, Bookmarks.NONE);
    }

    /** The rows within the window of the query that this answers. */
    public List<T> rows(Query query) {
        return rows.size() > query.limit() ? rows.subList(0, query.limit()) : rows;
    }

    /** This slice with bookmarks, one of which comes back in the {@linkplain Query#bookmark next query}. */
    public Slice<T> with(Bookmarks marks) {
        return new Slice<>(rows, total, more, marks);
    }

    public Bookmarks bookmarks() {
        return bookmarks;
    }

    public OptionalLong total() {
        return total;
    }

    /** Whether rows follow the window of the query that this answers. */
    public boolean hasMore(Query query) {
        if (!bookmarks.same().isEmpty()) {
            return !bookmarks.next().isEmpty();
        }
        return total.isPresent()
                ? query.offset() + query.limit() < total.getAsLong()
                : more || rows.size() > query.limit();
    }
}
