package org.gridwork.faces.feature.columns;

import java.util.List;
import org.gridwork.core.column.ButtonColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.EditCommandColumn;
import org.gridwork.core.layout.Arrangement;
import org.gridwork.core.layout.ColumnLayout;
import org.gridwork.core.layout.ColumnName;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.style.Style;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.Tags;
import org.gridwork.faces.columns.ColumnAttributes;
import org.gridwork.faces.columns.ColumnLabels;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.TableSlots;
import org.jspecify.annotations.Nullable;

/** Marks the columns of a table for the stylesheets and scripts that freeze, size, cut and drag them. */
final class ColumnMarks {
    private final ShownColumns columns;
    private final UserColumns user;
    private final TableSlots slots;

    ColumnMarks(ShownColumns columns, UserColumns user, TableSlots slots) {
        this.columns = columns;
        this.user = user;
        this.slots = slots;
    }

    /** Answers whether any column is frozen. */
    boolean freeze(Arrangement arrangement) {
        List<Column> shown = slots.shownColumns();
        int at = 0;
        for (; at < shown.size() && arrangement.isFrozen(user.nameOf(shown.get(at))); at++) {
            slots.column(at).cellClass("gw-frozen");
        }
        return at > 0;
    }

    /** Answers whether the user has sized any. */
    boolean size(ColumnLayout layout) {
        boolean any = false;
        for (int at = 0; at < slots.shownColumns().size(); at++) {
            int width = layout.of(user.nameOf(slots.shownColumns().get(at))).width();
            if (width > 0) {
                slots.column(at).width(width);
                any = true;
            }
        }
        if (any) {
            slots.tableClass("gw-resized");
        }
        return any;
    }

    /** Gives each heading its column's key, and where columns can be sized, a handle. */
    void allowDragging(DataGrid grid, ColumnLayout layout, ColumnLabels labels) {
        boolean sizes = grid.isAllowResizingColumns();

        if (sizes) {
            slots.tableClass("gw-resizable");
        }
        if (grid.isAllowReorderingColumns()) {
            slots.tableClass("gw-movable");
        }
        for (int at = 0; at < slots.shownColumns().size(); at++) {
            Column column = slots.shownColumns().get(at);
            ColumnName name = user.nameOf(column);
            TableSlots.ColumnSlots own = slots.column(at);
            own.headingAttribute("data-gw-column", name.key());
            if (sizes) {
                String label = labels.get(column);
                own.width(layout.of(name).width());
                boolean holdsButtons = column instanceof EditCommandColumn || column instanceof ButtonColumn;
                own.headingAttribute("data-gw-loose", holdsButtons ? "true" : "");
                // So that a screen reader need not read the handle with each cell.
                own.headingAttribute("abbr", label);
                if (user.isResizable(column)) {
                    own.afterHeading(out -> writeHandle(out, label));
                }
            }
        }
    }

    /** The script gives it its value, and the role that needs one. */
    private static void writeHandle(Markup out, String label) {
        out.start("button")
                .attribute("type", "button")
                .attribute("class", "gw-handle")
                .attribute("aria-label", out.captions().get("columnWidth", label))
                .end("button");
    }

    /** Whether a column has both a width and text that does not wrap, and so cuts that. */
    boolean anyCuts(DataGrid grid) {
        for (Column column : slots.shownColumns()) {
            ColumnAttributes attributes = columns.attributesOf(column);
            if (!attributes.text("width").isEmpty()
                    && (keepsLine(Tags.settings(grid))
                            || keepsLine(Tags.settings(grid).get("itemStyle"))
                            || keepsLine(column.settings().get("itemStyle"))
                            || (!attributes.isBound("style")
                                    && attributes.text("style").contains("nowrap")))) {
                return true;
            }
        }
        return false;
    }

    /** Of a style tag it reads no other attribute, since those may need a row. */
    private static boolean keepsLine(@Nullable Object style) {
        return style instanceof Style given
                ? given.css().contains("nowrap")
                : style instanceof Settings tag && tag.text("wrap").equalsIgnoreCase("false");
    }
}
