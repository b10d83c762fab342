package org.gridwork.faces.tags;

import jakarta.el.ELContext;
import jakarta.el.ValueExpression;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.component.html.HtmlOutputText;
import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.TagComponent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.TemplateComponent;
import org.gridwork.faces.view.ComponentTree;
import org.gridwork.faces.view.ViewEvents;
import org.jspecify.annotations.Nullable;

/**
 * A cell's template that shows one property of the row and nothing else: <code>#{row.name}</code>, or a bare {@code
 * h:outputText} of that with a converter. It is written without a search for the variable and without a renderer. The
 * property still goes through the application's EL resolvers.
 */
@Internal
public record PlainText(String property, @Nullable HtmlOutputText output) {
    static final Pattern PROPERTY =
            Pattern.compile("#\\{(\\p{javaJavaIdentifierPart}+)\\.(\\p{javaJavaIdentifierPart}+)}");

    private static final List<String> ATTRIBUTES = List.of("style", "styleClass", "title", "dir", "lang", "role");

    /** Null if the template is anything more. */
    @SuppressWarnings("ReferenceEquality")
    public static @Nullable PlainText of(FacesContext context, List<UIComponent> template, String var, Object row) {
        List<UIComponent> content = template.size() == 1
                        && template.get(0) instanceof TemplateComponent tag
                        && tag.getValueExpression("rendered") == null
                        && tag.isRendered()
                        && !ViewEvents.hearsPreRender(tag)
                ? tag.getChildren()
                : template;
        TagComponent owner = content.size() == 1 && content.get(0).getParent() instanceof TagComponent tag ? tag : null;
        UIComponent only = owner != null
                        && (owner instanceof ColumnComponent || owner.getParent() instanceof ColumnComponent)
                        && var.equals(Tags.unmappedName(owner))
                ? content.get(0)
                : null;
        HtmlOutputText output = only instanceof HtmlOutputText text && isBare(context, text) ? text : null;
        Matcher expression = PROPERTY.matcher(
                only == null || (output == null && !ComponentTree.isLiteral(only)) ? "" : textOf(only));
        ELContext el = context.getELContext();
        // A bean of the same name would win over the variable.
        return expression.matches() && el.getELResolver().getValue(el, null, var) == row
                ? new PlainText(expression.group(2), output)
                : null;
    }

    static String textOf(UIComponent content) {
        ValueExpression value = content instanceof HtmlOutputText ? content.getValueExpression("value") : null;
        return value != null
                ? value.getExpressionString()
                : ComponentTree.isLiteral(content) ? content.toString().strip() : "";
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
                && !ViewEvents.hearsPreRender(text)
                && context.getRenderKit()
                        .getRenderer(text.getFamily(), text.getRendererType())
                        .getClass()
                        .getName()
                        .matches("(com\\.sun\\.faces|org\\.apache\\.myfaces)\\..*");
    }

    /** Null where only Faces knows the answer: for a property that nothing resolves, and for a null that meets a converter. */
    @SuppressWarnings("unchecked") // Faces declares converters raw
    public @Nullable String read(FacesContext context, Object row) {
        ELContext el = context.getELContext();
        el.setPropertyResolved(false);
        Object value = el.getELResolver().getValue(el, row, property);
        if (!el.isPropertyResolved()) {
            return null;
        } else if (output == null) {
            return Objects.toString(el.convertToType(value, String.class), "");
        }
        Object given = el.convertToType(value, Object.class);
        return given == null ? null : Objects.toString(output.getConverter().getAsString(context, output, given), "");
    }
}
