package org.gridwork.faces;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.item.Template;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** The totals in a grid's footer, over all the filtered rows. */
final class Totals {
    private Totals() {}

    static Aggregate functionOf(Column column) {
        return column instanceof BoundColumn bound ? bound.getAggregate() : Aggregate.NONE;
    }

    /** Asks the source once, and gives the content for each of these columns that has a total. */
    static Map<Column, Template> of(Occurrence occurrence, DataGrid grid, View view, List<Column> shown) {
        List<Column> columns = shown.stream()
                .filter(column -> functionOf(column) != Aggregate.NONE)
                .toList();
        if (columns.isEmpty() || !grid.isShowFooter()) {
            return Map.of();
        }
        grid.requireAllRows("aggregate");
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
        Map<Column, Template> cells = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            Column column = columns.get(i);
            Aggregate function = functionOf(column);
            String format =
                    function == Aggregate.COUNT ? "{0:N0}" : column.settings().text("dataFormatString");
            Object value = values.get(i);
            String text = column.settings()
                    .blaming(
                            "dataFormatString",
                            () -> FormatString.parse(format)
                                    .format(value, view.page().query().locale()));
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
