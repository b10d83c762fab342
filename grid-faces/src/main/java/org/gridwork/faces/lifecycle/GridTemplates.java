package org.gridwork.faces.lifecycle;

import jakarta.faces.component.UIComponent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.TagComponent;
import org.gridwork.faces.columns.ColumnGroup;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.seam.AddsRowTemplate;

/** The templates of a grid and of its shown columns. */
final class GridTemplates {
    private GridTemplates() {}

    static ShownTemplates of(DataGrid grid, ShownColumns columns, List<AddsRowTemplate> adders) {
        if (holdsOnlyBareColumns(grid)) {
            return new ShownTemplates(List.of(), List.of(), List.of(), item -> List.of());
        }
        List<ColumnComponent> tags = columns.shownTags()
                .filter(tag -> tag.getChildCount() + tag.getFacetCount() > 0)
                .toList();
        List<ColumnGroup> groups = columns.shownGroups();
        List<UIComponent> normal = templates(tags, TemplateKind.ITEM);
        List<UIComponent> adding = templates(tags, TemplateKind.EDIT_ITEM);
        List<UIComponent> edited = tags.stream()
                .flatMap(tag -> {
                    List<UIComponent> own = ChildTags.template(tag, TemplateKind.EDIT_ITEM);
                    return (own.isEmpty() ? ChildTags.template(tag, TemplateKind.ITEM) : own).stream();
                })
                .toList();
        List<AddsRowTemplate.RowTemplate> added = new ArrayList<>();
        adders.forEach(adder -> adder.rowTemplate().ifPresent(added::add));
        Set<UIComponent> ofRows = new LinkedHashSet<>(normal);
        ofRows.addAll(edited);
        added.forEach(template -> ofRows.addAll(template.components()));
        return new ShownTemplates(
                joined(
                        ChildTags.template(grid, TemplateKind.TOOLBAR),
                        grid.isShowHeader() ? content(tags, groups, TemplateKind.HEADER) : List.of()),
                !(tags.isEmpty() && groups.isEmpty()) && grid.isShowFooter()
                        ? content(tags, groups, TemplateKind.FOOTER)
                        : List.of(),
                List.copyOf(ofRows),
                item -> {
                    List<UIComponent> shown =
                            item.isNew() ? adding : item.type() == ItemType.EDIT_ITEM ? edited : normal;
                    for (AddsRowTemplate.RowTemplate template : added) {
                        shown = template.isShownWith().test(item) ? joined(shown, template.components()) : shown;
                    }
                    return shown;
                });
    }

    private static boolean holdsOnlyBareColumns(DataGrid grid) {
        for (UIComponent child : grid.getChildren()) {
            if (!(child instanceof ColumnComponent) || child.getChildCount() + child.getFacetCount() > 0) {
                return false;
            }
        }
        return true;
    }

    private static List<UIComponent> joined(List<UIComponent> first, List<UIComponent> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<UIComponent> templates(List<ColumnComponent> tags, TemplateKind kind) {
        return tags.stream()
                .flatMap(tag -> ChildTags.template(tag, kind).stream())
                .toList();
    }

    private static List<UIComponent> content(List<ColumnComponent> tags, List<ColumnGroup> groups, TemplateKind kind) {
        return Stream.<TagComponent>concat(groups.stream().map(ColumnGroup::tag), tags.stream())
                .flatMap(tag -> ChildTags.content(tag, kind).stream())
                .toList();
    }
}
