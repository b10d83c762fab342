package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.setting.SettingException;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.html.ComponentTemplate;
import org.gridwork.faces.html.ComponentText;
import org.gridwork.faces.inputs.SelectItemTags;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/**
 * Finds the templates and styles among the children of a control or a column.
 *
 * @hidden
 */
@Internal
public final class ChildTags {
    /** The facet that stands for the empty template. */
    public static final String EMPTY_FACET = "emptyMessage";

    private ChildTags() {}

    /** The tag that a child was declared in. */
    static UIComponent ownerOf(UIComponent child) {
        return child.getParent() instanceof ContentUIRepeat content ? content.getParent() : child.getParent();
    }

    /** What a child tag gives for a setting such as {@code itemTemplate} or {@code itemStyle}; null if there is none. */
    static @Nullable Object setting(TagComponent owner, String name) {
        if (name.endsWith("Style")) {
            Settings last = null;
            for (TagComponent style : named(owner, name)) {
                last = style.isRendered() ? style.settings() : last;
            }
            return last;
        }
        return name.endsWith("Template")
                ? TemplateKind.named(name)
                        .map(kind -> template(owner, kind))
                        .filter(content -> !content.isEmpty())
                        .map(ComponentTemplate::new)
                        .orElse(null)
                : null;
    }

    public static List<TagComponent> named(TagComponent owner, String localName) {
        List<TagComponent> found = new ArrayList<>();
        for (UIComponent child : owner.getChildren()) {
            if ((child instanceof TemplateComponent || child instanceof StyleComponent)
                    && ((TagComponent) child).localName().equals(localName)) {
                found.add((TagComponent) child);
            }
        }
        return found;
    }

    /** The column tags of a grid or a group, with those in its groups. */
    public static List<ColumnComponent> columns(UIComponent owner) {
        List<UIComponent> children = owner.getChildren();
        List<ColumnComponent> tags = new ArrayList<>(children.size());
        for (int i = 0; i < children.size(); i++) {
            UIComponent child = children.get(i);
            if (child instanceof ColumnComponent tag) {
                tags.add(tag);
            } else if (child instanceof ColumnGroupComponent) {
                tags.addAll(columns(child));
            }
        }
        return tags;
    }

    /** The groups around a column's tag, the outermost first. */
    public static List<ColumnGroupComponent> groupsAround(UIComponent tag) {
        if (!(tag.getParent() instanceof ColumnGroupComponent group)) {
            return List.of();
        }
        return Stream.concat(groupsAround(group).stream(), Stream.of(group)).toList();
    }

    /** Whether it is a column or a group of them. */
    public static boolean isOfColumns(UIComponent component) {
        return component instanceof ColumnComponent || component instanceof ColumnGroupComponent;
    }

    /** The text that templates or facets show. */
    public static String textOf(FacesContext context, List<UIComponent> content) {
        return content.stream()
                .flatMap(part -> part instanceof TemplateComponent ? part.getChildren().stream() : Stream.of(part))
                .map(part -> ComponentText.of(context, part))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The components in a column's or a group's header or footer: its facet, or else its templates. */
    public static List<UIComponent> content(TagComponent owner, TemplateKind kind) {
        UIComponent facet =
                owner.getFacetCount() == 0 ? null : owner.getFacet(kind.name().toLowerCase(Locale.ROOT));
        return facet != null ? List.of(facet) : template(owner, kind);
    }

    /** Whether a child is a tag that its owner reads, rather than content. */
    public static boolean isPart(UIComponent child) {
        return child instanceof TemplateComponent
                || child instanceof StyleComponent
                || isOfColumns(child)
                || (SelectItemTags.isOne(child) && ownerOf(child) instanceof BoundColumnComponent);
    }

    /** A template's tags; or if it has none, the item template's bare children and the empty one's facet. Empty if there is neither. */
    public static List<UIComponent> template(TagComponent owner, TemplateKind kind) {
        List<UIComponent> tags = List.copyOf(named(owner, kind.settingName()));
        if (tags.isEmpty() && kind == TemplateKind.EMPTY && owner.getFacetCount() > 0) {
            return Stream.ofNullable(owner.getFacet(EMPTY_FACET)).toList();
        }
        return tags.isEmpty() && kind == TemplateKind.ITEM ? bare(owner) : tags;
    }

    /** White space between bare children is kept, since it parts words; on its own it is no content. */
    private static List<UIComponent> bare(UIComponent owner) {
        List<UIComponent> bare =
                owner.getChildren().stream().filter(child -> !isPart(child)).toList();
        return bare.stream().allMatch(ComponentTree::isBlank) ? List.of() : bare;
    }

    static SettingException misplaced(TagComponent child, String parents) {
        return child.settings()
                .mistake("it cannot stand in " + describe(ownerOf(child)) + ". Valid parents: " + parents);
    }

    /** A child as an error message names it. */
    public static String describe(UIComponent component) {
        return component instanceof TagComponent tag ? tag.tagName() : ComponentTree.describe(component);
    }

    /** The kind of template that a component is, as a tag or as a facet; empty if it is neither. */
    static Optional<TemplateKind> kindOf(UIComponent component) {
        if (component instanceof TemplateComponent template) {
            return Optional.of(Tags.kind(template));
        }
        return ownerOf(component) instanceof TagComponent owner && owner.getFacetCount() > 0
                ? owner.getFacets().entrySet().stream()
                        .filter(facet -> facet.getValue().equals(component))
                        .findFirst()
                        .map(facet -> facet.getKey().equals("footer")
                                        || facet.getKey().equals(EMPTY_FACET)
                                ? TemplateKind.FOOTER
                                : TemplateKind.HEADER)
                : Optional.empty();
    }
}
