package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.setting.SettingException;
import org.gridwork.core.style.Styles;
import org.gridwork.faces.inputs.SelectItemTags;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/** Sorts the children of a control or a column into templates and styles, and refuses those that do not belong. */
final class Children {
    /** The styles of a column. */
    static final Set<ItemType> CELL_STYLES =
            Collections.unmodifiableSet(EnumSet.complementOf(EnumSet.of(ItemType.SEPARATOR, ItemType.PAGER)));

    private Children() {}

    /** The tag that a child was declared in. */
    static UIComponent ownerOf(UIComponent child) {
        return child.getParent() instanceof ContentUIRepeat content ? content.getParent() : child.getParent();
    }

    /** What a child tag gives for a setting such as {@code itemTemplate} or {@code itemStyle}; null if there is none. */
    static @Nullable Object setting(TagComponent owner, String name) {
        if (name.endsWith("Style")) {
            return named(owner, name)
                    .filter(TagComponent::isRendered)
                    .reduce((first, last) -> last)
                    .map(TagComponent::settings)
                    .orElse(null);
        }
        return name.endsWith("Template")
                ? TemplateKind.named(name)
                        .map(kind -> template(owner, kind))
                        .filter(content -> !content.isEmpty())
                        .map(Markup::template)
                        .orElse(null)
                : null;
    }

    private static Stream<TagComponent> named(TagComponent owner, String localName) {
        List<TagComponent> found = new ArrayList<>();
        for (UIComponent child : owner.getChildren()) {
            if ((child instanceof TemplateComponent || child instanceof StyleComponent)
                    && ((TagComponent) child).localName().equals(localName)) {
                found.add((TagComponent) child);
            }
        }
        return found.stream();
    }

    private static boolean isPart(UIComponent child) {
        return child instanceof TemplateComponent
                || child instanceof StyleComponent
                || child instanceof ColumnComponent
                || (SelectItemTags.isOne(child) && ownerOf(child) instanceof BoundColumnComponent);
    }

    /** A template's tags; or for the item template, the bare children if it has none. Empty if there is neither. */
    static List<UIComponent> template(TagComponent owner, TemplateKind kind) {
        List<UIComponent> tags =
                named(owner, kind.settingName()).map(UIComponent.class::cast).toList();
        return tags.isEmpty() && kind == TemplateKind.ITEM ? bare(owner) : tags;
    }

    /** White space between bare children is kept, since it parts words; on its own it is no content. */
    private static List<UIComponent> bare(UIComponent owner) {
        List<UIComponent> bare =
                owner.getChildren().stream().filter(child -> !isPart(child)).toList();
        return bare.stream().allMatch(ComponentTree::isBlank) ? List.of() : bare;
    }

    /** Allows these templates and styles, columns in a grid, and bare children in place of an item template. */
    static void check(TagComponent owner, Set<TemplateKind> templates, Set<ItemType> styles) {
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
        boolean takesBare = templates.contains(TemplateKind.ITEM);
        boolean bareAllowed = takesBare
                && named(owner, TemplateKind.ITEM.settingName()).findAny().isEmpty();
        Supplier<String> choices = () -> "Valid children: "
                + (owner instanceof DataGrid
                        ? "g:boundColumn, g:buttonColumn, g:editCommandColumn, g:hyperLinkColumn, g:templateColumn, "
                        : "")
                + names.stream().map(name -> "g:" + name).collect(Collectors.joining(", "))
                + (owner instanceof BoundColumnComponent ? ", f:selectItem, f:selectItems" : "")
                + (takesBare ? ", or other content in place of g:itemTemplate" : "");
        if (owner.getFacetCount() > 0) {
            throw owner.settings().mistake("it takes no f:facet. " + choices.get());
        }
        for (UIComponent child : owner.getChildren()) {
            boolean allowed = child instanceof ColumnComponent
                    ? owner instanceof DataGrid
                    : isPart(child)
                            ? (SelectItemTags.isOne(child) || names.contains(((TagComponent) child).localName()))
                            : (bareAllowed || ComponentTree.isBlank(child));
            if (!allowed) {
                throw owner.settings().mistake(describe(child) + " cannot stand in it. " + choices.get());
            }
        }
    }

    static SettingException misplaced(TagComponent child, String parents) {
        return child.settings()
                .mistake("it cannot stand in " + describe(ownerOf(child)) + ". Valid parents: " + parents);
    }

    /** A child as an error message names it. */
    static String describe(UIComponent component) {
        return component instanceof TagComponent tag ? tag.tagName() : ComponentTree.describe(component);
    }
}
