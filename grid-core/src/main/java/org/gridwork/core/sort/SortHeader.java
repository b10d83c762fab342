package org.gridwork.core.sort;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;

/**
 * What the header of a sortable column shows and does.
 *
 * @param request the argument of its Sort command
 * @param sortedBy the primary field of the present order, if this column is the one that shows it
 * @param rank the place of its first field in an order that is made of several columns, from 1; else 0
 * @hidden
 */
@Internal
public record SortHeader(SortExpression request, Optional<SortField> sortedBy, int rank) {

    /**
     * The headers for the columns' sort expressions, in their order. At most one shows the present order: the first
     * with exactly that order or its reverse, or else the first with the same primary field.
     */
    public static List<SortHeader> of(List<SortExpression> columns, SortExpression present) {
        List<SortHeader> headers = new ArrayList<>();
        boolean ranked = present.fields().size() > 1
                && columns.stream().noneMatch(column -> column.equals(present) || column.equals(present.reversed()));
        columns.forEach(column -> headers.add(new SortHeader(
                column,
                Optional.empty(),
                ranked ? column.primary().map(present::rankOf).orElse(0) : 0)));
        if (present.isEmpty()) {
            return headers;
        }
        SortField primary = present.fields().get(0);
        OptionalInt exact = first(columns, column -> column.equals(present) || column.equals(present.reversed()));
        OptionalInt sorted = exact.isPresent()
                ? exact
                : first(
                        columns,
                        column -> column.primary().filter(primary::sameField).isPresent());
        sorted.ifPresent(index -> {
            SortExpression own = columns.get(index);
            // A click on the header that shows an arrow must turn that arrow round.
            boolean turns = exact.isPresent() || !own.fields().get(0).equals(primary);
            headers.set(index, new SortHeader(turns ? own : own.reversed(), Optional.of(primary), ranked ? 1 : 0));
        });
        return headers;
    }

    private static OptionalInt first(List<SortExpression> columns, Predicate<SortExpression> test) {
        return IntStream.range(0, columns.size())
                .filter(i -> test.test(columns.get(i)))
                .findFirst();
    }
}
