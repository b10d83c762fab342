package org.gridwork.faces.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.column.TemplateColumn;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.layout.Span;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.Cell;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.Tags;
import org.gridwork.faces.columns.ColumnGroup;
import org.gridwork.faces.lifecycle.CurrentTemplates;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.LoadedPage;

/** A grid's table. */
final class GridBody implements Body {
    private final Item header = Item.of(ItemType.HEADER);
    private final Item footer = Item.of(ItemType.FOOTER);
    private final DataGrid grid;
    private final RowScope scope;
    private final CurrentTemplates templates;
    private final ColumnContext context;
    private final List<PreparedColumn> columns;
    private final FilledTableSlots slots;
    private final LoadedPage view;
    private final List<Column> all;
    private final Styles styles;
    private final Toolbar toolbar;
    private final ColumnHeadings headings;

    private final GroupCells groups;

    GridBody(
            DataGrid grid,
            RowScope scope,
            CurrentTemplates templates,
            ColumnContext context,
            List<PreparedColumn> columns,
            FilledTableSlots slots,
            ColumnHeadings headings,
            GroupCells groups) {
        this.headings = headings;
        this.groups = groups;
        this.grid = grid;
        this.scope = scope;
        this.templates = templates;
        this.context = context;
        this.columns = columns;
        this.slots = slots;
        view = slots.page();
        all = slots.allColumns();
        styles = new Styles(Tags.settings(grid));
        toolbar = new Toolbar(slots.toolbar, TemplateKind.TOOLBAR.in(Tags.settings(grid)));
    }

    @Override
    public String rootClass() {
        return "gw-grid";
    }

    @Override
    public boolean hasCommands() {
        return !toolbar.isEmpty()
                || slots.rowsTakeCommands
                || !slots.headingButtons.isEmpty()
                || columns.stream().anyMatch(PreparedColumn::writesButtons);
    }

    @Override
    public List<String> stylesheets() {
        List<String> names = new ArrayList<>();
        if (groups.areAny()) {
            names.add("groups");
        }
        if (groups.haveWidths()) {
            names.add("widths");
        }
        return names;
    }

    @Override
    public List<Item> items() {
        return all.isEmpty() || !view.isBound()
                ? List.of()
                : Stream.of(List.of(header), view.items(), List.of(footer))
                        .flatMap(List::stream)
                        .toList();
    }

    @Override
    public List<Cell> cellsOf(Item item) {
        return IntStream.range(0, all.size())
                .mapToObj(index -> new Cell(scope, item, () -> content(index, item)))
                .toList();
    }

    /** An invisible column is prepared only if somebody asks for its cell. */
    private Template content(int index, Item item) {
        Column column = all.get(index);
        return switch (item.type()) {
            case HEADER -> headings.header(column);
            case FOOTER -> headings.footer(column);
            default ->
                columns.stream()
                        .filter(prepared -> prepared.index() == index)
                        .findFirst()
                        .map(PreparedColumn::cells)
                        .orElseGet(() -> column.cells(context));
        };
    }

    @Override
    public void writeAbove(Markup out, RowCursor cursor) {
        if (view.isBound() && !toolbar.isEmpty()) {
            cursor.moveTo(header);
            toolbar.write(out);
            cursor.moveTo(null);
        }
    }

    @Override
    public void write(Markup out, RowCursor cursor, Runnable empty) {
        if (!columns.isEmpty() && view.isBound()) {

            boolean rowsHaveButtons = slots.rowsTakeCommands
                    || templates.shown().hasButtons()
                    || columns.stream()
                            .anyMatch(prepared ->
                                    prepared.column().hasCommands() && !(prepared.column() instanceof TemplateColumn));
            GridCells cells = new GridCells(columns, headings, view.schema(), rowsHaveButtons);
            if (cells.namesRows()) {
                out.commands().namesRows();
            }
            out.start("div")
                    .attribute(
                            "class", (grid.isStickyHeader() ? "gw-scroll gw-sticky" : "gw-scroll") + slots.boxClasses);
            if (!rowsHaveButtons && slots.headingButtons.isEmpty()) {
                // With nothing inside to take the focus, the keyboard could not scroll it.
                out.attribute("tabindex", "0")
                        .attribute("role", "group")
                        .attribute(
                                "aria-label",
                                Tags.settings(grid)
                                        .text("caption", out.captions().get("table")));
            }
            TableAttributes.startTable(grid, out, cursor, slots.tableClasses);
            groups.writeCols(out, slots.leadingCells.size());
            writeHead(out, cursor, cells);
            out.start("tbody");
            for (Item item : view.items()) {
                row(out, cursor, item, cells);
            }
            out.end("tbody");
            if (grid.isShowFooter()) {
                writeFoot(out, cursor, cells);
            }
            out.end("table").end("div");
        }
        empty.run();
    }

