package org.gridwork.faces.layout;

import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.ListLayout;
import org.gridwork.core.item.RepeatDirection;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.DataList;
import org.gridwork.faces.RepeatLayout;
import org.gridwork.faces.Tags;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.LoadedPage;
import org.jspecify.annotations.Nullable;

/** A data list's table, spans or list. */
final class ListBody extends TemplatedBody {
    private final DataList list;
    private final ListLayout layout;
    private final RepeatLayout elements;
    private final Styles styles;

    ListBody(DataList list, RowScope scope, LoadedPage view) {
        super(list, scope, view, view.items().size());
        this.list = list;
        layout = new ListLayout(view.items().size(), list.getRepeatColumns(), list.getRepeatDirection());
        elements = list.getRepeatLayout();
        styles = new Styles(Tags.settings(list));
    }

    @Override
    public String rootClass() {
        return "gw-list";
    }

    @Override
    public void write(Markup out, RowCursor cursor, Runnable empty) {
        Item top = list.isShowHeader() ? header : null;
        Item bottom = list.isShowFooter() ? footer : null;
        Writing writing = new Writing(out, cursor);
        out.commands().namesRows();
        if (top == null && bottom == null && view.items().isEmpty()) {
            empty.run();
        } else if (elements == RepeatLayout.TABLE) {
            writing.table(top, bottom);
            empty.run();
        } else {
            TableAttributes.startBlock(list, out, cursor);
            writing.item("div", top, "gw-header");
            if (elements == RepeatLayout.FLOW) {
                writing.flow();
            } else if (!view.items().isEmpty()) {
                writing.list(elements == RepeatLayout.ORDERED_LIST ? "ol" : "ul");
            }
            empty.run();
            writing.item("div", bottom, "gw-footer");
            out.end("div");
        }
    }

    private final class Writing {
        private final Markup out;
        private final RowCursor cursor;

        Writing(Markup out, RowCursor cursor) {
            this.out = out;
            this.cursor = cursor;
        }

        void table(@Nullable Item top, @Nullable Item bottom) {
            boolean separatorCells = templates.has(TemplateKind.SEPARATOR) && !layout.isSingleVerticalColumn();
            int width = layout.columns() * (separatorCells ? 2 : 1);
            TableAttributes.startTable(list, out, cursor, "");
            spanning("thead", top, width);
            out.start("tbody");
            for (int row = 0; row < layout.rows(); row++) {
                out.start("tr");
                for (int column = 0; column < layout.columns(); column++) {
                    int index = layout.itemAt(row, column);
                    cell(index == ListLayout.EMPTY ? null : view.items().get(index));
                    if (separatorCells) {
                        cell(index == ListLayout.EMPTY ? null : separatorAfter(index));
                    }
                }
                out.end("tr");
                if (layout.isSingleVerticalColumn() && separatorAfter(row) != null) {
                    out.start("tr");
                    cell(separatorAfter(row));
                    out.end("tr");
                }
            }
            out.end("tbody");
            spanning("tfoot", bottom, width);
            out.end("table");
        }

        private void spanning(String section, @Nullable Item item, int width) {
            if (item != null) {
                out.start(section).start("tr");
                open("td", item, "").attribute("colspan", width > 1 ? Integer.toString(width) : "");
                content(out, item);
                out.end("td").end("tr").end(section);
            }
        }

        private void cell(@Nullable Item item) {
            if (item == null) {
                out.start("td").end("td");
            }
            item("td", item, "");
        }

        void flow() {
            for (int row = 0; row < layout.rows(); row++) {
                lineBreak(row > 0);
                for (int column = 0; column < layout.columns(); column++) {
                    int index = layout.itemAt(row, column);
                    if (index != ListLayout.EMPTY) {
                        item("span", view.items().get(index), "");
                        lineBreak(layout.isSingleVerticalColumn() && separatorAfter(index) != null);
                        item("span", separatorAfter(index), "");
                    }
                }
            }
        }

        private void lineBreak(boolean wanted) {
            if (wanted) {
                out.start("br").end("br");
            }
        }

        /** The items stay in their order and the stylesheet makes the columns. A list holds only its items, so each holds its separator. */
        void list(String element) {
            boolean across = layout.direction() == RepeatDirection.HORIZONTAL;
            boolean counted = layout.repeatColumns() > 1;
            long first = view.firstPosition() + 1;
            out.start(element)
                    .attribute(
                            "class",
                            counted
                                    ? (across ? "gw-across" : "gw-down")
                                    : across && layout.repeatColumns() == 0 ? "gw-inline" : "")
                    .attribute("style", counted ? "--gw-columns:" + layout.repeatColumns() : "")
                    .attribute("start", element.equals("ol") && first > 1 ? Long.toString(first) : "");
            for (Item item : view.items()) {
                open("li", item, "");
                content(out, item);
                item("div", separatorAfter(item.itemIndex()), "");
                out.end("li");
            }
            out.end(element);
        }

        void item(String element, @Nullable Item item, String ownClass) {
            if (item != null) {
                open(element, item, ownClass);
                content(out, item);
                out.end(element);
            }
        }

        private Html open(String element, Item item, String ownClass) {
            cursor.moveTo(item);
            boolean selected = item.type().isRow() && item.selected();
            String own = selected ? "gw-selected" : item.type() == ItemType.SEPARATOR ? "gw-separator" : ownClass;
            out.start(element);
            if (item.type().isRow()) {
                out.commands().namingRow();
            }
            return out.look(
                            own,
                            styles.of(item),
                            out.events().changed(item),
                            out.events().changed(item, 0))
                    .attribute("aria-current", selected ? "true" : "");
        }
    }
}
