package org.gridwork.faces;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.column.TemplateColumn;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.core.sort.SortHeader;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.state.LoadedPage;
import org.jspecify.annotations.Nullable;

/** A grid's table. */
final class GridBody implements Body {
    private final DataGrid grid;
    private final Occurrence occurrence;
    private final LoadedPage view;
    private final ColumnContext context;
    private final List<Column> all;
    private final List<PreparedColumn> columns;
    private final Styles styles;
    private final @Nullable FilterRenderer filters;
    private final Toolbar toolbar;
    private final SelectionMode selection;
    private final @Nullable Template detail;
    private final Predicate<Item> isOpen;
    private final Map<Column, Template> totals;
    private @Nullable PreparedColumn naming;
    private final Item header = Item.of(ItemType.HEADER);
    private final Item footer = Item.of(ItemType.FOOTER);

    GridBody(DataGrid grid, Occurrence occurrence, LoadedPage view) {
        this.grid = grid;
        this.occurrence = occurrence;
        this.view = view;
        context = occurrence.rows().contextFor(view, occurrence.captions());
        all = occurrence.columns().all(context);
        styles = new Styles(grid.settings());
        columns = PreparedColumn.of(new GridColumns(occurrence, grid), all, view, context);
        filters = grid.isAllowFiltering() ? new FilterRenderer(occurrence) : null;
        toolbar = new Toolbar(occurrence, grid, all, filters);
        selection = grid.getSelectionMode();
        detail = TemplateKind.DETAIL.in(grid.settings()).orElse(null);
        isOpen = new Details(occurrence).open();
        totals = occurrence.isRenderPhase()
                ? Totals.of(
                        occurrence,
                        grid,
                        view,
                        columns.stream().map(PreparedColumn::column).toList())
                : Map.of();
    }

    @Override
    public String rootClass() {
        return "gw-grid";
    }

    @Override
    public boolean hasCommands() {
        return !toolbar.isEmpty()
                || selection != SelectionMode.NONE
                || detail != null
                || columns.stream()
                        .anyMatch(prepared -> prepared.sort() != null
                                || (prepared.column().hasCommands()
                                        && !(occurrence
                                                        .columns()
                                                        .tagOf(prepared.column())
                                                        .orElse(null)
                                                instanceof ColumnComponent.Templates)));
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
                .mapToObj(index -> new Cell(occurrence.scope(), item, () -> content(index, item)))
                .toList();
    }

