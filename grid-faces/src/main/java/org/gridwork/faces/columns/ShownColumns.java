package org.gridwork.faces.columns;

import jakarta.faces.component.UIComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.caption.Headings;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.column.GeneratedColumns;
import org.gridwork.core.column.HyperLinkColumn;
import org.gridwork.core.field.Schema;
import org.gridwork.faces.BoundColumnComponent;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.ColumnGroupComponent;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.Tags;
import org.gridwork.faces.expressions.RowVariable;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.ChoosesColumns;
import org.jspecify.annotations.Nullable;

/** A control's columns as one user has them. A list and a repeater have none. Used outside any row. */
@Internal
public final class ShownColumns {
    private final PlacedControl control;
    private final List<ChoosesColumns> choosers;

    public ShownColumns(PlacedControl control, List<ChoosesColumns> choosers) {
        this.control = control;
        this.choosers = choosers;
    }

    /** Those that are declared or added from Java, shown or not. */
    public List<Column> declared() {
        return control.component() instanceof DataGrid grid ? grid.getColumns() : List.of();
    }

    public boolean areGenerated() {
        return control.component() instanceof DataGrid grid && grid.isAutoGenerateColumns();
    }

    /** The declared columns followed by the generated ones. */
    public List<Column> all(ColumnContext context) {
        List<Column> all = new ArrayList<>(declared());
        if (areGenerated()) {
            all.addAll(GeneratedColumns.of(context.schema(), context.items()));
            if (all.isEmpty() && !context.items().isEmpty()) {
                throw control.settings()
                        .mistake(
                                "autoGenerateColumns",
                                "no field of the rows holds a simple value. Valid choices:"
                                        + " rows with getters for text, numbers, dates or enums, or declared columns");
            }
        }
        return all;
    }

    public boolean isShown(Column column) {
        if (!column.isVisible()) {
            return false;
        }
        boolean shown = !column.isHidden();
        for (ChoosesColumns chooser : choosers) {
            shown = chooser.shows(column, shown);
        }
        return shown;
    }

    /** The shown columns, before any page is loaded. */
    public List<Column> shown(Schema schema) {
        return Stream.concat(
                        declared().stream(),
                        areGenerated() ? GeneratedColumns.of(schema, List.of()).stream() : Stream.empty())
                .filter(this::isShown)
                .toList();
    }

    /** Those of all columns that the user sees, in the user's order. */
    public List<Column> inOrder(List<Column> all) {
        List<Column> ordered = all;
        for (ChoosesColumns chooser : choosers) {
            ordered = chooser.arrange(ordered);
        }
        List<Column> shown = new ArrayList<>(ordered);
        shown.removeIf(column -> !isShown(column));
        return shown;
    }

    public ColumnAttributes attributesOf(Column column) {
        return new ColumnAttributes(column, tagOf(column).orElse(null));
    }

    /** The groups around a column, the outermost first. */
    public List<ColumnGroup> groupsOf(Column column) {
        return tagOf(column).stream()
                .flatMap(tag -> ChildTags.groupsAround(tag).stream())
                .map(ColumnGroup::new)
                .toList();
    }

    /** False for most grids, which then need not ask for each column. */
    public boolean hasGroups() {
        for (UIComponent child : control.component().getChildren()) {
            if (child instanceof ColumnGroupComponent) {
                return true;
            }
        }
        return false;
    }

    /** The groups that have a shown column. */
    public List<ColumnGroup> shownGroups() {
        return hasGroups()
                ? shownTags()
                        .flatMap(tag -> ChildTags.groupsAround(tag).stream())
                        .distinct()
                        .map(ColumnGroup::new)
                        .toList()
                : List.of();
    }

    /** The tag that declares a column, if one does. */
    public Optional<ColumnComponent> tagOf(Column column) {
        return control.component() instanceof DataGrid grid ? Tags.tagOf(grid, column) : Optional.empty();
    }

    public Stream<ColumnComponent> shownTags() {
        return declared().stream().filter(this::isShown).flatMap(column -> tagOf(column).stream());
    }

    /** The tags that have a {@code dataValue}. */
    Stream<ColumnComponent> computedTags() {
        return ChildTags.columns(control.component()).stream().filter(Tags::isComputed);
    }

    /** The shown columns' tags, their groups' and then the control: all that stand around the templates. */
    public List<UIComponent> aroundTemplates() {
        return Stream.<Stream<? extends UIComponent>>of(
                        shownTags(), shownGroups().stream().map(ColumnGroup::tag), Stream.of(control.component()))
                .<UIComponent>flatMap(tags -> tags)
                .toList();
    }

    /** The component with a source id. Null for a column that is hidden by now, which takes no command, as a button that is not rendered. */
    public @Nullable UIComponent originOf(String source) {
        return source.isEmpty()
                ? control.component()
                : shownTags()
                        .filter(tag -> source.equals(tag.getId()))
                        .findFirst()
                        .orElse(null);
    }

    /** The same for what has asked for a field's editor. The field decides, since {@code c:forEach} hands a tag's id on to the next item. */
    public @Nullable UIComponent originOfEditor(String source, String field) {
        UIComponent named = originOf(source);
        return named == null
                        || (named instanceof BoundColumnComponent tag
                                && !tag.getColumn().field().equalsIgnoreCase(field))
                ? shownTags()
                        .filter(tag -> tag instanceof BoundColumnComponent
                                && tag.getColumn().field().equalsIgnoreCase(field))
                        .findFirst()
                        .orElse(null)
                : named;
    }

    /** The fields that the columns are known to read, as a hint to the source. */
    public Set<String> fieldsRead() {
        Set<String> fields = new HashSet<>();
        for (Column column : new ArrayList<>(declared())) {
            fields.add(column.field());
            fields.add(column instanceof HyperLinkColumn link ? link.getDataNavigateUrlField() : "");
        }
        List<ColumnComponent> computed = ChildTags.columns(control.component());
        computed.removeIf(tag -> !Tags.isComputed(tag));
        computed.forEach(tag -> fields.remove(tag.getId()));
        computed.forEach(
                tag -> RowVariable.of(control.context(), control.component().getVar())
                        .pathsIn(tag.getValueExpression(Tags.DATA_VALUE))
                        .forEach(fields::add));
        fields.remove("");
        return fields;
    }

    /** What a column is called where it must have a name. One with neither a heading nor a field usually holds buttons. */
    public static String labelOf(Column column, Captions captions) {
        String heading = headingOf(column);
        return heading.isBlank() ? captions.get("actions") : heading;
    }

    static String headingOf(Column column) {
        return column.getHeaderText().isBlank() ? Headings.of(column.field()) : column.getHeaderText();
    }
}
