package org.gridwork.core.data;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.sort.SortExpression;

/** What is asked of a {@link RowSource}: a window of the rows that pass a filter, in an order. Immutable. */
public final class Query implements Cloneable {
    /** The limit of a query for every row. A source can add one to it without overflow. */
    public static final int NO_LIMIT = Integer.MAX_VALUE - 1;

    private RowFilter filter = RowFilter.all();
    private SortExpression sort = SortExpression.NONE;
    private Locale locale = Locale.ROOT;
    private long offset;
    private int limit = NO_LIMIT;
    private String bookmark = "";
    private Set<String> fields = Set.of();

    private Map<String, FieldPath> computed = Map.of();
    private Map<String, SortValues> sortValues = Map.of();

    private Query() {}

    /** Every row, in the source's own order. */
    public static Query all() {
        return new Query();
    }

    private Query with(Consumer<Query> change) {
        try {
            Query copy = (Query) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** This query with another filter. */
    public Query filteredBy(RowFilter condition) {
        return with(query -> query.filter = condition);
    }

    /** This query in another order, in which text follows {@code textLocale}. */
    public Query sortedBy(SortExpression order, Locale textLocale) {
        return with(query -> {
            query.sort = order;
            query.locale = textLocale;
        });
    }

    /** This query for at most {@code rows} rows, after skipping {@code skipped}. It has no bookmark. */
    public Query window(long skipped, int rows) {
        if (skipped < 0 || rows < 1) {
            throw new IllegalArgumentException(
                    "a window needs an offset from 0 and a limit from 1, not " + skipped + " and " + rows);
        }
        return with(query -> {
            query.offset = skipped;
            query.limit = Math.min(rows, NO_LIMIT);
            query.bookmark = "";
        });
    }

    /** This query with one of the {@link Bookmarks} of an earlier answer, for its window. */
    public Query at(String mark) {
        return with(query -> query.bookmark = mark);
    }

    /** This query with a hint at the fields that will be read from its rows. */
    public Query reading(Set<String> paths) {
        return with(query -> query.fields = Set.copyOf(paths));
    }

    /**
     * This query with fields that the rows do not have, and with stand-ins for some in its order. Names ignore case.
     *
     * @hidden
     */
    @Internal
    public Query presenting(Map<String, FieldPath> computedFields, Map<String, SortValues> standIns) {
        return with(query -> {
            query.computed = ignoringCase(computedFields);
            query.sortValues = ignoringCase(standIns);
        });
    }

    private static <V> Map<String, V> ignoringCase(Map<String, V> byName) {
        Map<String, V> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        copy.putAll(byName);
        return copy;
    }

    /**
     * What reads a field from a row, also if it is computed.
     *
     * @hidden
     */
    @Internal
    public FieldPath path(String field) {
        FieldPath path = computed.get(field);
        return path != null ? path : FieldPath.of(field);
    }

    /**
     * What a field is sorted by, if not by its own values.
     *
     * @hidden
     */
    @Internal
    public Optional<SortValues> sortValues(String field) {
        return Optional.ofNullable(sortValues.get(field));
    }

    /** The condition. It is {@link RowFilter#all} unless the source {@linkplain RowSource#takesFilters takes filters}. */
    public RowFilter filter() {
        return filter;
    }

    /** The order. Its fields are those that the page or Java offers, never any that a request makes up. */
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

    /** A shortcut to the window, in place of the offset; mostly empty. A source may ignore it. */
    public String bookmark() {
        return bookmark;
    }

    /** Some of the fields that will be read, so that a source can load what lies behind a path along with the rows. */
    public Set<String> fields() {
        return fields;
    }

    @Override
    public String toString() {
        return "Query[sort=" + sort + ", offset=" + offset + ", limit=" + limit + "]";
    }
}
