package org.gridwork.faces.seam;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.state.LoadedPage;

/** The places in a grid's table that a feature can fill. What several put into one place comes in the order of the list of features. */
@Internal
public interface TableSlots {
    /** The places in the toolbar. The author's own template stands between the first two. */
    enum ToolbarPlace {
        START,
        MIDDLE,
        END
    }

    /** Writes whole rows below an item's own, or nothing. */
    interface RowsAfter {
        /** {@code width} is the number of cells in a row. */
        void write(Markup out, Item item, int width);
    }

    /** Writes a column's heading, by running {@code heading}. The cell has been started, and still takes attributes. */
    interface HeadingButton {
        void write(Markup out, Runnable heading);
    }

    /** What a feature can give to one shown column. */
    interface ColumnSlots {
        /** A class for each of its cells. No cell spans columns that differ in these. */
        void cellClass(String name);

        /** An attribute for each of its cells but the heading. */
        void cellAttribute(String name, String value);

        void headingAttribute(String name, String value);

        /** Written last in the heading's cell. */
        void afterHeading(Consumer<Markup> content);

        /** A width in place of the author's. With 0 the column keeps that, and has a {@code col} that a script can size. */
        void width(int pixels);
    }

    LoadedPage page();

    /** The declared and the generated columns, shown or not. */
    List<Column> allColumns();

    /** In the order in which they stand. */
    List<Column> shownColumns();

    /** {@code shownIndex} counts in {@link #shownColumns}. */
    ColumnSlots column(int shownIndex);

    void tableClass(String name);

    /** A class for the box in which the table scrolls. */
    void boxClass(String name);

    /** The grid has a toolbar only if something is in it. The control is at its header there. */
    void toolbar(ToolbarPlace place, Consumer<Markup> content);

    /** A narrow cell before the columns, in the header, each row and the footer. It is no column, and item events do not see it. */
    void leadingCell(BiConsumer<Markup, Item> content);

    /** One more row in the table's head, with a cell for each shown column. */
    void headerRow(String styleClass, BiConsumer<Markup, Column> content);

    void afterRow(RowsAfter rows);

    /** {@code shownIndex} counts in {@link #shownColumns}. */
    void headingButton(int shownIndex, HeadingButton button);

    /** The content of a column's footer, unless that has a template. */
    void footer(Column column, Template content);

    /** Says that the feature writes buttons or fields into the rows. Screen readers are then told which row each is for. */
    void rowsTakeCommands();
}
