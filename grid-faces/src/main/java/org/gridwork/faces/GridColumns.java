package org.gridwork.faces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridwork.core.column.Column;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Command;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.presentation.ShownField;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;
import org.gridwork.core.sort.SortHeader;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.LoadedPage;

/** A grid's columns as one user has them: which are shown, and what they can be filtered and sorted by. Used outside any row. */
record GridColumns(Occurrence occurrence, DataGrid grid) {
    static final String TOGGLED = "toggledColumns";

    /** What a column is remembered by: its field, or its header if it has none or an earlier column has the same. */
    @SuppressWarnings("ReferenceEquality")
    String keyOf(Column column) {
        boolean first = grid.getColumns().stream()
                        .filter(other -> other.field().equals(column.field()))
                        .findFirst()
                        .orElse(column)
                == column;
        return column.field().isEmpty() || !first ? column.getHeaderText() : column.field();
    }

    /** A hidden column's filter goes with it, since nobody could see why rows are missing. */
    void toggle(String key) {
        List<String> toggled =
                new ArrayList<>(occurrence.state().attributes().kept(TOGGLED).get());
        if (!toggled.remove(key)) {
            toggled.add(key);
        }
        occurrence.state().attributes().kept(TOGGLED).set(toggled);
        FilterRow filters = new FilterRow(occurrence);
        filters.apply(FilterTexts.read(filters.columns(), filters.applied()::of));
    }

    /** Of several columns with one field, the first has the filter, and all are searched. */
    List<ColumnFilter> filters() {
        ColumnPresentations presented = occurrence.rows().presentations();
        Schema schema = presented.around(presented.types().schema());
        List<ColumnFilter> filters = new ArrayList<>();
        for (Column column : occurrence.columns().shown(schema)) {
            if (!column.isFilterable() || column.field().isEmpty()) {
                continue;
            }
            ShownField shown = presented.of(column);
            FieldPath path = shown.path();
            if (path.isComputed() ? presented.kind() == SourceKind.MEMORY : schema.isComparable(shown.name())) {
                if (!path.isComputed()) {
                    column.settings().checking("dataField", () -> schema.require(path));
                }
                // A column with no values at all keeps its filter, as one of text.
                ColumnFilter filter = new ColumnFilter(
                        shown,
                        presented.types().of(path).orElse(String.class),
                        presented.kind(),
                        presented.referenceId(column));
                if (filter.isPossible()) {
                    filters.add(filter);
                }
            }
        }
        return filters;
    }

    /** What a click on the header asks for. Only in memory can a computed column be sorted by its own values. */
    SortExpression orderOf(Column column) {
        if (column.header().isPresent()) {
            return SortExpression.NONE;
        }
        ColumnPresentations presented = occurrence.rows().presentations();
        if (!column.isSortable() || !column.settings().text("sortExpression").isBlank()) {
            return column.sortOrder();
        } else if (presented.of(column).path().isComputed()) {
            return presented.kind() == SourceKind.MEMORY ? SortExpression.by(column.field()) : SortExpression.NONE;
        }
        return presented.canSort(column) ? column.sortOrder() : SortExpression.NONE;
    }

    List<SortField> sortFields() {
        ColumnPresentations presented = occurrence.rows().presentations();
        Schema schema = presented.around(presented.types().schema());
        return occurrence.columns().shown(schema).stream()
                .flatMap(column -> orderOf(column).fields().stream())
                .filter(field -> schema.isComparable(field.name()))
                .toList();
    }

    /** A column that only defaults to its field's order has no sort button where the source cannot give that order. */
    private SortExpression offeredOrder(Column column, LoadedPage view) {
        SortExpression order = orderOf(column);
        ColumnComponent tag =
                order.isEmpty() ? null : occurrence.columns().tagOf(column).orElse(null);
        if (tag != null && Tags.namesFieldByExpression(tag, "sortExpression")) {
            try {
                view.check(order);
            } catch (IllegalArgumentException noField) {
                AuthorLog.once(
                        occurrence.context(),
                        tag,
                        "the rows cannot be sorted by what its sortExpression leads to. Write the name of a field");
                return SortExpression.NONE;
            }
        }
        return column.settings().text("sortExpression").isBlank()
                        && order.fields().stream()
                                .anyMatch(field -> !view.schema().isComparable(field.name()))
                ? SortExpression.NONE
                : order;
    }

    /** Makes a button of each heading that has an order. A wrong name in one is refused now, and not when some user asks for it. */
    void fill(TableSlots slots) {
        LoadedPage page = slots.page();
        List<Column> shown = slots.shownColumns();
        List<SortExpression> orders =
                shown.stream().map(column -> offeredOrder(column, page)).toList();
        List<SortHeader> headers = SortHeader.of(orders, page.state().sort());
        for (int i = 0; i < shown.size(); i++) {
            SortExpression order = orders.get(i);
            shown.get(i).settings().checking("sortExpression", () -> page.check(order));
            if (!order.isEmpty()) {
                slots.headingButton(
                        i, new SortButton(headers.get(i), page.state().sort())::write);
            }
        }
    }

    /** Offers the list of columns, if there is one that users can show and hide. */
    void fillToolbar(TableSlots slots) {
        Map<Column, Boolean> hideable = new LinkedHashMap<>();
        Map<Column, String> keys = new HashMap<>();
        for (Column column : slots.allColumns()) {
            if (column.isVisible() && !column.getHeaderText().isBlank()) {
                hideable.put(column, slots.shownColumns().contains(column));
                keys.put(column, keyOf(column));
            }
        }
        if (!hideable.isEmpty()) {
            slots.toolbar(TableSlots.ToolbarPlace.END, out -> writeColumns(out, hideable, keys));
        }
    }

    /** The list stays open while the user works in it. The last column that is shown cannot be hidden. */
    private void writeColumns(Markup out, Map<Column, Boolean> hideable, Map<Column, String> keys) {
        out.start("details")
                .attribute("class", "gw-columns")
                .attribute("open", occurrence.last().is(Command.TOGGLE_COLUMN) ? "open" : "")
                .start("summary")
                .attribute("class", "gw-push")
                .text(out.captions().get("columns"));
        out.end("summary").start("div");
        boolean last = Collections.frequency(hideable.values(), true) == 1;
        hideable.forEach((column, shown) -> {
            (shown && last
                            ? out.start("button").attribute("type", "button").attribute("disabled", "disabled")
                            : out.commands().start(Command.TOGGLE_COLUMN, keys.getOrDefault(column, "")))
                    .attribute("class", "gw-check")
                    .attribute("role", "checkbox")
                    .attribute("aria-checked", shown.toString())
                    .text(column.getHeaderText());
            out.end("button");
        });
        out.end("div").end("details");
    }
}
