package org.gridwork.faces.feature.sorting;

import java.util.Optional;
import org.gridwork.core.command.Command;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;
import org.gridwork.core.sort.SortHeader;
import org.gridwork.faces.markup.Markup;

/** Writes the header of a column that can be sorted. */
record SortButton(SortHeader header, SortExpression present) {
    /** The cell has been started. Only the primary field has {@code aria-sort}, as screen readers expect. */
    void write(Markup out, Runnable heading) {
        out.attribute("aria-sort", header.sortedBy().map(SortButton::direction).orElse("none"));
        Optional<SortField> shown =
                header.rank() > 0 ? Optional.of(present.fields().get(header.rank() - 1)) : header.sortedBy();
        String element =
                out.commands().startNavigation(Command.SORT, header.request().toString());
        out.attribute("class", "gw-sort")
                .attribute("data-gw-direction", shown.map(SortButton::direction).orElse(""))
                .attribute(
                        "title",
                        shown.isPresent()
                                ? out.captions().get("sortedBy", present)
                                : out.captions().get("sortBy", header.request()));
        heading.run();
        out.end(element);
        if (header.rank() > 0) {
            out.start("span")
                    .attribute("class", "gw-rank")
                    .attribute("data-gw-rank", Integer.toString(header.rank()))
                    .end("span");
        }
    }

    private static String direction(SortField field) {
        return field.descending() ? "descending" : "ascending";
    }
}
