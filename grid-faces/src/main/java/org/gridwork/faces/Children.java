package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridwork.core.setting.SettingException;

/** Sorts the children of a control or a column into templates, and refuses those that do not belong. */
final class Children {
    private Children() {}

    /** A template's tags; or for the item template, the bare children if it has none. Empty if there is neither. */
    static List<UIComponent> template(UIComponent owner, TemplateKind kind) {
        List<UIComponent> tags = owner.getChildren().stream()
                .filter(child -> child instanceof TemplateComponent template && template.kind() == kind)
                .toList();
        return tags.isEmpty() && kind == TemplateKind.ITEM ? bare(owner) : tags;
    }

    /** White space between bare children is kept, since it parts words; on its own it is no content. */
    private static List<UIComponent> bare(UIComponent owner) {
        List<UIComponent> bare = owner.getChildren().stream()
                .filter(child -> !(child instanceof TemplateComponent))
                .toList();
        return bare.stream().allMatch(Trees::isBlank) ? List.of() : bare;
    }

    /** Allows these kinds of template, and bare children in place of an item template. */
    static void checkTemplates(TagComponent owner, Set<TemplateKind> kinds) {
        boolean bareAllowed =
                template(owner, TemplateKind.ITEM).stream().noneMatch(TemplateComponent.class::isInstance);
        check(
                owner,
                child -> child instanceof TemplateComponent template
                        ? kinds.contains(template.kind())
                        : bareAllowed && !(child instanceof ColumnComponent),
                kinds.stream().map(TemplateKind::tagName).collect(Collectors.joining(", "))
                        + ", or other content in place of g:itemTemplate");
    }

    static void check(TagComponent owner, Predicate<UIComponent> allowed, String choices) {
        if (owner.getFacetCount() > 0) {
            throw owner.settings().mistake("it takes no f:facet. Valid children: " + choices);
        }
        for (UIComponent child : owner.getChildren()) {
            if (!allowed.test(child) && !Trees.isBlank(child)) {
                throw owner.settings()
                        .mistake(Trees.describe(child) + " cannot stand in it. Valid children: " + choices);
            }
        }
    }

    static SettingException misplaced(TagComponent child, String parents) {
        return child.settings()
                .mistake("it cannot stand in " + Trees.describe(child.getParent()) + ". Valid parents: " + parents);
    }
}
