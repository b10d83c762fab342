package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.html.HtmlOutputText;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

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

    static <T> Optional<T> ancestor(UIComponent component, Class<T> type) {
        UIComponent parent = component.getParent();
        while (parent != null && !type.isInstance(parent)) {
            parent = parent.getParent();
        }
        return Optional.ofNullable(type.cast(parent));
    }

    static boolean isLiteral(UIComponent component) {
        return LITERAL.equals(component.getFamily());
    }

    /** Whether a component is known to ignore a postback. */
    static boolean isOutputOnly(UIComponent component) {
        return isLiteral(component)
                || component.getClass() == HtmlOutputText.class
                || component instanceof TemplateComponent;
    }

    /** Whether a child is only the white space or a comment between tags. */
    static boolean isBlank(UIComponent component) {
        return isLiteral(component)
                && COMMENT.matcher(component.toString()).replaceAll("").isBlank();
    }

    /** A child as an error message names it. */
    static String describe(UIComponent component) {
        if (component instanceof TagComponent tag) {
            return tag.tagName();
        }
        return isLiteral(component)
                ? "the text '" + component.toString().strip() + "'"
                : component.getClass().getSimpleName();
    }
}
