package org.gridwork.faces.ajax;

import static java.util.Objects.requireNonNullElseGet;

import jakarta.el.ELException;
import jakarta.el.ValueExpression;
import jakarta.faces.FacesException;
import jakarta.faces.component.UICommand;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UIMessage;
import jakarta.faces.component.UIMessages;
import jakarta.faces.component.ValueHolder;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.field.Field;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.TableControl;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.inputs.SelectOptions;
import org.gridwork.faces.inputs.WholeBeanTags;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a form that can be redrawn without another library's widgets around them, each with a hash of what it shows.
 * A part is an input, a message, or an output or a container that has an id.
 */
final class FormParts {
    /** The hash of a part whose changes cannot be seen without rendering it. */
    static final int UNKNOWN = 0;

    /** The attributes of a component that have simple values. It holds only text, so it pins no class loader. */
    private static final ClassValue<List<String>> ATTRIBUTES = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Stream.concat(
                            Stream.of("style", "styleClass", "title", "label"),
                            Arrays.stream(type.getMethods())
                                    .filter(method -> method.getName().matches("set\\p{Lu}.*")
                                            && method.getParameterCount() == 1
                                            && (Field.isSimple(method.getParameterTypes()[0])
                                                    || method.getName().equals("setItemValue")))
                                    .map(method -> Character.toLowerCase(
                                                    method.getName().charAt(3))
                                            + method.getName().substring(4)))
                    .distinct()
                    .sorted()
                    .toList();
        }
    };

    private final FacesContext context;
    private final DataControl control;
    private final Map<String, Integer> hashes = new LinkedHashMap<>();
    private final Map<String, Integer> typed = new HashMap<>();
    private final List<UIComponent> beyondReach = new ArrayList<>();

    FormParts(FacesContext context, UIForm form, DataControl control) {
        this.context = context;
        this.control = control;
        ComponentTree.below(form).forEach(this::find);
    }

    /** By client id. */
    Map<String, Integer> hashes() {
        return hashes;
    }

    /** For each part, a hash of the text in its inputs. */
    Map<String, Integer> typed() {
        return typed;
    }

    /** The outputs and messages that have no id, and no container with one. */
    List<UIComponent> beyondReach() {
        return beyondReach;
    }

    static boolean isMessage(UIComponent component) {
        return component instanceof UIMessage || component instanceof UIMessages;
    }

    private void find(UIComponent component) {
        if (component.equals(control) || !component.isRendered() || WholeBeanTags.is(component)) {
            return;
        }
        boolean widget = Widgets.is(context, component);
        boolean leaf = component instanceof ValueHolder
                || component instanceof UICommand
                || isMessage(component)
                || (widget && isDisplay(component));
        if (leaf
                ? widget || component instanceof UIInput || ComponentTree.hasElement(component)
                : isContainerPart(component)) {
            add(component);
        } else if (leaf || ComponentTree.isLiteral(component) || ComponentTree.isIterator(component)) {
            if (isMessage(component) || component.getValueExpression("value") != null || isComputedText(component)) {
                beyondReach.add(component);
            }
        } else if (!String.valueOf(component.getAttributes().get("dynamic")).equals("true")
                || ComponentTree.any(component, control::equals)) {
            ComponentTree.below(component).forEach(this::find);
        }
    }

    /** A widget that shows only its attributes, such as a badge or a progress bar. */
    private static boolean isDisplay(UIComponent widget) {
        return ComponentTree.hasElement(widget)
                && ComponentTree.below(widget).findAny().isEmpty()
                && !ComponentTree.isIterator(widget);
    }

    /** Another control keeps its state on the server, whatever it holds. */
    private boolean isContainerPart(UIComponent component) {
        return component instanceof TableControl
                || (ComponentTree.hasElement(component) && !Widgets.areIn(context, component, control));
    }

    private static boolean isComputedText(UIComponent component) {
        return ComponentTree.isLiteral(component) && component.toString().contains("#{");
    }

    private void add(UIComponent part) {
        String id = part.getClientId(context);
        List<@Nullable Object> shown = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        try {
            hashes.put(id, describe(part, shown, texts) ? shown.toString().hashCode() | 1 : UNKNOWN);
        } catch (FacesException | ELException notNow) {
            hashes.put(id, UNKNOWN); // if it still fails when it is rendered, that is reported there
        }
        typed.put(id, texts.hashCode());
    }

    /** Answers false if what a component shows cannot be told. */
    @SuppressWarnings("unchecked") // Faces declares converters raw
    private boolean describe(UIComponent component, List<@Nullable Object> shown, List<String> texts) {
        if (component.equals(control) || !component.isRendered()) {
            return true;
        } else if (isMessage(component) || isComputedText(component) || ComponentTree.isIterator(component)) {
            return false;
        }
        shown.add(component.getId());
        Stream.concat(
                        ATTRIBUTES.get(component.getClass()).stream().map(component::getValueExpression),
                        Stream.ofNullable(component.getPassThroughAttributes(false))
                                .flatMap(all -> all.values().stream()))
                .forEach(setting -> {
                    if (setting instanceof ValueExpression bound) {
                        shown.add(bound.getValue(context.getELContext()));
                    }
                });
        if (component instanceof UIInput input) {
            InputText text = new InputText(context, input);
            shown.add(input.isValid());
            if (text.isText()) {
                texts.add(text.joined(requireNonNullElseGet(text.typed(), text::stored)));
            }
            if (SelectOptions.areOf(input)) {
                SelectOptions.of(text)
                        .items()
                        .forEach(item -> shown.add(Arrays.asList(
                                item.getValue() == null || item.getValue() instanceof String
                                        ? item.getValue()
                                        : text.text(item.getValue()),
                                item.getLabel(),
                                item.isDisabled())));
                return true;
            }
        } else if (component.getValueExpression("value") != null || component instanceof ValueHolder) {
            Object value = component.getAttributes().get("value");
            shown.add(
                    value != null && component instanceof ValueHolder output && output.getConverter() != null
                            ? output.getConverter().getAsString(context, component, value)
                            : value);
        }
        return ComponentTree.below(component).allMatch(child -> describe(child, shown, texts));
    }
}
