package org.gridwork.faces;

import jakarta.el.ELException;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UISelectItem;
import jakarta.faces.component.UISelectItems;
import jakarta.faces.component.UISelectMany;
import jakarta.faces.component.UISelectOne;
import jakarta.faces.component.html.HtmlSelectOneMenu;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
import jakarta.faces.model.SelectItemGroup;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The options of a menu, list or group of buttons, which Faces has no public way to list. */
record SelectOptions(InputText input, List<SelectItem> items) {
    static boolean areOf(UIInput input) {
        return input instanceof UISelectOne || input instanceof UISelectMany;
    }

    static SelectOptions of(InputText input) {
        List<SelectItem> items = new ArrayList<>();
        for (UIComponent child : input.input().getChildren()) {
            if (child instanceof UISelectItem one && one.isRendered()) {
                add(
                        one.getValue() instanceof SelectItem item
                                ? item
                                : new SelectItem(
                                        one.getItemValue(),
                                        one.getItemLabel(),
                                        "",
                                        one.isItemDisabled(),
                                        true,
                                        one.isNoSelectionOption()),
                        items);
            } else if (child instanceof UISelectItems many && many.isRendered()) {
                elements(many.getValue())
                        .forEach(each -> add(
                                each instanceof SelectItem item ? item : itemFor(input.context(), many, each), items));
            }
        }
        return new SelectOptions(input, items);
    }

    private static void add(SelectItem item, List<SelectItem> items) {
        if (item instanceof SelectItemGroup group) {
            Arrays.stream(group.getSelectItems()).forEach(each -> add(each, items));
        } else {
            items.add(item);
        }
    }

    private static Stream<?> elements(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.values().stream();
        } else if (value instanceof Iterable<?> several) {
            return StreamSupport.stream(several.spliterator(), false);
        }
        return value != null && value.getClass().isArray()
                ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i))
                : Stream.ofNullable(value);
    }

    private static SelectItem itemFor(FacesContext context, UISelectItems tag, @Nullable Object element) {
        Map<String, @Nullable Object> request = context.getExternalContext().getRequestMap();
        Map<String, Object> attributes = tag.getAttributes();
        String var = Objects.toString(attributes.get("var"), "");
        Object shadowed = var.isEmpty() || element == null ? null : request.put(var, element);
        try {
            return new SelectItem(
                    attributes.get("itemValue") == null ? element : attributes.get("itemValue"),
                    Objects.toString(attributes.get("itemLabel"), null),
                    "",
                    isTrue(attributes.get("itemDisabled")),
                    true,
                    isTrue(attributes.get("noSelectionOption")));
        } finally {
            if (shadowed != null) {
                request.put(var, shadowed);
            } else if (element != null) {
                request.remove(var);
            }
        }
    }

    private static boolean isTrue(@Nullable Object flag) {
        return String.valueOf(flag).equals("true");
    }

    /**
     * What a browser sends for stored values, some of which may be no option, or a disabled one. For no value at all, a menu's
     * first option is what the user sees and means, so that is not counted as the browser's doing.
     */
    List<String> sentFor(@Nullable Object stored) {
        Map<String, Object> attributes = input.input().getAttributes();
        List<?> values = input.input() instanceof UISelectMany
                ? elements(stored).toList()
                : Stream.ofNullable(stored).filter(value -> !value.equals("")).toList();
        if (items.isEmpty() || isTrue(attributes.get("editable"))) {
            return input.texts(stored);
        }
        if (input.input() instanceof HtmlSelectOneMenu
                && !values.isEmpty()
                && items.stream().noneMatch(item -> standsFor(item, values.get(0)))) {
            return items.stream()
                    .filter(item -> !item.isDisabled()
                            && !(item.isNoSelectionOption() && isTrue(attributes.get("hideNoSelectionOption"))))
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
    static void keepEmptyChoice(InputText input) {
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
