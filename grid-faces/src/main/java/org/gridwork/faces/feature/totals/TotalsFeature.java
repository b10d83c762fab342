package org.gridwork.faces.feature.totals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.aggregate.Total;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.data.FieldTypes;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.export.FileColumn;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.TableControl;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.seam.TotalsColumns;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/** The totals in a grid's footer, over all the filtered rows. */
@Internal
public final class TotalsFeature implements Feature, TotalsColumns {
    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(TotalsFeature::new);
    private static final FormatString COUNT = FormatString.parse("{0:N0}");

    private final PlacedControl control;
    private final UserMessages messages;
    private final BoundRows rows;
    private final ShownColumns columns;

    private TotalsFeature(ControlServices services) {
        control = services.control();
        messages = services.messages();
        rows = services.rows();
        columns = services.columns();
    }

    private static Aggregate functionOf(Column column) {
        return column instanceof BoundColumn bound ? bound.getAggregate() : Aggregate.NONE;
    }

    /** Asks the source once for those of these columns that have a total. */
    private Map<Column, @Nullable Object> values(LoadedPage view, List<Column> shown) {
        List<Column> totalled = shown.stream()
                .filter(column -> functionOf(column) != Aggregate.NONE && canTotal(column))
                .toList();
        if (totalled.isEmpty()) {
            return Map.of();
        }
        rows.requireAll("aggregate");
        List<Total> totals = totalled.stream()
                .map(column -> new Total(functionOf(column), column.field()))
                .toList();
        List<@Nullable Object> values = rows.ask(
                source -> control.settings()
                        .blaming("aggregate", () -> source.totals(view.page().query(), totals)),
                List.of());
        Map<Column, @Nullable Object> byColumn = new HashMap<>();
        IntStream.range(0, values.size()).forEach(i -> byColumn.put(totalled.get(i), values.get(i)));
        return byColumn;
    }

    private boolean canTotal(Column column) {
        ColumnPresentations presented = rows.presentations();
        if (presented.kind() == SourceKind.MEMORY
                || !presented.of(column).path().isComputed()) {
            return true;
        }
        AuthorLog.once(
                control.context(),
                columns.tagOf(column).orElseThrow(),
                "its aggregate is left out, since a dataValue is totalled only in memory. Compute the value in the source, and name it in dataField");
        return false;
    }

    /** The least and the greatest are values of the column, and are shown as its cells are. */
    private static boolean isOfColumn(Column column) {
        return functionOf(column) == Aggregate.MIN || functionOf(column) == Aggregate.MAX;
    }

    /** The type of the values that a total is of, as far as the page tells. */
    private static Class<?> typeOf(ShownField shown, LoadedPage view, Object total) {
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

    @Override
    public void fillTable(TableSlots slots) {
        LoadedPage view = slots.page();
        List<Column> shown = slots.shownColumns();
        if (!control.isRenderPhase()
                || shown.stream().allMatch(column -> functionOf(column) == Aggregate.NONE)
                || !((TableControl) control.component()).isShowFooter()) {
            return;
        }
        for (Map.Entry<Column, @Nullable Object> total : values(view, shown).entrySet()) {
            Column column = total.getKey();
            Aggregate function = functionOf(column);
            String text = text(rows.presentations().of(column), column, view, total.getValue());
            // The stylesheet shows the function's name, where the author has given no words of their own.
            String label =
                    column.getFooterText().isEmpty() ? messages.captions().get(Settings.camelCase(function)) : "";
            slots.footer(column, (item, out) -> {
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
    }

    @Override
    public List<@Nullable Object> totalsInFile(LoadedPage view, List<Column> totalled) {
        Map<Column, @Nullable Object> values = values(view, totalled);
        List<@Nullable Object> row = new ArrayList<>();
        for (Column column : values.isEmpty() ? List.<Column>of() : totalled) {
            Object value = values.get(column);
            if (value == null) {
                row.add(column.getFooterText().isEmpty() ? null : column.getFooterText());
            } else {
                row.add(total(column, value, view));
            }
        }
        return row;
    }

    private Object total(Column column, Object value, LoadedPage view) {
        if (functionOf(column) == Aggregate.COUNT && value instanceof Number count) {
            return new FileColumn.Count(count);
        }
        ShownField shown = rows.presentations().of(column);
        return isOfColumn(column)
                ? shown.presentation().exported(value)
                : shown.presentation().exportedAmount(value, typeOf(shown, view, value));
    }
}
