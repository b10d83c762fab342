package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridwork.core.aggregate.Aggregate;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.selection.SelectionMode;
import org.gridwork.faces.state.BoundKeys;
import org.gridwork.faces.state.BoundText;
import org.gridwork.faces.state.SelectionAccess;
import org.jspecify.annotations.Nullable;

/** {@code g:dataGrid}: rows as a table, with columns that are declared, added from Java, or generated. */
public class DataGrid extends TableControl {
    public static final String COMPONENT_TYPE = "org.gridwork.DataGrid";

    private final ColumnList columns = new ColumnList(this);

    public DataGrid() {}

    @Override
    protected String localName() {
        return "dataGrid";
    }

    /**
     * The declared columns and those added from Java, without the generated ones. Changes to the list and to its
     * columns last as long as the view.
     */
    public List<Column> getColumns() {
        return columns;
    }

    @Override
    public void markInitialState() {
        super.markInitialState();
        columns.markInitialState();
    }

    @Override
    public Object saveState(FacesContext context) {
        return new @Nullable Object[] {super.saveState(context), columns.save(initialStateMarked())};
    }

    @Override
    public void restoreState(FacesContext context, Object state) {
        if (state instanceof Object[] parts) {
            super.restoreState(context, parts[0]);
            columns.restore(parts[1]);
        }
    }

    @Override
    public GridLines getGridLines() {
        return settings().choice("gridLines", GridLines.BOTH);
    }

    @Override
    public boolean isShowFooter() {
        boolean byDefault = hasFooterIn(this);
        for (Object column : columns.toArray()) {
            byDefault |= column instanceof BoundColumn bound && bound.getAggregate() != Aggregate.NONE;
        }
        return settings().flag("showFooter", byDefault);
    }

    private static boolean hasFooterIn(UIComponent owner) {
        for (UIComponent child : owner.getChildren()) {
            if (child.getFacet("footer") != null
                    || (child instanceof ColumnGroupComponent group
                            && group.isRendered()
                            && (!group.getFooterText().isEmpty()
                                    || !ChildTags.content(group, TemplateKind.FOOTER)
                                            .isEmpty()
                                    || hasFooterIn(group)))) {
                return true;
            }
        }
        return false;
    }

    public boolean isAutoGenerateColumns() {
        return settings().flag("autoGenerateColumns", true);
    }

    public void setAutoGenerateColumns(boolean autoGenerateColumns) {
        settings().set("autoGenerateColumns", autoGenerateColumns);
    }

    public boolean isAllowSorting() {
        return settings().flag("allowSorting", false);
    }

    public void setAllowSorting(boolean allowSorting) {
        settings().set("allowSorting", allowSorting);
    }

    public boolean isAllowFiltering() {
        return settings().flag("allowFiltering", false);
    }

    public void setAllowFiltering(boolean allowFiltering) {
        settings().set("allowFiltering", allowFiltering);
    }

    public boolean isLiveFiltering() {
        return settings().flag("liveFiltering", false);
    }

    public void setLiveFiltering(boolean liveFiltering) {
        settings().set("liveFiltering", liveFiltering);
    }

    public boolean isAllowHidingColumns() {
        return settings().flag("allowHidingColumns", false);
    }

    public void setAllowHidingColumns(boolean allowHidingColumns) {
        settings().set("allowHidingColumns", allowHidingColumns);
    }

    public boolean isAllowResizingColumns() {
        return settings().flag("allowResizingColumns", false);
    }

    public void setAllowResizingColumns(boolean allowResizingColumns) {
        settings().set("allowResizingColumns", allowResizingColumns);
    }

    public boolean isAllowReorderingColumns() {
        return settings().flag("allowReorderingColumns", false);
    }

    public void setAllowReorderingColumns(boolean allowReorderingColumns) {
        settings().set("allowReorderingColumns", allowReorderingColumns);
    }

    /** The order, widths, hidden and frozen columns that the user has chosen, as text to store; empty for the page's own. */
    public String getColumnLayout() {
        return state(state -> new BoundText(state.attributes(), "columnLayout").get());
    }

