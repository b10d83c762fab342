package org.gridwork.core.data;

import java.util.List;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldPath;

/**
 * What stands in for a field's own values in an order, such as the labels of a lookup.
 *
 * @param ofRow gives the value to sort a row by, in memory
 * @param column the field that holds the keys in a database: the field itself, or for a reference the path to its id
 * @param keys gives that column's values in the order of their labels, or none to sort by the field itself. Others come after
 *     them, and null before.
 * @hidden
 */
@Internal
public record SortValues(FieldPath ofRow, String column, Supplier<List<Object>> keys) {
    /** A key takes two parameters, and as many in a filter may take three; PostgreSQL and MySQL allow 65,535. */
    public static final int MAX_KEYS = 10_000;
}
