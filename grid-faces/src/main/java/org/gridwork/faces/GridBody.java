package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.command.Command;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortHeader;
import org.jspecify.annotations.Nullable;

/** A grid's table. */
final class GridBody implements Body {
    private final DataGrid grid;
    private final View view;
    private final List<Prepared> columns = new ArrayList<>();

    /**
     * A visible column, prepared for this page.
     *
     * @param source the id of its tag; empty if it has none
     * @param header null if it cannot be sorted
     */
    private record Prepared(
            Column column,
            String source,
            Template cells,
            String cellClass,
            @Nullable SortHeader header) {}

    GridBody(DataGrid grid, Occurrence occurrence, View view) {
        this.grid = grid;
        this.view = view;
        ColumnContext context = occurrence.columnContext(view.items());
        List<Column> visible =
                grid.allColumns(context).stream().filter(Column::isVisible).toList();
        List<SortExpression> orders = visible.stream()
                .map(column -> column.header().isPresent() || !grid.isAllowSorting()
                        ? SortExpression.NONE
                        : column.sortOrder())
                .toList();
        List<SortHeader> headers = SortHeader.of(orders, view.state().sort());
        for (int i = 0; i < visible.size(); i++) {
            Column column = visible.get(i);
            Optional<ColumnComponent> tag = grid.tagOf(column);
            tag.ifPresent(ColumnComponent::checkChildren);
            Template cells = column.cells(context);
            checkSort(column, orders.get(i));
            columns.add(new Prepared(
                    column,
                    tag.map(UIComponent::getId).orElse(""),
                    cells,
                    column.cellClass(context),
                    orders.get(i).isEmpty() ? null : headers.get(i)));
        }
    }

    /** A wrong name shows when the page does, not when some user clicks that header. */
    private void checkSort(Column column, SortExpression order) {
        if (view.checksSorts()) {
            column.settings()
                    .checking(
                            "sortExpression",
                            () -> order.fields().forEach(field -> view.schema().require(FieldPath.of(field.name()))));
        }
    }

    @Override
    public String rootClass() {
        return "gw-grid";
    }

    /** The components in a declared template speak for themselves. */
    @Override
    public boolean hasCommands() {
        return columns.stream()
                .anyMatch(prepared -> prepared.header() != null
                        || (prepared.column().hasCommands()
                                && !(grid.tagOf(prepared.column()).orElse(null) instanceof ColumnComponent.Templates)));
    }

    @Override
    public void write(Markup out, RowCursor cursor) {
        if (columns.isEmpty() || view.page().count() == 0) {
            return;
        }
        TableAttributes.start(grid, out);
        boolean footer = grid.isShowFooter();
        if (grid.isShowHeader()) {
            Item header = Item.of(ItemType.HEADER);
            cursor.moveTo(header);
            out.start("thead").start("tr");
            columns.forEach(prepared -> headerCell(out, header, prepared));
            out.end("tr").end("thead");
        }
        out.start("tbody");
        for (Item item : view.items()) {
            cursor.moveTo(item);
            row(out, item);
        }
        out.end("tbody");
        if (footer) {
            Item item = Item.of(ItemType.FOOTER);
            cursor.moveTo(item);
            out.start("tfoot").start("tr");
            for (Prepared prepared : columns) {
                cell(
                        out,
                        item,
                        prepared,
                        prepared.column()
                                .footer()
                                .orElse((ignored, text) ->
                                        text.text(prepared.column().getFooterText())));
            }
            out.end("tr").end("tfoot");
        }
        out.end("table");
    }

    private void row(Markup out, Item item) {
        boolean selected = item.type() == ItemType.SELECTED_ITEM;
        out.start("tr")
                .classes(item.itemIndex() % 2 == 1 ? "gw-alternating" : "", selected ? "gw-selected" : "")
                .attribute("aria-current", selected ? "true" : "");
        for (Prepared prepared : columns) {
            cell(out, item, prepared, prepared.cells());
        }
        out.end("tr");
    }

    private static void cell(Markup out, Item item, Prepared prepared, Template content) {
        out.at(item, prepared.source());
        out.start("td").attribute("class", prepared.cellClass()).content(content);
        out.end("td");
    }

    private void headerCell(Markup out, Item item, Prepared prepared) {
        SortHeader header = prepared.header();
        out.at(item, prepared.source());
        out.start("th").attribute("scope", "col").attribute("class", prepared.cellClass());
        if (header == null) {
            out.content(prepared.column().header().orElse((ignored, same) -> heading(out, prepared.column())));
        } else {
            out.attribute(
                    "aria-sort",
                    header.sortedBy()
                            .map(field -> field.descending() ? "descending" : "ascending")
                            .orElse("none"));
            out.startCommand(Command.SORT, header.request().toString(), false)
                    .attribute("class", "gw-sort")
                    .attribute(
                            "title",
                            header.sortedBy().isPresent()
                                    ? out.captions()
                                            .get("sortedBy", view.state().sort())
                                    : out.captions().get("sortBy", header.request()));
            heading(out, prepared.column());
            out.end("button");
        }
        out.end("th");
    }

    private static void heading(Markup out, Column column) {
        if (column.getHeaderImageUrl().isEmpty()) {
            out.text(column.getHeaderText());
        } else {
            out.image(column.getHeaderImageUrl(), column.getHeaderText());
        }
    }
}
