package org.gridwork.core.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.gridwork.core.layout.Span;
import org.jspecify.annotations.Nullable;

/** The rows of a file whose cells may span columns: the headings of groups, and the totals with their footers. */
final class SpanningRows {
    /** A cell's value stands at its first column, and null at the others. */
    record Row(List<@Nullable Object> values, List<Span<FileColumn.Group>> cells) {}

    private SpanningRows() {}

    /** Those above the columns' own headings, from the top. */
    static List<Row> headings(List<FileColumn> columns) {
        List<Row> rows = rows(columns, FileColumn.Group::heading, List.of(), column -> true);
        rows.remove(0);
        Collections.reverse(rows);
        return rows;
    }

    /** None without totals. */
    static List<Row> footers(List<FileColumn> columns, List<@Nullable Object> totals) {
        return totals.isEmpty()
                ? List.of()
                : rows(columns, FileColumn.Group::footer, totals, column -> totals.get(column) != null);
    }

    private static List<Row> rows(
            List<FileColumn> columns,
            Function<FileColumn.Group, String> text,
            List<@Nullable Object> own,
            IntPredicate ownsCell) {
        List<List<FileColumn.Group>> paths = columns.stream()
                .map(column -> column.groups().stream()
                        .filter(group -> !text.apply(group).isEmpty())
                        .toList())
                .toList();
        List<Row> rows = new ArrayList<>();
        for (List<Span<FileColumn.Group>> cells : Span.rows(paths, ownsCell, column -> false)) {
            List<@Nullable Object> values =
                    new ArrayList<>(rows.isEmpty() && !own.isEmpty() ? own : Collections.nCopies(columns.size(), null));
            for (Span<FileColumn.Group> cell : cells) {
                if (cell.group() != null) {
                    values.set(cell.start(), text.apply(cell.group()));
                }
            }
            rows.add(new Row(values, cells));
        }
        return rows;
    }
}
