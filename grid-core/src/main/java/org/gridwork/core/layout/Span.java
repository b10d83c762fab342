package org.gridwork.core.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A cell in a row of headings or footers.
 *
 * @param group whose cell it is; null for a single column's, and for the gap beyond a column or a group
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
                .mapToObj(row -> row(paths, group -> rowOf.getOrDefault(group, 0) - row, parted))
                .toList();
    }

    /** {@code beyond} tells by how many rows a group is further from the data than this row. */
    private static <G> List<Span<G>> row(List<List<G>> paths, ToIntFunction<G> beyond, IntPredicate parted) {
        List<Span<G>> cells = new ArrayList<>();
        G last = null;
        for (int column = 0; column < paths.size(); column++) {
            G nearest = paths.get(column).stream()
                    .filter(group -> beyond.applyAsInt(group) <= 0)
                    .findFirst()
                    .orElse(null);
            if (nearest != null && nearest.equals(last) && !parted.test(column)) {
                Span<G> cell = cells.remove(cells.size() - 1);
                cells.add(new Span<>(cell.group, cell.start, cell.width + 1));
            } else {
                cells.add(new Span<>(nearest != null && beyond.applyAsInt(nearest) == 0 ? nearest : null, column, 1));
            }
            last = nearest;
        }
        return cells;
    }
}
