package org.gridwork.faces.layout;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.column.TemplateColumn;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.Cell;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.Tags;
import org.gridwork.faces.lifecycle.CurrentTemplates;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.LoadedPage;
import org.jspecify.annotations.Nullable;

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

    private @Nullable PreparedColumn naming;

    GridBody(
            DataGrid grid,
            RowScope scope,
            CurrentTemplates templates,
            ColumnContext context,
            List<PreparedColumn> columns,
            FilledTableSlots slots,
            ColumnHeadings headings) {
        this.headings = headings;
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
            boolean showFooter = grid.isShowFooter();
            boolean rowsHaveButtons = slots.rowsTakeCommands
                    || templates.shown().hasButtons()
                    || columns.stream()
                            .anyMatch(prepared ->
                                    prepared.column().hasCommands() && !(prepared.column() instanceof TemplateColumn));
            naming = rowsHaveButtons ? namingColumn() : null;
            if (naming != null) {
                out.commands().namesRows();
            }
            out.start("div").attribute("class", grid.isStickyHeader() ? "gw-scroll gw-sticky" : "gw-scroll");
            if (!rowsHaveButtons && slots.headingButtons.isEmpty()) {
                // With nothing inside to take the focus, the keyboard could not scroll it.
                out.attribute("tabindex", "0")
                        .attribute("role", "group")
                        .attribute(
                                "aria-label",
                                Tags.settings(grid)
                                        .text("caption", out.captions().get("table")));
            }
            TableAttributes.startTable(grid, out, cursor);
            writeWidths(out);
            if (grid.isShowHeader() || !slots.headerRows.isEmpty()) {
                out.start("thead");
                rows(out, cursor, grid.isShowHeader() ? List.of(header) : List.of());
                slots.headerRows.forEach(row -> headerRow(out, cursor, row));
                out.end("thead");
            }
            out.start("tbody");
            rows(out, cursor, view.items()).end("tbody");
            if (showFooter) {
                out.start("tfoot");
                rows(out, cursor, List.of(footer)).end("tfoot");
            }
            out.end("table").end("div");
        }
        empty.run();
    }

    private void writeWidths(Markup out) {
        if (columns.stream().anyMatch(prepared -> !prepared.look().colStyle().isEmpty())) {
            out.start("colgroup");
            slots.leadingCells.forEach(cell -> out.start("col").end("col"));
            columns.forEach(prepared -> out.start("col")
                    .attribute("style", prepared.look().colStyle())
                    .end("col"));
            out.end("colgroup");
        }
    }

    /** The rows' header, or else the first column of text, or else the first with any field, or else the first that is no button. */
    private @Nullable PreparedColumn namingColumn() {
        Stream<PreparedColumn> others = Stream.<Predicate<Column>>of(
                        column -> view.schema()
                                .typeOf(column.field())
                                .filter(String.class::equals)
                                .isPresent(),
                        column -> !column.field().isEmpty(),
                        column -> !column.hasCommands() || column instanceof TemplateColumn)
                .flatMap(test -> columns.stream().filter(prepared -> test.test(prepared.column())));
        return Stream.concat(columns.stream().filter(prepared -> prepared.look().isRowHeader()), others)
                .findFirst()
                .orElse(null);
    }

    private Markup rows(Markup out, RowCursor cursor, List<Item> items) {
        for (Item item : items) {
            cursor.moveTo(item);
            out.start("tr");
            out.look(
                            item.selected()
                                    ? "gw-selected"
                                    : item.type() == ItemType.EDIT_ITEM
                                            ? "gw-editing"
                                            : item.isOdd() ? "gw-alternating" : "",
                            styles.of(item),
                            out.events().changed(item),
                            null)
                    .attribute("aria-current", item.selected() ? "true" : "");
            leadingCells(out, item);
            for (int at = 0; at < columns.size(); ) {
                at += cell(out, item, at);
            }
            out.end("tr");
            for (int i = 0; i < slots.afterRows.size(); i++) {
                out.commands().source("");
                slots.afterRows.get(i).write(out, item, slots.leadingCells.size() + columns.size());
            }
        }
        return out;
    }

    private void leadingCells(Markup out, Item item) {
        out.commands().source("");
        for (int i = 0; i < slots.leadingCells.size(); i++) {
            out.start("td").attribute("class", "gw-narrow");
            slots.leadingCells.get(i).accept(out, item);
            out.end("td");
        }
    }

    private void headerRow(Markup out, RowCursor cursor, FilledTableSlots.HeaderRow row) {
        cursor.moveTo(header);
        out.start("tr").attribute("class", row.styleClass());
        slots.leadingCells.forEach(cell -> out.start("td").end("td"));
        for (PreparedColumn prepared : columns) {
            out.start("td")
                    .attribute("class", prepared.look().classesInHead(header))
                    .attribute("style", prepared.look().style(header));
            row.content().accept(out, prepared.column());
            out.end("td");
        }
        out.end("tr");
    }

    /** Answers how many columns the cell spans. */
    private int cell(Markup out, Item item, int at) {
        PreparedColumn prepared = columns.get(at);
        Cell changed = out.events().changed(item, prepared.index());
        boolean namesRow = naming != null
                && naming.index() == prepared.index()
                && item.type().isRow();
        out.commands().source(prepared.source());
        if (changed == null
                && !namesRow
                && !prepared.plainTag().isEmpty()
                && item.type().isRow()) {
            out.plainCell(prepared.plainTag(), prepared.cells());
            return 1;
        }
        int span = changed == null ? 1 : Math.min(columns.size() - at, changed.getColumnSpan());
        ColumnLook look = prepared.look();
        boolean headsRow = look.isRowHeader() && item.type().isRow();
        String element = item.type() == ItemType.HEADER || headsRow ? "th" : "td";
        out.start(element);
        out.look(look.classes(item), look.style(item), prepared.styles().of(item), null, changed)
                .attribute("scope", headsRow ? "row" : "")
                .attribute("colspan", span > 1 ? Integer.toString(span) : "");
        if (namesRow) {
            out.commands().namingRow();
        }
        if (item.type() == ItemType.HEADER) {
            out.attribute("scope", "col");
            headings.write(out, header, at, prepared.column(), changed);
        } else {
            out.cellContent(item.type().isRow() ? prepared.cells() : content(prepared.index(), item), changed);
        }
        out.end(element);
        return span;
    }
}
