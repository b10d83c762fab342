package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.command.Command;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortHeader;
import org.gridwork.core.style.Styles;
import org.jspecify.annotations.Nullable;

/** A grid's table. */
final class GridBody implements Body {
    private final DataGrid grid;
    private final Occurrence occurrence;
    private final View view;
    private final ColumnContext context;
    private final List<Column> all;
    private final List<Prepared> columns = new ArrayList<>();
    private final Styles styles;
    private final Item header = Item.of(ItemType.HEADER);
    private final Item footer = Item.of(ItemType.FOOTER);

    /**
     * A visible column, prepared for this page.
     *
     * @param index among all columns, as an item's cells count
     * @param source the id of its tag; empty if it has none
     * @param sort null if it cannot be sorted
     */
    private record Prepared(
            Column column,
            int index,
            String source,
            Template cells,
            String cellClass,
            Styles styles,
            @Nullable SortHeader sort) {}

    GridBody(DataGrid grid, Occurrence occurrence, View view) {
        this.grid = grid;
        this.occurrence = occurrence;
        this.view = view;
        context = new ColumnContext(
                occurrence.context().getViewRoot().getLocale(), view.schema(), view.items(), occurrence.captions());
        all = grid.allColumns(context);
        styles = new Styles(grid.settings());
        List<Integer> visible = IntStream.range(0, all.size())
                .filter(i -> all.get(i).isVisible())
                .boxed()
                .toList();
        List<SortExpression> orders = visible.stream()
                .map(all::get)
                .map(column -> column.header().isPresent() || !grid.isAllowSorting() || isUnsortable(column)
                        ? SortExpression.NONE
                        : column.sortOrder())
                .toList();
        List<SortHeader> headers = SortHeader.of(orders, view.state().sort());
        for (int i = 0; i < visible.size(); i++) {
            Column column = all.get(visible.get(i));
            SortExpression order = orders.get(i);
            Optional<ColumnComponent> tag = grid.tagOf(column);
            tag.ifPresent(ColumnComponent::checkChildren);
            Template own = column.cells(context);
            Template cells = column.takesNewRows() || view.indexOf(DataKey.NEW_ROW) < 0
                    ? own
                    : (item, out) -> {
                        if (!item.isNew()) {
                            own.write(item, out);
                        }
                    };
            column.settings().checking("sortExpression", () -> view.check(order));
            columns.add(new Prepared(
                    column,
                    visible.get(i),
                    tag.map(UIComponent::getId).orElse(""),
                    cells,
                    column.cellClass(context),
                    new Styles(column.settings()),
                    order.isEmpty() ? null : headers.get(i)));
        }
    }

    /** A column that only defaults to its field's order has no sort button where the source cannot give that order. */
    private boolean isUnsortable(Column column) {
        return column.settings().text("sortExpression").isBlank()
                && column.sortOrder().fields().stream()
                        .anyMatch(field -> !view.schema().isComparable(field.name()));
    }

    @Override
    public String rootClass() {
        return "gw-grid";
    }

    @Override
    public boolean hasCommands() {
        return columns.stream()
                .anyMatch(prepared -> prepared.sort() != null
                        || (prepared.column().hasCommands()
                                && !(grid.tagOf(prepared.column()).orElse(null) instanceof ColumnComponent.Templates)));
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
                .mapToObj(index -> new Cell(occurrence, item, () -> content(index, item)))
                .toList();
    }

    /** An invisible column is prepared only if somebody asks for its cell. */
    private Template content(int index, Item item) {
        Column column = all.get(index);
        return switch (item.type()) {
            case HEADER -> column.header().orElse((ignored, out) -> out.text(column.getHeaderText()));
            case FOOTER -> column.footer().orElse((ignored, out) -> out.text(column.getFooterText()));
            default ->
                columns.stream()
                        .filter(prepared -> prepared.index() == index)
                        .findFirst()
                        .map(Prepared::cells)
                        .orElseGet(() -> column.cells(context));
        };
    }

    @Override
    public void write(Markup out, RowCursor cursor, Runnable empty) {
        if (!columns.isEmpty() && view.isBound()) {
            boolean showFooter = grid.isShowFooter();
            TableAttributes.startTable(grid, out);
            if (grid.isShowHeader()) {
                section(out, cursor, "thead", List.of(header));
            }
            section(out, cursor, "tbody", view.items());
            if (showFooter) {
                section(out, cursor, "tfoot", List.of(footer));
            }
            out.end("table");
        }
        empty.run();
    }

    private void section(Markup out, RowCursor cursor, String element, List<Item> items) {
        out.start(element);
        for (Item item : items) {
            cursor.moveTo(item);
            out.start("tr")
                    .look(
                            item.selected()
                                    ? "gw-selected"
                                    : item.type() == ItemType.EDIT_ITEM
                                            ? "gw-editing"
                                            : item.isOdd() ? "gw-alternating" : "",
                            styles.of(item),
                            out.events().changed(item),
                            null)
                    .attribute("aria-current", item.selected() ? "true" : "");
            for (int at = 0; at < columns.size(); ) {
                at += cell(out, item, columns.get(at), columns.size() - at);
            }
            out.end("tr");
        }
        out.end(element);
    }

    /** Answers how many columns the cell spans, of the {@code room} that the row has left. */
    private int cell(Markup out, Item item, Prepared prepared, int room) {
        Cell changed = out.events().changed(item, prepared.index());
        int span = changed == null ? 1 : Math.min(room, changed.getColumnSpan());
        String element = item.type() == ItemType.HEADER ? "th" : "td";
        out.source(prepared.source());
        out.start(element)
                .look(prepared.cellClass(), prepared.styles().of(item), null, changed)
                .attribute("colspan", span > 1 ? Integer.toString(span) : "");
        if (item.type() == ItemType.HEADER) {
            headerContent(out.attribute("scope", "col"), prepared, changed);
        } else {
            out.cellContent(item.type().isRow() ? prepared.cells() : content(prepared.index(), item), changed);
        }
        out.end(element);
        return span;
    }

    /** A listener's text replaces the heading, and leaves the button around it. */
    private void headerContent(Markup out, Prepared prepared, @Nullable Cell changed) {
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
        out.attribute(
                "aria-sort",
                sort.sortedBy()
                        .map(field -> field.descending() ? "descending" : "ascending")
                        .orElse("none"));
        out.startCommand(Command.SORT, sort.request().toString(), false)
                .attribute("class", "gw-sort")
                .attribute(
                        "title",
                        sort.sortedBy().isPresent()
                                ? out.captions().get("sortedBy", view.state().sort())
                                : out.captions().get("sortBy", sort.request()));
        (changed == null ? heading : changed.replacing(heading)).write(header, out);
        out.end("button");
        if (changed != null) {
            changed.writeAppended(out);
        }
    }
}
