package org.gridwork.faces;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.column.Column;
import org.gridwork.core.command.Command;
import org.gridwork.core.export.ExportFormat;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.faces.markup.Markup;
import org.jspecify.annotations.Nullable;

/** The bar above a grid: search, selection, the author's own buttons, the list of columns, and exports. */
final class Toolbar {
    private final Occurrence occurrence;
    private final @Nullable FilterRenderer filters;
    private final boolean counts;
    private final Optional<Template> template;
    /** The columns that users can show and hide, each with whether it is shown. */
    private final Map<Column, Boolean> hideable = new LinkedHashMap<>();

    private final Map<Column, String> keys = new HashMap<>();
    private final List<ExportFormat> formats;

    Toolbar(Occurrence occurrence, DataGrid grid, List<Column> columns, @Nullable FilterRenderer filters) {
        this.occurrence = occurrence;
        this.filters = filters;
        counts = grid.getSelectionMode() == SelectionMode.MULTIPLE;
        template = TemplateKind.TOOLBAR.in(grid.settings());
        formats = Export.formats(grid);
        if (grid.isAllowHidingColumns()) {
            GridColumns user = new GridColumns(occurrence, grid);
            columns.stream()
                    .filter(column ->
                            column.isVisible() && !column.getHeaderText().isBlank())
                    .forEach(column -> {
                        hideable.put(column, user.occurrence().columns().isShown(column));
                        keys.put(column, user.keyOf(column));
                    });
        }
    }

    boolean isEmpty() {
        return filters == null && !counts && template.isEmpty() && hideable.isEmpty() && formats.isEmpty();
    }

    /** The cursor is at the header. */
    void write(Markup out) {
        out.commands().source("");
        out.start("div").attribute("class", "gw-toolbar");
        if (filters != null) {
            filters.writeSearch(out);
        }
        template.ifPresent(content -> out.content(content, null));
        if (counts) {
            new Selecting(occurrence).writeCount(out);
        }
        out.start("div").attribute("class", "gw-tools");
        if (!hideable.isEmpty()) {
            writeColumns(out);
        }
        for (ExportFormat format : formats) {
            String element = out.commands().startNavigation(Command.EXPORT, format.extension());
            out.attribute("class", "gw-push")
                    .text(out.captions().get(format == ExportFormat.CSV ? "exportCsv" : "exportXlsx"));
            out.end(element);
        }
        out.end("div").end("div");
    }

    /** The list stays open while the user works in it. The last column that is shown cannot be hidden. */
    private void writeColumns(Markup out) {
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
