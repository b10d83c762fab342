package org.gridwork.core.data;

import java.util.Locale;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.sort.SortExpression;

/** What is asked of a {@link RowSource}: a window of the rows that pass a filter, in an order. Immutable. */
public final class Query {
    /** The limit of a query for every row. A source can add one to it without overflow. */
    public static final int NO_LIMIT = Integer.MAX_VALUE - 1;

    private final RowFilter filter;
    private final SortExpression sort;
    private final Locale locale;
    private final long offset;
    private final int limit;

    private Query(RowFilter filter, SortExpression sort, Locale locale, long offset, int limit) {
        if (offset < 0 || limit < 1) {
            throw new IllegalArgumentException(
                    "a window needs an offset from 0 and a limit from 1, not " + offset + " and " + limit);
        }
        this.filter = filter;
        this.sort = sort;
        this.locale = locale;
        this.offset = offset;
        this.limit = Math.min(limit, NO_LIMIT);
    }

    /** Every row, in the source's own order. */
    public static Query all() {
        return new Query(RowFilter.all(), SortExpression.NONE, Locale.ROOT, 0, NO_LIMIT);
    }

    /** This query with another filter. */
    public Query filteredBy(RowFilter condition) {
        return new Query(condition, sort, locale, offset, limit);
    }

    /** The condition. It is {@link RowFilter#all} unless the source {@linkplain RowSource#takesFilters takes filters}. */
    public RowFilter filter() {
        return filter;
    }

    /** This query in another order, in which text follows {@code textLocale}. */
    public Query sortedBy(SortExpression order, Locale textLocale) {
        return new Query(filter, order, textLocale, offset, limit);
    }

    /** This query for at most {@code rows} rows, after skipping {@code skipped}. */
    public Query window(long skipped, int rows) {
        return new Query(filter, sort, locale, skipped, rows);
    }

    /** The order. Its fields come from the page or from Java, never from a request. */
    public SortExpression sort() {
        return sort;
    }

    /** The locale that orders text. */
    public Locale locale() {
        return locale;
    }

    /** How many rows to skip. A control always asks for a multiple of the limit. */
    public long offset() {
        return offset;
    }

    /** The most rows that are wanted. */
    public int limit() {
        return limit;
    }

    @Override
    public String toString() {
        return "Query[sort=" + sort + ", offset=" + offset + ", limit=" + limit + "]";
    }
}
