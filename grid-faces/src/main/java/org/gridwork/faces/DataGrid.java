package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.column.GeneratedColumns;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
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

    /** The tag that declares a column, if one does. */
    final Optional<ColumnComponent> tagOf(Column column) {
        return columns.tagOf(column);
    }

    /** The columns followed by the generated ones. */
    final List<Column> allColumns(ColumnContext context) {
        List<Column> all = new ArrayList<>(columns);
        if (isAutoGenerateColumns()) {
            all.addAll(GeneratedColumns.of(context.schema(), context.items()));
            if (all.isEmpty() && !context.items().isEmpty()) {
                throw settings()
                        .mistake(
                                "autoGenerateColumns",
                                "no field of the rows holds a simple value. Valid choices:"
                                        + " rows with getters for text, numbers, dates or enums, or declared columns");
            }
        }
        return all;
    }

    @Override
    final Body body(Occurrence occurrence, View view) {
        Children.check(this, Set.of(TemplateKind.EMPTY), EnumSet.complementOf(EnumSet.of(ItemType.SEPARATOR)));
        return new GridBody(this, occurrence, view);
    }

    @Override
    final Set<String> fieldsRead() {
        return columns.stream()
                .flatMap(column -> Stream.of("dataField", "dataTextField", "dataNavigateUrlField")
                        .map(column.settings()::text))
                .filter(field -> !field.isEmpty())
                .collect(Collectors.toSet());
    }

    @Override
    final boolean takesBareChildren() {
        return false;
    }

    @Override
    final Parts parts(int rowCount) {
        List<UIComponent> normal = templates(TemplateKind.ITEM);
        List<UIComponent> adding = templates(TemplateKind.EDIT_ITEM);
        List<UIComponent> editing = visibleTags()
                .flatMap(tag -> {
                    List<UIComponent> own = Children.template(tag, TemplateKind.EDIT_ITEM);
                    return (own.isEmpty() ? Children.template(tag, TemplateKind.ITEM) : own).stream();
                })
                .toList();
        return new Parts(
                isShowHeader() ? templates(TemplateKind.HEADER) : List.of(),
                isShowFooter() ? templates(TemplateKind.FOOTER) : List.of(),
                Stream.concat(normal.stream(), editing.stream()).distinct().toList(),
                item -> item.isNew() ? adding : item.type() == ItemType.EDIT_ITEM ? editing : normal);
    }

    private List<UIComponent> templates(TemplateKind kind) {
        return visibleTags()
                .flatMap(tag -> Children.template(tag, kind).stream())
                .toList();
    }

    private Stream<ColumnComponent> visibleTags() {
        return columns.stream().filter(Column::isVisible).flatMap(column -> tagOf(column).stream());
    }

    /** A column that is hidden by now takes no command, just as a Faces button that is no longer rendered. */
    @Override
    final @Nullable UIComponent originOf(String source) {
        return source.isEmpty()
                ? this
                : visibleTags()
                        .filter(tag -> source.equals(tag.getId()))
                        .findFirst()
                        .orElse(null);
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
        return settings().flag("showFooter", false);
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
}
