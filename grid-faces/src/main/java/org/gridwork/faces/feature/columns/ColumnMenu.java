package org.gridwork.faces.feature.columns;

import java.util.ArrayList;
import java.util.List;
import org.gridwork.core.column.Column;
import org.gridwork.core.command.Command;
import org.gridwork.core.layout.ColumnName;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.columns.ColumnLabels;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.TableSlots;

/** The list in which users show, hide, move, size and freeze columns. It does with buttons all that dragging does. */
final class ColumnMenu {
    private final String dragField;
    private final boolean moves;
    private final boolean sizes;
    private final boolean resets;
    private final List<Line> lines = new ArrayList<>();

    /** A column, read before the control enters its header. {@code toggleKey} is empty if it cannot be hidden. */
    private record Line(
            String label,
            String toggleKey,
            String key,
            boolean shown,
            boolean frozen,
            boolean first,
            boolean last,
            boolean sized) {}

    ColumnMenu(PlacedControl control, UserColumns user, TableSlots slots, ColumnLabels labels) {
        DataGrid grid = (DataGrid) control.component();
        dragField = control.idOf(ColumnCommands.DRAG);
        boolean hides = grid.isAllowHidingColumns();
        moves = grid.isAllowReorderingColumns();
        sizes = grid.isAllowResizingColumns();
        resets = offersReset(grid);
        ColumnCommands commands = new ColumnCommands(user, slots.allColumns(), slots.shownColumns());
        for (Column column : user.arrange(slots.allColumns())) {
            boolean shown = slots.shownColumns().contains(column);
            boolean hideable =
                    hides && column.isVisible() && !column.getHeaderText().isBlank();
            if (hideable || (shown && (moves || sizes))) {
                ColumnName name = user.nameOf(column);
                lines.add(new Line(
                        labels.get(column),
                        hideable ? user.toggleKeyOf(column) : "",
                        name.key(),
                        shown,
                        commands.isFrozen(name),
                        commands.neighbour(name, false).isEmpty(),
                        commands.neighbour(name, true).isEmpty(),
                        sizes && user.isResizable(column)));
            }
        }
    }

    static boolean offersReset(DataGrid grid) {
        return grid.isAllowReorderingColumns()
                || grid.isAllowResizingColumns()
                || grid.getValueExpression("columnLayout") != null;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    void write(Markup out, boolean open) {
        out.start("details")
                .attribute("class", "gw-columns")
                .attribute("open", open ? "open" : "")
                .start("summary")
                .attribute("class", "gw-push")
                .text(out.captions().get("columns"));
        out.end("summary").start("div");
        boolean onlyOne = lines.stream()
                        .filter(line -> line.shown() && !line.toggleKey().isEmpty())
                        .count()
                == 1;
        for (Line line : lines) {
            if (moves || sizes) {
                out.start("div").attribute("class", "gw-column");
                writeName(out, line, onlyOne);
                writeTools(out, line);
                out.end("div");
            } else {
                writeName(out, line, onlyOne);
            }
        }
        if (resets) {
            out.commands()
                    .start(Command.RESET_COLUMNS, "")
                    .attribute("class", "gw-push gw-reset")
                    .text(out.captions().get("resetColumns"));
            out.end("button");
        }
        out.end("div").end("details");
        if (moves) {
            writeDragButton(out, Command.MOVE_COLUMN);
        }
        if (sizes) {
            writeDragButton(out, Command.RESIZE_COLUMN);
        }
    }

    /** The last column that is shown cannot be hidden. */
    private static void writeName(Markup out, Line line, boolean onlyOne) {
        if (line.toggleKey().isEmpty()) {
            out.start("span").text(line.label());
            out.end("span");
            return;
        }
        (line.shown() && onlyOne
                        ? out.start("button").attribute("type", "button").attribute("disabled", "disabled")
                        : out.commands().start(Command.TOGGLE_COLUMN, line.toggleKey()))
                .attribute("class", "gw-check")
                .attribute("role", "checkbox")
                .attribute("aria-checked", Boolean.toString(line.shown()))
                .text(line.label());
        out.end("button");
    }

    /** A button at its limit stays, and does nothing, so that it keeps the focus. */
    private void writeTools(Markup out, Line line) {
        String less = line.key() + " " + ColumnCommands.LESS;
        String more = line.key() + " " + ColumnCommands.MORE;
        if (line.shown() && moves) {
            tool(out, line, Command.MOVE_COLUMN, less, "moveEarlier")
                    .attribute("aria-disabled", line.first() ? "true" : "")
                    .end("button");
            tool(out, line, Command.MOVE_COLUMN, more, "moveLater")
                    .attribute("aria-disabled", line.last() ? "true" : "")
                    .end("button");
            tool(out, line, Command.FREEZE_COLUMN, line.key(), "freeze")
                    .attribute("aria-pressed", Boolean.toString(line.frozen()))
                    .end("button");
        }
        if (line.shown() && line.sized()) {
            tool(out, line, Command.RESIZE_COLUMN, less, "narrower")
                    .attribute("data-gw-step", less)
                    .end("button");
            tool(out, line, Command.RESIZE_COLUMN, more, "wider")
                    .attribute("data-gw-step", more)
                    .end("button");
        }
    }

    private static Html tool(Markup out, Line line, String command, String argument, String caption) {
        String label = out.captions().get(caption, line.label());
        return out.commands()
                .start(command, argument)
                .attribute("class", "gw-push")
                .attribute("data-gw-tool", caption)
                .attribute("aria-label", label)
                .attribute("title", label);
    }

    private void writeDragButton(Markup out, String command) {
        out.commands()
                .start(command, "")
                .attribute("hidden", "hidden")
                .attribute("data-gw-drag", dragField)
                .end("button");
    }
}
