package org.gridwork.faces.layout;

import java.util.EnumSet;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.DataList;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.lifecycle.CurrentTemplates;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.tags.TagRules;
import org.gridwork.faces.view.UserMessages;

/** Checks a control against a page of rows, and gives what writes them. Nothing has been written yet. Used outside any row. */
@Internal
public final class Bodies {
    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final BoundRows rows;
    private final ShownColumns columns;
    private final CurrentTemplates templates;
    private final List<Feature> features;

    public Bodies(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            BoundRows rows,
            ShownColumns columns,
            CurrentTemplates templates,
            List<Feature> features) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.rows = rows;
        this.columns = columns;
        this.templates = templates;
        this.features = features;
    }

    Body of(LoadedPage page) {
        DataControl component = control.component();
        if (component instanceof DataGrid grid) {
            return table(grid, page);
        } else if (component instanceof DataList list) {
            TagRules.checkChildren(
                    list, EnumSet.range(TemplateKind.HEADER, TemplateKind.EMPTY), EnumSet.allOf(ItemType.class));
            return new ListBody(list, scope, page);
        }
        TagRules.checkChildren(
                component,
                EnumSet.complementOf(EnumSet.of(
                        TemplateKind.SELECTED_ITEM, TemplateKind.EDIT_ITEM, TemplateKind.DETAIL, TemplateKind.TOOLBAR)),
                EnumSet.of(ItemType.PAGER));
        return new RepeaterBody(component, scope, page);
    }

    private Body table(DataGrid grid, LoadedPage page) {
        TagRules.checkChildren(
                grid,
                EnumSet.of(TemplateKind.EMPTY, TemplateKind.DETAIL, TemplateKind.TOOLBAR),
                EnumSet.complementOf(EnumSet.of(ItemType.SEPARATOR)));
        TagRules.checkGroups(grid);
        ColumnContext context = rows.contextFor(page, messages.captions());
        List<Column> all = columns.all(context);
        List<PreparedColumn> prepared = PreparedColumn.of(grid, columns, all, page, context);
        FilledTableSlots slots = new FilledTableSlots(
                page, all, prepared.stream().map(PreparedColumn::column).toList());
        features.forEach(feature -> feature.fillTable(slots));
        slots.columns.forEach((at, filled) -> prepared.set(at, prepared.get(at).with(filled)));
        return new GridBody(
                grid,
                scope,
                templates,
                context,
                prepared,
                slots,
                new ColumnHeadings(columns, slots),
                new GroupCells(control.context(), columns, prepared));
    }
}
