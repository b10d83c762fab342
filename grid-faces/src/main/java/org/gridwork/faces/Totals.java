package org.gridwork.faces;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.data.FieldTypes;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.item.Template;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.state.LoadedPage;
import org.jspecify.annotations.Nullable;

/** The totals in a grid's footer, over all the filtered rows. */
final class Totals {
    private static final FormatString COUNT = FormatString.parse("{0:N0}");

    private Totals() {}

    static Aggregate functionOf(Column column) {
        return column instanceof BoundColumn bound ? bound.getAggregate() : Aggregate.NONE;
    }

    /** Asks the source once for those of these columns that have a total. */
    static Map<Column, @Nullable Object> values(
            Occurrence occurrence, DataGrid grid, LoadedPage view, List<Column> shown) {
        List<Column> columns = shown.stream()
                .filter(column -> functionOf(column) != Aggregate.NONE && canTotal(occurrence, grid, column))
                .toList();
        if (columns.isEmpty()) {
            return Map.of();
        }
        occurrence.rows().requireAll("aggregate");
        List<Total> totals = columns.stream()
                .map(column -> new Total(functionOf(column), column.field()))
                .toList();
        List<@Nullable Object> values = occurrence
                .rows()
                .ask(
                        source -> grid.settings()
                                .blaming(
                                        "aggregate",
                                        () -> source.totals(view.page().query(), totals)),
                        List.of());
        Map<Column, @Nullable Object> byColumn = new HashMap<>();
        IntStream.range(0, values.size()).forEach(i -> byColumn.put(columns.get(i), values.get(i)));
        return byColumn;
    }

    private static boolean canTotal(Occurrence occurrence, DataGrid grid, Column column) {
        ColumnPresentations presented = occurrence.rows().presentations();
        if (presented.kind() == SourceKind.MEMORY
                || !presented.of(column).path().isComputed()) {
            return true;
        }
        AuthorLog.once(
                occurrence.context(),
                occurrence.columns().tagOf(column).orElseThrow(),
                "its aggregate is left out, since a dataValue is totalled only in memory. Compute the value in the source, and name it in dataField");
        return false;
    }

    /** The least and the greatest are values of the column, and are shown as its cells are. */
    static boolean isOfColumn(Column column) {
        return functionOf(column) == Aggregate.MIN || functionOf(column) == Aggregate.MAX;
    }

    /** The type of the values that a total is of, as far as the page tells. */
    static Class<?> typeOf(ShownField shown, LoadedPage view, Object total) {
        return FieldTypes.among(view.page().rows(), shown.path()).orElse(total.getClass());
    }

    private static String text(ShownField shown, Column column, LoadedPage view, @Nullable Object value) {
        Presentation presentation = shown.presentation();
        if (value == null || functionOf(column) == Aggregate.COUNT) {
            return COUNT.format(value, presentation.locale());
        }
        Class<?> type = typeOf(shown, view, value);
        return column.settings().blaming("dataFormatString", () -> presentation.total(value, isOfColumn(column), type));
    }

    /** The footer's content for each of these columns that has a total. */
    static Map<Column, Template> of(Occurrence occurrence, DataGrid grid, LoadedPage view, List<Column> shown) {
        Map<Column, Template> cells = new HashMap<>();
        if (shown.stream().allMatch(column -> functionOf(column) == Aggregate.NONE) || !grid.isShowFooter()) {
            return cells;
        }
        for (Map.Entry<Column, @Nullable Object> total :
                values(occurrence, grid, view, shown).entrySet()) {
            Column column = total.getKey();
            Aggregate function = functionOf(column);
            String text = text(occurrence.rows().presentations().of(column), column, view, total.getValue());
            // The stylesheet shows the function's name, where the author has given no words of their own.
            String label =
                    column.getFooterText().isEmpty() ? occurrence.captions().get(Settings.camelCase(function)) : "";
            cells.put(column, (item, out) -> {
                out.text(column.getFooterText().isEmpty() ? "" : column.getFooterText() + " ");
                if (out instanceof Markup markup) {
                    markup.start("span").attribute("class", "gw-total").attribute("data-gw-label", label);
                }
                out.text(text);
                if (out instanceof Markup markup) {
                    markup.end("span");
                }
            });
        }
        return cells;
    }
}