    private void writeHead(Markup out, RowCursor cursor, GridCells cells) {
        boolean headed = grid.isShowHeader();
        if (!headed && slots.headerRows.isEmpty()) {
            return;
        }
        cursor.moveTo(header);
        out.start("thead");
        if (headed) {
            groups.headingRows().forEach(spans -> groupRow(out, header, spans));
            row(out, cursor, header, cells);
        }
        for (FilledTableSlots.HeaderRow row : slots.headerRows) {
            out.start("tr").attribute("class", row.styleClass());
            slots.leadingCells.forEach(cell -> out.start("td").end("td"));
            cells.writeInHead(out, header, row);
            out.end("tr");
        }
        out.end("thead");
    }

    private void writeFoot(Markup out, RowCursor cursor, GridCells cells) {
        cursor.moveTo(footer);
        List<List<Span<ColumnGroup>>> rows =
                groups.footerRows(at -> headings.hasFooter(columns.get(at).column())
                        || out.events().changed(footer, columns.get(at).index()) != null);
        out.start("tfoot");
        if (rows.isEmpty()) {
            row(out, cursor, footer, cells);
        } else {
            startRow(out, footer);
            int next = 0;
            for (Span<ColumnGroup> cell : rows.get(0)) {
                if (cell.group() != null) {
                    groups.writeCell(out, cell, TemplateKind.FOOTER);
                } else if (cell.start() >= next) {
                    long room = rows.get(0).stream()
                            .filter(other -> other.start() >= cell.start())
                            .takeWhile(other -> other.group() == null)
                            .count();
                    next = cell.start() + cells.write(out, footer, cell.start(), (int) room);
                }
            }
            endRow(out, footer);
            rows.stream().skip(1).forEach(spans -> groupRow(out, footer, spans));
        }
        out.end("tfoot");
    }

    private void groupRow(Markup out, Item item, List<Span<ColumnGroup>> spans) {
        out.start("tr");
        out.look("gw-spans", styles.of(item), out.events().changed(item), null);
        groups.writeRow(
                out,
                spans,
                slots.leadingCells.size(),
                item.type() == ItemType.HEADER ? TemplateKind.HEADER : TemplateKind.FOOTER);
        out.end("tr");
    }

    private void row(Markup out, RowCursor cursor, Item item, GridCells cells) {
        cursor.moveTo(item);
        startRow(out, item);
        cells.writeAll(out, item);
        endRow(out, item);
    }

    private static String classOf(Item item) {
        if (item.type() == ItemType.EDIT_ITEM) {
            return item.selected() ? "gw-selected gw-editing" : "gw-editing";
        }
        return item.selected() ? "gw-selected" : item.isOdd() ? "gw-alternating" : "";
    }

    private void startRow(Markup out, Item item) {
        out.start("tr");
        out.look(classOf(item), styles.of(item), out.events().changed(item), null)
                .attribute("aria-current", item.selected() ? "true" : "");
        leadingCells(out, item);
    }

    private void endRow(Markup out, Item item) {
        out.end("tr");
        for (int i = 0; i < slots.afterRows.size(); i++) {
            out.commands().source("");
            slots.afterRows.get(i).write(out, item, slots.leadingCells.size() + columns.size());
        }
    }

    private void leadingCells(Markup out, Item item) {
        out.commands().source("");
        for (int i = 0; i < slots.leadingCells.size(); i++) {
            out.start("td").attribute("class", "gw-narrow");
            slots.leadingCells.get(i).accept(out, item);
            out.end("td");
        }
    }
}
