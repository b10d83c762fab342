package org.gridwork.faces.layout;

import java.util.Optional;
import org.gridwork.core.column.Column;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.gridwork.faces.Cell;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.html.ComponentText;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.tags.Facets;
import org.jspecify.annotations.Nullable;

/** What stands in a column's header and footer cells. */
record ColumnHeadings(ShownColumns columns, FilledTableSlots slots) {
    private Optional<Template> facet(Column column, String name) {
        return columns.tagOf(column).flatMap(tag -> Facets.template(tag, name));
    }

    /** As an item's cell has it. A facet is there by its text. */
    Template header(Column column) {
        return column.header().orElse((item, out) -> out.text(column.getHeaderText()));
    }

    /** A facet stands before what a feature has put there. */
    Template footer(Column column) {
        Template filled = slots.footers.get(column);
        Optional<Template> facet = facet(column, Facets.FOOTER)
                .map(own -> filled == null
                        ? own
                        : (item, out) -> {
                            own.write(item, out);
                            out.text(" ");
                            filled.write(item, out);
                        });
        return column.footer()
                .or(() -> facet)
                .orElse(filled != null ? filled : (item, out) -> out.text(column.getFooterText()));
    }

    boolean hasFooter(Column column) {
        return column.footer().isPresent()
                || facet(column, Facets.FOOTER).isPresent()
                || slots.footers.containsKey(column)
                || !column.getFooterText().isEmpty();
    }

    /** A heading that shows nothing has a name for screen readers all the same. */
    private static void writeBlank(Markup out, Column column) {
        out.text("\u00a0");
        out.start("span")
                .attribute("role", "group")
                .attribute("aria-label", ShownColumns.labelOf(column, out.captions()))
                .end("span");
    }

    /** Writes a heading. A listener's text replaces it, and leaves the button around it. {@code at} counts the shown columns. */
    void write(Markup out, Item header, int at, Column column, @Nullable Cell changed) {
        Optional<Template> facet = facet(column, Facets.HEADER);
        Template own = facet.orElseGet(
                () -> column.getHeaderImageUrl().isEmpty() || column.header().isPresent()
                        ? header(column)
                        : (item, same) -> out.image(column.getHeaderImageUrl(), column.getHeaderText()));
        TableSlots.HeadingButton button = slots.headingButtons.get(at);
        if (button == null) {
            if (changed == null
                    && facet.isEmpty()
                    && column.header().isEmpty()
                    && column.getHeaderText().isBlank()
                    && column.getHeaderImageUrl().isEmpty()) {
                writeBlank(out, column);
            } else {
                out.cellContent(own, changed);
            }
            return;
        }
        Template heading = changed == null ? own : changed.replacing(own);
        // A button cannot hold a field, a link or another button.
        boolean inside = facet.isEmpty()
                || columns.tagOf(column).stream()
                        .flatMap(tag -> Facets.components(tag, Facets.HEADER).stream())
                        .allMatch(ComponentText::isPassive);
        button.write(out, inside ? () -> heading.write(header, out) : () -> {});
        if (!inside) {
            heading.write(header, out);
        }
        if (changed != null) {
            changed.writeAppended(out);
        }
    }
}
