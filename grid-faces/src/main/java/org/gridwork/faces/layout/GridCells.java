package org.gridwork.faces.layout;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.column.TemplateColumn;
import org.gridwork.core.field.Schema;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.faces.Cell;
import org.gridwork.faces.markup.Markup;

/** Writes the cells of a grid's columns. */
final class GridCells {
    private final List<PreparedColumn> columns;
    private final ColumnHeadings headings;

    /** The shown column whose cell tells screen readers which row a button is for; -1 if there is no need. */
    private final int naming;

    GridCells(List<PreparedColumn> columns, ColumnHeadings headings, Schema schema, boolean namesRows) {
        this.columns = columns;
        this.headings = headings;
        naming = namesRows ? namingColumn(schema) : -1;
    }

    /** The rows' header, or else the first column of text, or else the first with any field, or else the first that is no button. */
    private int namingColumn(Schema schema) {
        return Stream.<Predicate<PreparedColumn>>of(
                        prepared -> prepared.look().isRowHeader(),
                        prepared -> schema.typeOf(prepared.column().field())
                                .filter(String.class::equals)
                                .isPresent(),
                        prepared -> !prepared.column().field().isEmpty(),
                        prepared -> !prepared.column().hasCommands() || prepared.column() instanceof TemplateColumn)
                .flatMapToInt(test -> IntStream.range(0, columns.size()).filter(at -> test.test(columns.get(at))))
                .findFirst()
                .orElse(-1);
    }

    boolean namesRows() {
        return naming >= 0;
    }

    void writeAll(Markup out, Item item) {
        for (int at = 0; at < columns.size(); ) {
            at += write(out, item, at, columns.size() - at);
        }
    }

    /** Answers how many columns the cell spans, of those that it has {@code room} for. */
    int write(Markup out, Item item, int at, int room) {
        PreparedColumn prepared = columns.get(at);
        Cell changed = out.events().changed(item, prepared.index());
        boolean isRow = item.type().isRow();
        boolean namesRow = at == naming && isRow;
        out.commands().source(prepared.source());
        if (changed == null && !namesRow && isRow && !prepared.plainTag().isEmpty()) {
            out.plainCell(prepared.plainTag(), prepared.cells());
            return 1;
        }
        int span = changed == null ? 1 : Math.min(room, changed.getColumnSpan());
        ColumnLook look = prepared.look();
        boolean isHeading = item.type() == ItemType.HEADER;
        boolean headsRow = look.isRowHeader() && isRow;
        String element = isHeading || headsRow ? "th" : "td";
        out.start(element);
        out.look(look.classes(item), look.style(item), prepared.styles().of(item), null, changed)
                .attribute("scope", headsRow ? "row" : "")
                .attribute("colspan", span > 1 ? Integer.toString(span) : "");
        look.writeAttributes(out, isHeading);
        if (item.type() == ItemType.FOOTER
                && changed == null
                && look.hasCellAttributes()
                && !headings.hasFooter(prepared.column())) {
            out.attribute("data-gw-blank", "true");
        }
        if (namesRow) {
            out.commands().namingRow();
        }
        if (isHeading) {
            out.attribute("scope", "col");
            headings.write(out, item, at, prepared.column(), changed);
            look.writeAfterHeading(out);
        } else {
            out.cellContent(isRow ? prepared.cells() : headings.footer(prepared.column()), changed);
        }
        out.end(element);
        return span;
    }

    /** The cells of one more row in the head. */
    void writeInHead(Markup out, Item header, FilledTableSlots.HeaderRow row) {
        for (PreparedColumn prepared : columns) {
            ColumnLook look = prepared.look();
            out.start("td").attribute("class", look.classesInHead(header)).attribute("style", look.style(header));
            look.writeAttributes(out, false);
            row.content().accept(out, prepared.column());
            out.end("td");
        }
    }
}
