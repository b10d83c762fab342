package org.gridwork.faces.inputs;

import jakarta.el.ELException;
import jakarta.el.ValueExpression;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UISelectBoolean;
import jakarta.faces.component.UISelectMany;
import jakarta.faces.component.html.HtmlInputFile;
import jakarta.faces.component.html.HtmlInputSecret;
import jakarta.faces.component.html.HtmlInputText;
import jakarta.faces.component.html.HtmlInputTextarea;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.render.Renderer;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.edit.BrowserText;
import org.jspecify.annotations.Nullable;

/** What an input component holds, as the texts that a form sends for it. */
@Internal
public record InputText(FacesContext context, UIInput input) {
    public String id() {
        return input.getClientId(context);
    }

    /** False for a password or a file, which is never kept or shown again. */
    public boolean isText() {
        return !(input instanceof HtmlInputSecret || input instanceof HtmlInputFile);
    }

    /** What the user sent and the model does not have yet; null if there is nothing, or if it is not text. */
    public @Nullable List<String> typed() {
        Object value = input.getSubmittedValue();
        if (!isText()) {
            return null;
        }
        if (value == null) {
            return input.isLocalValueSet() && input.getValueExpression("value") != null
                    ? texts(input.getLocalValue())
                    : null;
        }
        if (value instanceof String[] several) {
            return List.of(several);
        }
        return value instanceof String || value instanceof Boolean ? List.of(value.toString()) : null;
    }

    /**
     * The submitted text as its value would be written. Some components format for themselves, so that what they send
     * never equals {@link #stored}. Null where a converter of the author's is in play, since that may round.
     */
    @SuppressWarnings("unchecked") // Faces declares renderers raw
    public @Nullable List<String> typedAsStored() {
        Renderer<UIComponent> renderer =
                input.getRendererType() == null || input.getConverter() != null || input.getSubmittedValue() == null
                        ? null
                        : context.getRenderKit().getRenderer(input.getFamily(), input.getRendererType());
        try {
            return renderer == null
                    ? null
                    : texts(renderer.getConvertedValue(context, input, input.getSubmittedValue()));
        } catch (ConverterException | ELException unreadable) {
            return null;
        }
    }

    public List<String> stored() {
        return texts(storedValue());
    }

    public @Nullable Object storedValue() {
        ValueExpression bound = input.getValueExpression("value");
        return bound == null ? input.getValue() : bound.getValue(context.getELContext());
    }

    /** What a browser sends for a text field that shows this, if nobody touches it. */
    public String asSent(String shown) {
        if (input instanceof HtmlInputTextarea) {
            return BrowserText.ofTextArea(shown);
        }
        return input instanceof HtmlInputText ? BrowserText.ofInput(shown, this::htmlAttribute) : shown;
    }

    private String htmlAttribute(String name) {
        Map<String, Object> passed = input.getPassThroughAttributes(false);
        Object value = passed != null && passed.containsKey(name)
                ? passed.get(name)
                : input.getAttributes().get(name);
        return Objects.toString(
                value instanceof ValueExpression expression ? expression.getValue(context.getELContext()) : value, "");
    }

    public void submit(List<String> texts) {
        input.setSubmittedValue(input instanceof UISelectMany ? texts.toArray(String[]::new) : String.join("", texts));
    }

    /** Makes the input show the model again. */
    public void clear() {
        if (input.getSubmittedValue() != null) {
            input.setSubmittedValue(null);
        } else if (input.getValueExpression("value") != null) {
            input.setValue(null);
            input.setLocalValueSet(false);
        }
    }

    /** One text for comparing. An empty field and a clear checkbox both stand for no value. */
    public String joined(List<String> texts) {
        return texts.stream()
                .filter(text -> !text.isEmpty() && !(input instanceof UISelectBoolean && text.equals("false")))
                .map(text -> text.replace("\r\n", "\n"))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    List<String> texts(@Nullable Object value) {
        Stream<?> values = Stream.ofNullable(value);
        if (input instanceof UISelectMany && value != null) {
            values = value instanceof Collection<?> several
                    ? several.stream()
                    : IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i));
        }
        return values.filter(Objects::nonNull).map(this::text).toList();
    }

    @SuppressWarnings("unchecked") // Faces declares converters raw
    public String text(Object value) {
        Converter<Object> converter = input.getConverter() != null || value instanceof String
                ? input.getConverter()
                : context.getApplication().createConverter(value.getClass());
        return Objects.toString(converter == null ? value : converter.getAsString(context, input, value), "");
    }

    /** Hands over the rendered inputs in and below some components, each while its iterators are at its row. */
    public static void each(FacesContext context, List<UIComponent> parts, Consumer<InputText> action) {
        VisitContext visit = VisitContext.createVisitContext(context, null, EnumSet.of(VisitHint.SKIP_UNRENDERED));
        parts.forEach(part -> part.visitTree(visit, (same, component) -> {
            if (component instanceof UIInput input && !WholeBeanTags.is(input)) {
                action.accept(new InputText(context, input));
            }
            return VisitResult.ACCEPT;
        }));
    }
}
