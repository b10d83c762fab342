package org.gridwork.core.store;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.filter.Term;
import org.gridwork.core.key.KeyFields;
import org.jspecify.annotations.Nullable;

/**
 * A table, query or entity in a database, as {@link StoreReader} needs it.
 *
 * @param <T> the type of a row
 * @hidden
 */
@Internal
public interface Store<T> {
    /** A field that the database can compare. */
    record Column(String name, Class<?> type, boolean nullable) {
        public Term term() {
            return Term.column(name, type);
        }
    }

    /** The column with this name or path, in any case. */
    Optional<Column> column(String name);

    List<String> columnNames();

    /** The columns that put rows without a key in an order. */
    default List<String> orderableNames() {
        return columnNames();
    }

    /** The order of a column; {@code folded} if it is text whose case is to be ignored. */
    SortKey sortKey(Column column, boolean folded);

    KeyFields keyFields();

    /** Differs for stores with different rows. */
    String identity();

    /** Whether an ordinary index has its nulls at the end. */
    boolean indexesNullsLast();

    /**
     * How to order by a term, so that an index which starts with it gives its nulls in the order of the next step. Empty
     * if there is none, or the database finds it anyway.
     */
    Optional<Selection.Order> indexedBefore(Term first, Selection.Order next);

    /** Whether the database would sort all rows for an order, although an index has its first step. */
    boolean sortsDespiteIndex(List<Selection.Order> order);

    List<T> select(Selection selection);

    /** A value for each total, in one statement. None of them is an average. */
    List<@Nullable Object> totals(Term condition, List<Total> totals);

    long count(Term condition);

    /** The first of a column's values, in one statement. Texts that differ in their accents are not taken for one. */
    List<@Nullable Object> distinctValues(Term condition, Column column, int limit);
}
