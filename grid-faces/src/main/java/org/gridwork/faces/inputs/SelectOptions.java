package org.gridwork.faces.inputs;

import jakarta.el.ELException;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UISelectMany;
import jakarta.faces.component.UISelectOne;
import jakarta.faces.component.html.HtmlSelectOneMenu;
import jakarta.faces.model.SelectItem;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/** The options of a menu, list or group of buttons, which Faces has no public way to list. */
@Internal
public record SelectOptions(InputText input, List<SelectItem> items) {
    public static boolean areOf(UIInput input) {
        return input instanceof UISelectOne || input instanceof UISelectMany;
    }

    public static SelectOptions of(InputText input) {
        return new SelectOptions(input, SelectItemTags.in(input.context(), input.input()));
    }

    /**
     * What a browser sends for stored values, some of which may be no option, or a disabled one. For no value at all, a menu's
     * first option is what the user sees and means, so that is not counted as the browser's doing.
     */
    public List<String> sentFor(@Nullable Object stored) {
        Map<String, Object> attributes = input.input().getAttributes();
        List<?> values = input.input() instanceof UISelectMany
                ? SelectItemTags.elements(stored).toList()
                : Stream.ofNullable(stored).filter(value -> !value.equals("")).toList();
        if (items.isEmpty() || SelectItemTags.isTrue(attributes.get("editable"))) {
            return input.texts(stored);
        }
        if (input.input() instanceof HtmlSelectOneMenu
                && !values.isEmpty()
                && items.stream().noneMatch(item -> standsFor(item, values.get(0)))) {
            return items.stream()
                    .filter(item -> !item.isDisabled()
                            && !(item.isNoSelectionOption()
                                    && SelectItemTags.isTrue(attributes.get("hideNoSelectionOption"))))
                    .limit(1)
                    .map(this::textOf)
                    .toList();
        }
        return values.stream()
                .filter(value -> items.stream().anyMatch(item -> !item.isDisabled() && standsFor(item, value)))
                .map(input::text)
                .toList();
    }

    private String textOf(SelectItem item) {
        return item.getValue() == null || item.getValue() instanceof String
                ? Objects.toString(item.getValue(), "")
                : input.text(item.getValue());
    }

    private boolean standsFor(SelectItem item, Object value) {
        try {
            return value.equals(item.getValue())
                    || textOf(item).equals(input.text(value))
                    || (item.getValue() != null
                            && value.equals(
                                    input.context().getELContext().convertToType(item.getValue(), value.getClass())));
        } catch (ELException otherType) {
            return false;
        }
    }

    /** For an empty choice Mojarra would show the model's, and MyFaces the first option. So the input is given that choice as its value. */
    public static void keepEmptyChoice(InputText input) {
        List<String> typed = areOf(input.input()) && input.input().getSubmittedValue() != null ? input.typed() : null;
        if (typed != null && input.joined(typed).isEmpty()) {
            input.input()
                    .setValue(
                            input.input() instanceof UISelectOne
                                            && of(input).items().stream().anyMatch(item -> "".equals(item.getValue()))
                                    ? ""
                                    : null);
            if (input.input() instanceof UISelectOne) {
                input.input().setSubmittedValue(null);
            }
        }
    }
}
