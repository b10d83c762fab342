package org.gridwork.faces;

import jakarta.faces.component.ActionSource;
import jakarta.faces.component.NamingContainer;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIData;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.component.html.HtmlOutputText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;

/** Questions about a component tree, without iteration. */
final class Trees {
    /** The family of a page's plain markup, in Mojarra and in MyFaces. */
    private static final String LITERAL = "facelets.LiteralText";

    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

    private Trees() {}

    /** Whether the test holds for a component or for one of its descendants. */
    static boolean any(UIComponent component, Predicate<UIComponent> test) {
        if (test.test(component)) {
            return true;
        }
        if (component.getChildCount() + component.getFacetCount() > 0) {
            for (Iterator<UIComponent> kids = component.getFacetsAndChildren(); kids.hasNext(); ) {
                if (any(kids.next(), test)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Hands over a component and all its descendants. */
    static void each(UIComponent component, Consumer<UIComponent> action) {
        any(component, next -> {
            action.accept(next);
            return false;
        });
    }

    /** The facets and children. */
    static Stream<UIComponent> below(UIComponent component) {
        List<UIComponent> all = new ArrayList<>();
        component.getFacetsAndChildren().forEachRemaining(all::add);
        return all.stream();
    }

    static <T> Optional<T> ancestor(UIComponent component, Class<T> type) {
        UIComponent parent = component.getParent();
        while (parent != null && !type.isInstance(parent)) {
            parent = parent.getParent();
        }
        return Optional.ofNullable(type.cast(parent));
    }

    /** Whether a component stands in a template of the control that is for this type of item. */
    @SuppressWarnings("ReferenceEquality")
    static boolean isIn(UIComponent component, DataControl control, Item item) {
        TemplateKind kind = TemplateKind.ITEM;
        UIComponent at = component;
        for (; at != null && at != control; at = at.getParent()) {
            kind = at instanceof TemplateComponent template
                    ? template.kind()
                    : at instanceof DataControl ? TemplateKind.ITEM : kind;
        }
        return at != null
                && component != control
                && (kind.isPerRow()
                        ? item.key() != null
                        : kind.name().equals(item.type().name())
                                || (kind == TemplateKind.TOOLBAR && item.type() == ItemType.HEADER)
                                || (kind == TemplateKind.EMPTY && item.type() == ItemType.FOOTER));
    }

    static boolean isLiteral(UIComponent component) {
        return LITERAL.equals(component.getFamily());
    }

    /** Whether a component is known to ignore a postback. */
    static boolean isOutputOnly(UIComponent component) {
        return isLiteral(component)
                || component.getClass() == HtmlOutputText.class
                || component instanceof TemplateComponent
                || component instanceof StyleComponent;
    }

    /** Whether a child is only the white space or a comment between tags. */
    static boolean isBlank(UIComponent component) {
        return isLiteral(component)
                && COMMENT.matcher(component.toString()).replaceAll("").isBlank();
    }

    /** Whether a component writes a submit button. */
    static boolean isButton(UIComponent component) {
        return component instanceof ActionSource || component instanceof CommandButton;
    }

    /** {@code HtmlForm} is the component of {@code h:form}. */
    private static String standardTag(UIComponent component) {
        String name = component.getClass().getSimpleName();
        boolean standard = component.getClass().getPackageName().equals(HtmlOutputText.class.getPackageName());
        return standard
                ? "h:" + Character.toLowerCase(name.charAt("Html".length())) + name.substring("Html".length() + 1)
                : name;
    }

    /** A child as an error message names it. */
    static String describe(UIComponent component) {
        if (component instanceof TagComponent tag) {
            return tag.tagName();
        }
        return isLiteral(component) ? "the text '" + component.toString().strip() + "'" : standardTag(component);
    }

    /** Whether a component is a {@code ui:repeat}, which has no class in the API. */
    static boolean isRepeat(UIComponent component) {
        return component instanceof NamingContainer && "facelets".equals(component.getFamily());
    }

    /** Whether a component of any library shows its content once for each of some rows. */
    static boolean isIterator(UIComponent component) {
        return component instanceof UIData
                || component instanceof RowIterator
                || isRepeat(component)
                || (component instanceof NamingContainer
                        && !UIComponent.isCompositeComponent(component)
                        && component.getAttributes().get("var") != null);
    }

    /** Whether the author has given a component an id, and it writes an element with that. */
    static boolean hasElement(UIComponent component) {
        return component.getId() != null
                && !component.getId().startsWith(UIViewRoot.UNIQUE_ID_PREFIX)
                && component.getRendererType() != null
                && !(isRepeat(component) || UIComponent.isCompositeComponent(component));
    }

    /** Whether an iterator that is not ours stands between a component and its nearest control. */
    static boolean isInOtherIterator(UIComponent component) {
        UIComponent parent = component.getParent();
        return parent != null
                && !(parent instanceof DataControl)
                && (isRepeat(parent) || parent instanceof UIData || isInOtherIterator(parent));
    }
}
