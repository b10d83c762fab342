package org.gridwork.core.sort;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gridwork.core.field.FieldPath;
import org.jspecify.annotations.Nullable;

/** Sorts rows in memory. */
public final class RowSorter {
    private RowSorter() {}

    @SuppressWarnings("ArrayRecordComponent") // never compared or shared
    private record Keyed<T>(T row, @Nullable Object[] keys) {}

    /**
     * Gives the rows in a new list. Ties keep their order in either direction, nulls come first when ascending, and
     * text follows the locale. Each field of each row is read once.
     */
    public static <T> List<T> sorted(List<T> rows, SortExpression order, Locale locale) {
        return sorted(rows, order, new ValueOrder(locale));
    }

    /** The same, with values in an order of the caller's. */
    public static <T> List<T> sorted(List<T> rows, SortExpression order, ValueOrder values) {
        List<SortField> fields = order.fields();
        List<FieldPath> paths =
                fields.stream().map(field -> FieldPath.of(field.name())).toList();

        List<Keyed<T>> keyed = new ArrayList<>(rows.size());
        for (T row : rows) {
            @Nullable Object[] keys = new Object[paths.size()];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = values.keyOf(paths.get(i).read(row));
            }
            keyed.add(new Keyed<>(row, keys));
        }
        keyed.sort((a, b) -> {
            for (int i = 0; i < fields.size(); i++) {
                int result = Integer.signum(ValueOrder.compare(a.keys()[i], b.keys()[i]));
                if (result != 0) {
                    return fields.get(i).descending() ? -result : result;
                }
            }
            return 0;
        });
        return keyed.stream().map(Keyed::row).toList();
    }
}