    /** An invisible column is prepared only if somebody asks for its cell. */
    private Template content(int index, Item item) {
        Column column = all.get(index);
        return switch (item.type()) {
            case HEADER -> column.header().orElse((ignored, out) -> out.text(column.getHeaderText()));
            case FOOTER ->
                column.footer().orElse(totals.getOrDefault(column, (ignored, out) -> out.text(column.getFooterText())));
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
            boolean rowsHaveButtons = selection != SelectionMode.NONE
                    || detail != null
                    || occurrence.parts().hasButtons()
                    || columns.stream()
                            .anyMatch(prepared ->
                                    prepared.column().hasCommands() && !(prepared.column() instanceof TemplateColumn));
            naming = rowsHaveButtons ? namingColumn() : null;
            if (naming != null) {
                out.commands().namesRows();
            }
            out.start("div").attribute("class", grid.isStickyHeader() ? "gw-scroll gw-sticky" : "gw-scroll");
            if (!rowsHaveButtons && columns.stream().allMatch(prepared -> prepared.sort() == null)) {
                // With nothing inside to take the focus, the keyboard could not scroll it.
                out.attribute("tabindex", "0")
                        .attribute("role", "group")
                        .attribute(
                                "aria-label",
                                grid.settings().text("caption", out.captions().get("table")));
            }
            TableAttributes.startTable(grid, out);
            if (grid.isShowHeader() || filters != null) {
                out.start("thead");
                rows(out, cursor, grid.isShowHeader() ? List.of(header) : List.of());
                filterRow(out, cursor);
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

    /** The first column of text, or else the first with any field, or else the first that is no button. */
    private @Nullable PreparedColumn namingColumn() {
        return Stream.<Predicate<Column>>of(
                        column -> view.schema()
                                .typeOf(column.field())
                                .filter(String.class::equals)
                                .isPresent(),
                        column -> !column.field().isEmpty(),
                        column -> !column.hasCommands() || column instanceof TemplateColumn)
                .flatMap(test -> columns.stream().filter(prepared -> test.test(prepared.column())))
                .findFirst()
                .orElse(null);
    }

    private int leadingCells() {
        return (selection == SelectionMode.NONE ? 0 : 1) + (detail == null ? 0 : 1);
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
                at += cell(out, item, columns.get(at), columns.size() - at);
            }
            out.end("tr");
            if (detail != null && isOpen.test(item)) {
                out.commands().source("");
                out.start("tr")
                        .attribute("id", new Details(occurrence).rowId(item))
                        .attribute("class", "gw-detail")
                        .start("td")
                        .attribute("colspan", Integer.toString(leadingCells() + columns.size()));
                out.content(detail, null);
                out.end("td").end("tr");
            }
        }
        return out;
    }

    /** The cells for selecting a row and for opening it. They are no columns, and item events do not see them. */
    private void leadingCells(Markup out, Item item) {
        boolean stored = item.type().isRow() && !item.isNew();
        out.commands().source("");
        if (selection != SelectionMode.NONE) {
            out.commands().requireForm();
            out.start("td").attribute("class", "gw-narrow");
            if (stored) {
                new Selecting(occurrence).writeInput(out, selection, item);
            } else if (item.type() == ItemType.HEADER && selection == SelectionMode.MULTIPLE) {
                new Selecting(occurrence).writePageButton(out, view);
            }
            out.end("td");
        }
        if (detail != null) {
            out.start("td").attribute("class", "gw-narrow");
            if (stored) {
                new Details(occurrence).writeButton(out, item, isOpen.test(item));
            }
            out.end("td");
        }
    }

    private void filterRow(Markup out, RowCursor cursor) {
        if (filters == null) {
            return;
        }
        cursor.moveTo(header);
        Map<String, ColumnFilter> left = filters.columns().stream()
                .collect(Collectors.toMap(ColumnFilter::field, filter -> filter, (first, later) -> first));
        out.start("tr").attribute("class", "gw-filters");
        IntStream.range(0, leadingCells()).forEach(i -> out.start("td").end("td"));
        for (PreparedColumn prepared : columns) {
            out.start("td");
            if (prepared.column().isFilterable()) {
                Optional.ofNullable(left.remove(prepared.column().field()))
                        .ifPresent(filter -> filters.writeField(out, filter));
            }
            out.end("td");
        }
        out.end("tr");
    }

    /** Answers how many columns the cell spans, of the {@code room} that the row has left. */
    private int cell(Markup out, Item item, PreparedColumn prepared, int room) {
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
        int span = changed == null ? 1 : Math.min(room, changed.getColumnSpan());
        String element = item.type() == ItemType.HEADER ? "th" : "td";
        out.start(element);
        out.look(prepared.cellClass(), prepared.styles().of(item), null, changed)
                .attribute("colspan", span > 1 ? Integer.toString(span) : "");
        if (namesRow) {
            out.commands().namingRow();
        }
        if (item.type() == ItemType.HEADER) {
            out.attribute("scope", "col");
            headerContent(out, prepared, changed);
        } else {
            out.cellContent(item.type().isRow() ? prepared.cells() : content(prepared.index(), item), changed);
        }
        out.end(element);
        return span;
    }

    /** A listener's text replaces the heading, and leaves the button around it. */
    private void headerContent(Markup out, PreparedColumn prepared, @Nullable Cell changed) {
        Column column = prepared.column();
        Template heading =
                column.getHeaderImageUrl().isEmpty() || column.header().isPresent()
                        ? content(prepared.index(), header)
                        : (item, same) -> out.image(column.getHeaderImageUrl(), column.getHeaderText());
        SortHeader sort = prepared.sort();
        if (sort == null) {
            out.cellContent(heading, changed);
            return;
        }
        new SortButton(sort, view.state().sort())
                .write(out, () -> (changed == null ? heading : changed.replacing(heading)).write(header, out));
        if (changed != null) {
            changed.writeAppended(out);
        }
    }
}
