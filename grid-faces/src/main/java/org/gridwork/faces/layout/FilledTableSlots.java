package org.gridwork.faces.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gridwork.core.column.Column;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.TableSlots;
import org.gridwork.faces.state.LoadedPage;

/** What the features have put into a grid's table for one page. */
final class FilledTableSlots implements TableSlots {
    final Map<ToolbarPlace, List<Consumer<Markup>>> toolbar = new EnumMap<>(ToolbarPlace.class);
    final List<BiConsumer<Markup, Item>> leadingCells = new ArrayList<>();
    final List<HeaderRow> headerRows = new ArrayList<>();
    final List<RowsAfter> afterRows = new ArrayList<>();
    final Map<Integer, HeadingButton> headingButtons = new HashMap<>();
    final Map<Column, Template> footers = new HashMap<>();
    final Map<Integer, FilledColumnSlots> columns = new HashMap<>();
    private final LoadedPage page;
    private final List<Column> all;
    private final List<Column> shown;

    boolean rowsTakeCommands;
    String tableClasses = "";
    String boxClasses = "";

    record HeaderRow(String styleClass, BiConsumer<Markup, Column> content) {}

    FilledTableSlots(LoadedPage page, List<Column> all, List<Column> shown) {
        this.page = page;
        this.all = all;
        this.shown = shown;
    }

    @Override
    public LoadedPage page() {
        return page;
    }

    @Override
    public List<Column> allColumns() {
        return all;
    }

    @Override
    public List<Column> shownColumns() {
        return shown;
    }

    @Override
    public ColumnSlots column(int shownIndex) {
        return columns.computeIfAbsent(shownIndex, same -> new FilledColumnSlots());
    }

    @Override
    public void tableClass(String name) {
        tableClasses += " " + name;
    }

    @Override
    public void boxClass(String name) {
        boxClasses += " " + name;
    }

    @Override
    public void toolbar(ToolbarPlace place, Consumer<Markup> content) {
        toolbar.computeIfAbsent(place, same -> new ArrayList<>()).add(content);
    }

    @Override
    public void leadingCell(BiConsumer<Markup, Item> content) {
        leadingCells.add(content);
    }

    @Override
    public void headerRow(String styleClass, BiConsumer<Markup, Column> content) {
        headerRows.add(new HeaderRow(styleClass, content));
    }

    @Override
    public void afterRow(RowsAfter rows) {
        afterRows.add(rows);
    }

    @Override
    public void headingButton(int shownIndex, HeadingButton button) {
        headingButtons.put(shownIndex, button);
    }

    @Override
    public void footer(Column column, Template content) {
        footers.put(column, content);
    }

    @Override
    public void rowsTakeCommands() {
        rowsTakeCommands = true;
    }
}
