package org.gridwork.core.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A cell in a row of headings or footers.
 *
 * @param group whose cell it is; null for that of a single column
 * @param start the index of its first column
 * @hidden
 */
@Internal
public record Span<G>(@Nullable G group, int start, int width) {
    /**
     * The rows of cells for columns in nested groups. The first is the columns' own, and each later one is further from the
     * data. A group stands in the nearest row that is free above all its columns.
     *
     * @param paths for each column, the groups around it that want a cell, the outermost first
     * @param ownsCell whether a column needs its cell in the first row
     * @param parted whether no cell may reach over the start of a column
     */
    public static <G> List<List<Span<G>>> rows(List<List<G>> paths, IntPredicate ownsCell, IntPredicate parted) {
        Map<G, Integer> rowOf = new HashMap<>();
        for (int column = 0; column < paths.size(); column++) {
            List<G> path = paths.get(column);
            for (int depth = 0; depth < path.size(); depth++) {
                rowOf.merge(path.get(depth), path.size() - depth - (ownsCell.test(column) ? 0 : 1), Math::max);
            }
        }
        return IntStream.rangeClosed(
                        0, rowOf.values().stream().max(Integer::compare).orElse(0))
                .mapToObj(row -> row(paths, group -> Objects.equals(rowOf.get(group), row), parted))
                .toList();
    }

    private static <G> List<Span<G>> row(List<List<G>> paths, Predicate<G> inRow, IntPredicate parted) {
        List<Span<G>> cells = new ArrayList<>();
        for (int column = 0; column < paths.size(); column++) {
            G group = paths.get(column).stream().filter(inRow).findFirst().orElse(null);
            Span<G> last = column == 0 ? null : cells.get(cells.size() - 1);
            if (last != null && group != null && group.equals(last.group) && !parted.test(column)) {
                cells.set(cells.size() - 1, new Span<>(group, last.start, last.width + 1));
            } else {
                cells.add(new Span<>(group, column, 1));
            }
        }
        return cells;
    }
}
