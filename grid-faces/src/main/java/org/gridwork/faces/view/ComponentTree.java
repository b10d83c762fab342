package org.gridwork.faces.view;

import jakarta.faces.component.NamingContainer;
import jakarta.faces.component.UIColumn;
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
import org.gridwork.core.Internal;

/** Questions about a component tree, without iteration. */
@Internal
public final class ComponentTree {
    /** The family of a page's plain markup, in Mojarra and in MyFaces. */
    private static final String LITERAL = "facelets.LiteralText";

    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

    private ComponentTree() {}

    /** Whether the test holds for a component or for one of its descendants. */
    public static boolean any(UIComponent component, Predicate<UIComponent> test) {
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
    public static void each(UIComponent component, Consumer<UIComponent> action) {
        any(component, next -> {
            action.accept(next);
            return false;
        });
    }

    /** The facets and children. */
    public static Stream<UIComponent> below(UIComponent component) {
        List<UIComponent> all = new ArrayList<>();
        component.getFacetsAndChildren().forEachRemaining(all::add);
        return all.stream();
    }

    public static <T> Optional<T> ancestor(UIComponent component, Class<T> type) {
        UIComponent parent = component.getParent();
        while (parent != null && !type.isInstance(parent)) {
            parent = parent.getParent();
        }
        return Optional.ofNullable(type.cast(parent));
    }

    public static boolean isLiteral(UIComponent component) {
        return LITERAL.equals(component.getFamily());
    }

    /** Whether a child is only the white space or a comment between tags. */
    public static boolean isBlank(UIComponent component) {
        return isLiteral(component)
                && COMMENT.matcher(component.toString()).replaceAll("").isBlank();
    }

    /** {@code HtmlForm} is the component of {@code h:form}. */
    private static String standardTag(UIComponent component) {
        if (component.getClass() == UIColumn.class) {
            return "h:column"; // as Mojarra 2.3 builds it
        }
        String name = component.getClass().getSimpleName();
        boolean standard = component.getClass().getPackageName().equals(HtmlOutputText.class.getPackageName());
        return standard
                ? "h:" + Character.toLowerCase(name.charAt("Html".length())) + name.substring("Html".length() + 1)
                : name;
    }

    /** A component of another library as an error message names it. */
    public static String describe(UIComponent component) {

        return isLiteral(component) ? "the text '" + component.toString().strip() + "'" : standardTag(component);
    }

    /** Whether a component is a {@code ui:repeat}, which has no class in the API. */
    public static boolean isRepeat(UIComponent component) {
        return component instanceof NamingContainer && "facelets".equals(component.getFamily());
    }

    /** Whether a component of any library shows its content once for each of some rows. */
    public static boolean isIterator(UIComponent component) {
        return component instanceof UIData
                || isRepeat(component)
                || (component instanceof NamingContainer
                        && !UIComponent.isCompositeComponent(component)
                        && component.getAttributes().get("var") != null);
    }

    /** Whether the author has given a component an id, and it writes an element with that. */
    public static boolean hasElement(UIComponent component) {
        return component.getId() != null
                && !component.getId().startsWith(UIViewRoot.UNIQUE_ID_PREFIX)
                && component.getRendererType() != null
                && !(isRepeat(component) || UIComponent.isCompositeComponent(component));
    }
}
