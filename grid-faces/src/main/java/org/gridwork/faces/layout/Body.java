package org.gridwork.faces.layout;

import java.util.List;
import org.gridwork.core.item.Item;
import org.gridwork.faces.Cell;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;

/** The part of a control's markup that is its own: what stands between the pagers. */
interface Body {
    /** The class of the element around the whole control; empty if it has none. */
    String rootClass();

    /** Whether the body writes submit buttons, other than those of the components in its templates. */
    boolean hasCommands();

    /** The linked stylesheets that it needs itself. */
    default List<String> stylesheets() {
        return List.of();
    }

    /** The items that raise item events, in their order, hidden ones included. Empty if there is nothing to show. */
    List<Item> items();

    /** The cells of one of those items. */
    List<Cell> cellsOf(Item item);

    /** Writes what comes before the upper pager. */
    default void writeAbove(Markup out, RowCursor cursor) {}

    /** Writes the body, and somewhere in it runs {@code empty}, which writes what stands in for rows if there are none. */
    void write(Markup out, RowCursor cursor, Runnable empty);
}