    public void setColumnLayout(@Nullable String columnLayout) {
        state(
                "columnLayout",
                columnLayout,
                state -> new BoundText(state.attributes(), "columnLayout").set(Objects.toString(columnLayout, "")));
    }

    public boolean isResponsive() {
        return settings().flag("responsive", false);
    }

    public void setResponsive(boolean responsive) {
        settings().set("responsive", responsive);
    }

    public boolean isStickyHeader() {
        return settings().flag("stickyHeader", false);
    }

    public void setStickyHeader(boolean stickyHeader) {
        settings().set("stickyHeader", stickyHeader);
    }

    public SelectionMode getSelectionMode() {
        return settings().choice("selectionMode", SelectionMode.NONE);
    }

    public void setSelectionMode(SelectionMode selectionMode) {
        settings().set("selectionMode", selectionMode);
    }

    private SelectionAccess selection() {
        return inRequest().part(SelectionAccess.class).orElseThrow();
    }

    /** The keys of the selected rows, on all pages; a list for each composite key. After "Select all", a lazy, read-only view. */
    public List<Object> getSelectedKeys() {
        return state(state -> isInView()
                ? selection().selectedKeys()
                : getSelectionMode() == SelectionMode.MULTIPLE
                        ? new BoundKeys(state.attributes()).get().values()
                        : Stream.ofNullable(getSelectedKey()).toList());
    }

    /** Sets a multiple selection. */
    public void setSelectedKeys(Collection<?> keys) {
        KeySet selected = settings()
                .blaming(
                        BoundKeys.KEYS,
                        () -> KeySet.of(keys.stream().map(DataKey::of).toList()));
        state(BoundKeys.KEYS, new ArrayList<>(keys), state -> selection().select(selected));
    }

    /**
     * The selected rows as the data holds them now, without those that are gone. After "Select all", a lazy, read-only view. If the
     * source is down, this ends the listener.
     */
    public List<Object> getSelectedRows() {
        return state(state -> selection().selectedRows());
    }

    /** Selects the rows that have the keys of these. */
    public void setSelectedRows(Collection<?> rows) {
        List<Object> copy = new ArrayList<>(rows);
        state("selectedRows", copy, state -> selection().selectRows(copy));
    }

    /** The first of {@link #getSelectedRows}, or null. */
    public @Nullable Object getSelectedRow() {
        return getSelectedRows().stream().findFirst().orElse(null);
    }

    public void setSelectedRow(@Nullable Object row) {
        state(
                "selectedRow",
                row,
                state -> selection().selectRows(Stream.ofNullable(row).toList()));
    }

    public boolean isRowSelectable() {
        return settings().flag("rowSelectable", true);
    }

    public void setRowSelectable(boolean rowSelectable) {
        settings().set("rowSelectable", rowSelectable);
    }

    public boolean isAllowSelectingAll() {
        return settings().flag("allowSelectingAll", false);
    }

    public void setAllowSelectingAll(boolean allowSelectingAll) {
        settings().set("allowSelectingAll", allowSelectingAll);
    }

    public String getRowClickCommand() {
        return settings().text("rowClickCommand");
    }

    public void setRowClickCommand(@Nullable String rowClickCommand) {
        settings().set("rowClickCommand", rowClickCommand);
    }

    public String getRowDoubleClickCommand() {
        return settings().text("rowDoubleClickCommand");
    }

    public void setRowDoubleClickCommand(@Nullable String rowDoubleClickCommand) {
        settings().set("rowDoubleClickCommand", rowDoubleClickCommand);
    }

    public String getExportFormats() {
        return settings().text("exportFormats");
    }

    public void setExportFormats(@Nullable String exportFormats) {
        settings().set("exportFormats", exportFormats);
    }

    public boolean isExportTotals() {
        return settings().flag("exportTotals", false);
    }

    public void setExportTotals(boolean exportTotals) {
        settings().set("exportTotals", exportTotals);
    }

    public String getExportFileName() {
        return settings().text("exportFileName");
    }

    public void setExportFileName(@Nullable String exportFileName) {
        settings().set("exportFileName", exportFileName);
    }

    final ColumnList columnList() {
        return columns;
    }
}
