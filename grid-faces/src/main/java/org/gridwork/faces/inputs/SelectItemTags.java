package org.gridwork.faces.inputs;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UISelectItem;
import jakarta.faces.component.UISelectItems;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
import jakarta.faces.model.SelectItemGroup;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/** Reads the {@code f:selectItem} and {@code f:selectItems} in a component, which Faces has no public way to list. */
@Internal
public final class SelectItemTags {
    private SelectItemTags() {}

    public static boolean isOne(UIComponent child) {
        return child instanceof UISelectItem || child instanceof UISelectItems;
    }

    /** The items in their order, those of groups included. */
    static List<SelectItem> in(FacesContext context, UIComponent parent) {
        return grouped(context, parent).stream().map(Grouped::item).toList();
    }

    /** An item with the label of its group, if it has one, and whether that group can be chosen from. */
    public record Grouped(SelectItem item, String group, boolean enabled) {}

    public static List<Grouped> grouped(FacesContext context, UIComponent parent) {
        List<Grouped> items = new ArrayList<>();
        for (UIComponent child : parent.getChildren()) {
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
                itemsOf(many)
                        .forEach(each ->
                                add(each instanceof SelectItem item ? item : itemFor(context, many, each), items));
            }
        }
        return items;
    }

    /** A map's keys are the labels of its values. */
    private static Stream<?> itemsOf(UISelectItems tag) {
        Object value = tag.getValue();
        return value instanceof Map<?, ?> map
                ? map.entrySet().stream()
                        .map(entry -> entry.getValue() instanceof SelectItem item
                                ? item
                                : new SelectItem(entry.getValue(), Objects.toString(entry.getKey(), null)))
                : elements(value);
    }

    private static void add(SelectItem item, List<Grouped> items) {
        add(new Grouped(item, "", !item.isDisabled()), items);
    }

    private static void add(Grouped entry, List<Grouped> items) {
        if (entry.item() instanceof SelectItemGroup group) {
            for (SelectItem each : group.getSelectItems()) {
                add(
                        new Grouped(
                                each, Objects.toString(group.getLabel(), ""), entry.enabled() && !each.isDisabled()),
                        items);
            }
        } else {
            items.add(entry);
        }
    }

    static Stream<?> elements(@Nullable Object value) {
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

    static boolean isTrue(@Nullable Object flag) {
        return String.valueOf(flag).equals("true");
    }
}
