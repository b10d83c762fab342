package org.gridwork.core.data;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.sort.RowSorter;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.ValueOrder;
import org.jspecify.annotations.Nullable;

/** Finds the different values of a field by reading every row. */
final class DistinctValues {
    private DistinctValues() {}

    static List<@Nullable Object> among(RowSource<?> source, Query query, String field) {
        FieldPath path = query.path(field);
        Set<@Nullable Object> values = new LinkedHashSet<>();
        source.forEach(query.sortedBy(SortExpression.NONE, query.locale()), row -> values.add(path.read(row)));
        List<@Nullable Object> lowest = new ArrayList<>();
        if (values.remove(null)) {
            lowest.add(null);
        }
        lowest.addAll(RowSorter.window(
                new ArrayList<>(values),
                SortExpression.by("value"),
                name -> FieldPath.computed(name, value -> value),
                new ValueOrder(query.locale()),
                0,
                Math.min(values.size(), query.limit() - lowest.size())));
        return lowest;
    }
}
