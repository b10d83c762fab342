package org.gridwork.faces;

import static java.util.Objects.requireNonNullElse;

import jakarta.el.ELContext;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.component.html.HtmlOutputText;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PreRenderComponentEvent;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cell's template that shows one property of the row and nothing else: <code>#{row.name}</code>, or a bare {@code
 * h:outputText} of that with a converter. It is written without a search for the variable and without a renderer. The
 * property still goes through the application's EL resolvers.
 */
record PlainText(String property, @Nullable HtmlOutputText output) {
    private static final List<String> ATTRIBUTES = List.of("style", "styleClass", "title", "dir", "lang", "role");

    /** Null if the template is anything more. */
    static @Nullable PlainText of(FacesContext context, List<UIComponent> template, String var) {
        List<UIComponent> content = template.size() == 1
                        && template.get(0) instanceof TemplateComponent tag
                        && tag.getValueExpression("rendered") == null
                        && tag.isRendered()
                ? tag.getChildren()
                : template;
        UIComponent only = content.size() == 1
                        && Trees.ancestor(content.get(0), TagComponent.class)
                                .map(owner -> owner instanceof TemplateComponent ? owner.getParent() : owner)
                                .filter(ColumnComponent.class::isInstance)
                                .isPresent()
                ? content.get(0)
                : null;
        HtmlOutputText output = only instanceof HtmlOutputText text && isBare(context, text) ? text : null;
        String expression = output != null
                ? output.getValueExpression("value").getExpressionString()
                : only != null && Trees.isLiteral(only) ? only.toString().strip() : "";
        String start = "#{" + var + ".";
        String property = expression.startsWith(start) && expression.endsWith("}")
                ? expression.substring(start.length(), expression.length() - 1)
                : "";
        return !property.isEmpty() && property.chars().allMatch(Character::isJavaIdentifierPart)
                ? new PlainText(property, output)
                : null;
    }

    /** Whether the implementation's own renderer would write just its text. */
    private static boolean isBare(FacesContext context, HtmlOutputText text) {
        return text.getClass() == HtmlOutputText.class
                && text.getConverter() != null
                && text.getValueExpression("value") != null
                && String.valueOf(text.getId()).startsWith(UIViewRoot.UNIQUE_ID_PREFIX)
                && text.getChildCount() == 0
                && text.getPassThroughAttributes(false) == null
                && Stream.concat(ATTRIBUTES.stream(), Stream.of("escape", "rendered", "converter"))
                        .allMatch(name -> text.getValueExpression(name) == null)
                && ATTRIBUTES.stream().allMatch(name -> text.getAttributes().get(name) == null)
                && text.isEscape()
                && text.isRendered()
                && requireNonNullElse(text.getListenersForEventClass(PreRenderComponentEvent.class), List.of())
                        .isEmpty()
                && context.getRenderKit()
                        .getRenderer(text.getFamily(), text.getRendererType())
                        .getClass()
                        .getName()
                        .matches("(com\\.sun\\.faces|org\\.apache\\.myfaces)\\..*");
    }

    @SuppressWarnings("unchecked") // Faces declares converters raw
    String read(FacesContext context, Object row) {
        ELContext el = context.getELContext();
        el.setPropertyResolved(false);
        Object value = el.getELResolver().getValue(el, row, property);
        if (value == null) {
            return "";
        }
        return output != null
                ? Objects.toString(output.getConverter().getAsString(context, output, value), "")
                : value instanceof String text ? text : el.convertToType(value, String.class);
    }
}
