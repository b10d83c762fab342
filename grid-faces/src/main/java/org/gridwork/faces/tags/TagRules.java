package org.gridwork.faces.tags;

import jakarta.faces.component.UIComponent;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.BoundColumnComponent;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.ColumnGroupComponent;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.Repeater;
import org.gridwork.faces.TagComponent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.inputs.SelectItemTags;
import org.gridwork.faces.view.ComponentTree;

/** Refuses children and attributes that do not belong where they stand. */
@Internal
public final class TagRules {
    /** The styles of a column. */
    private static final Set<ItemType> CELL_STYLES =
            Collections.unmodifiableSet(EnumSet.complementOf(EnumSet.of(ItemType.SEPARATOR, ItemType.PAGER)));

    private TagRules() {}

    /** Refuses what a kind of column has no use for, and a {@code dataValue} that could not be meant. */
    public static void checkColumn(ColumnComponent tag) {
        checkChildren(
                tag,
                tag instanceof ColumnComponent.Templates
                        ? EnumSet.of(
                                TemplateKind.HEADER, TemplateKind.ITEM, TemplateKind.EDIT_ITEM, TemplateKind.FOOTER)
                        : Set.of(),
                CELL_STYLES);
        Settings settings = Tags.settings(tag);
        if (Tags.hasOwnSetting(tag, Tags.DATA_VALUE) && Tags.takesDataValue(tag)) {
            throw settings.mistake(
                    Tags.DATA_VALUE,
                    "'" + settings.text(Tags.DATA_VALUE)
                            + "' is text. Valid choices: an expression over the row, as in #{p.price * p.quantity}");
        } else if (Tags.isComputed(tag)
                && (Tags.hasOwnSetting(tag, "dataField") || tag.getValueExpression("dataField") != null)) {
            throw settings.mistake(Tags.DATA_VALUE, "the column has a dataField too. Valid choices: one of the two");
        }
    }

    /** Checks the groups in a grid or a group, whether or not any of their columns is shown. */
    public static void checkGroups(TagComponent owner) {
        for (UIComponent child : owner.getChildren()) {
            if (child instanceof ColumnGroupComponent group) {
                checkChildren(group, EnumSet.of(TemplateKind.HEADER, TemplateKind.FOOTER), Set.of());
                checkGroups(group);
            }
        }
    }

    /** Allows these templates and styles, columns in a grid, and bare children in place of an item template. */
    public static void checkChildren(TagComponent owner, Set<TemplateKind> templates, Set<ItemType> styles) {
        if (owner.getFacetCount() == 0
                && (owner.getChildCount() == 0
                        || (owner instanceof DataGrid
                                && owner.getChildren().stream().allMatch(ColumnComponent.class::isInstance)))) {
            return;
        }
        List<String> names = Stream.concat(
                        templates.stream().map(TemplateKind::settingName),
                        styles.stream().map(Styles::settingName))
                .toList();
        boolean takesColumns = owner instanceof DataGrid || owner instanceof ColumnGroupComponent;
        boolean takesBare = templates.contains(TemplateKind.ITEM);
        boolean bareAllowed = takesBare
                && ChildTags.named(owner, TemplateKind.ITEM.settingName()).isEmpty();
        Supplier<String> choices = () -> "Valid children: "
                + (takesColumns
                        ? "g:boundColumn, g:buttonColumn, g:editCommandColumn, g:hyperLinkColumn, g:templateColumn, g:columnGroup, "
                        : "")
                + names.stream().map(name -> "g:" + name).collect(Collectors.joining(", "))
                + (owner instanceof BoundColumnComponent ? ", f:selectItem, f:selectItems" : "")
                + (takesBare ? ", or other content in place of g:itemTemplate" : "");
        checkFacets(owner);
        for (UIComponent child : owner.getChildren()) {
            boolean allowed = ChildTags.isOfColumns(child)
                    ? takesColumns
                    : ChildTags.isPart(child)
                            ? (SelectItemTags.isOne(child) || names.contains(Tags.localName((TagComponent) child)))
                            : (bareAllowed || ComponentTree.isBlank(child));
            if (!allowed) {
                throw Tags.settings(owner).mistake(ChildTags.describe(child) + " cannot stand in it. " + choices.get());
            }
        }
    }

    private static void checkFacets(TagComponent owner) {
        List<String> taken = Facets.of(owner);
        for (String name : owner.getFacetCount() == 0
                ? Set.<String>of()
                : owner.getFacets().keySet()) {
            if (!taken.contains(name)) {
                throw Tags.settings(owner)
                        .mistake("it takes no f:facet '" + name + "'. Valid choices: " + String.join(", ", taken)
                                + (owner instanceof Repeater ? ", or g:headerTemplate and g:footerTemplate" : ""));
            }
            // A list's facets stand around it, and its templates inside.
            String template = name.equals(ChildTags.EMPTY_FACET)
                    ? TemplateKind.EMPTY.settingName()
                    : ChildTags.isOfColumns(owner) ? name + "Template" : "";
            if (!ChildTags.named(owner, template).isEmpty()) {
                throw Tags.settings(owner)
                        .mistake("it has both the facet '" + name + "' and a g:" + template
                                + ". Valid choices: one of the two");
            }
        }
    }
}
