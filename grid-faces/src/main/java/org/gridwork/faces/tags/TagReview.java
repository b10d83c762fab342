package org.gridwork.faces.tags;

import static java.util.Objects.requireNonNullElse;

import jakarta.faces.component.UIParameter;
import jakarta.faces.component.UISelectItems;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PostValidateEvent;
import jakarta.faces.event.PreRenderComponentEvent;
import jakarta.faces.event.PreValidateEvent;
import jakarta.faces.view.AttachedObjectHandler;
import jakarta.faces.view.BehaviorHolderAttachedObjectHandler;
import jakarta.faces.view.facelets.ComponentHandler;
import jakarta.faces.view.facelets.ConverterHandler;
import jakarta.faces.view.facelets.FaceletHandler;
import jakarta.faces.view.facelets.Tag;
import jakarta.faces.view.facelets.TagAttribute;
import jakarta.faces.view.facelets.TagException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.BoundColumnComponent;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.ColumnComponent;
import org.gridwork.faces.ColumnGroupComponent;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.DataGrid;
import org.gridwork.faces.StyleComponent;
import org.gridwork.faces.TagComponent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.TemplateComponent;
import org.gridwork.faces.expressions.Expressions;
import org.gridwork.faces.view.ComponentTree;

/** Goes through what an author has put on or in a tag, and names what has no effect there, with what to write instead. */
record TagReview(FacesContext context, Tag tag, TagComponent component, List<FaceletHandler> body) {
    private static final String VARIABLES = TagReview.class.getName();

    /** The attributes of a column that are read for each row. */
    private static final Set<String> FOR_EACH_ROW = Set.of(
            "style",
            "styleClass",
            "text",
            "commandName",
            "confirm",
            "navigateUrl",
            "target",
            "editText",
            "updateText",
            "cancelText",
            "buttonType",
            "causesValidation",
            "action",
            "converter",
            "requiredMessage",
            "validatorMessage",
            "converterMessage",
            Tags.DATA_VALUE);

    /** How the attributes of a control are named that ask something of each row. */
    private static final Pattern ASKS_OF_ROW = Pattern.compile("row\\p{Lu}\\w+able");

    /** The row variables of the controls whose tags are being applied, the innermost first. */
    @SuppressWarnings("unchecked")
    static Deque<String> variables(FacesContext context) {
        return (Deque<String>) context.getAttributes().computeIfAbsent(VARIABLES, name -> new ArrayDeque<>());
    }

    /** Facelets' own words for a converter or listener in the wrong place do not say where it belongs. */
    RuntimeException explain(TagException failure) {
        return body.stream()
                        .anyMatch(child -> child instanceof AttachedObjectHandler
                                && String.valueOf(failure.getMessage()).startsWith(child.toString())
                                && String.valueOf(failure.getMessage())
                                        .matches("(?s).*([Pp]arent|attach|[Ee]nclosing).*"))
                ? Tags.settings(component)
                        .mistake("it cannot take " + failure.getMessage()
                                + " Valid choices: converters and validators in a g:boundColumn or an input;"
                                + " action listeners in a button or a g:buttonColumn; f:ajax in a control or a button")
                : failure;
    }

    /** Called with the tag's children in place, and its control's variable still among {@link #variables}. */
    void log() {
        boolean style = component instanceof StyleComponent;
        if (!Tags.hasElement(component)
                && (component.getPassThroughAttributes(false) != null
                        || Arrays.stream(tag.getAttributes().getAll())
                                .anyMatch(each -> each.getNamespace().endsWith("passthrough")))) {
            say(
                    "it writes no element of its own, so pass-through attributes are left out. Put them on a grid, a list or an element in a template");
        }
        if (component.getFacetCount() > 0 && !(component instanceof DataControl || ChildTags.isOfColumns(component))) {
            say("its f:facet is not shown. Put the content into a template, or directly into a button");
        }
        if (style && !component.getChildren().stream().allMatch(ComponentTree::isBlank)) {
            say("its children are not shown. Put them into a template");
        } else if (!(component instanceof CommandButton)
                && component.getChildren().stream().anyMatch(UIParameter.class::isInstance)) {
            say("its f:param is not sent. Put it into a g:button, an h:link or an h:commandButton");
        }
        if (style
                && Stream.of(PreRenderComponentEvent.class, PreValidateEvent.class, PostValidateEvent.class)
                        .anyMatch(event -> !requireNonNullElse(component.getListenersForEventClass(event), List.of())
                                .isEmpty())) {
            say("it raises no such f:event. Put that into the control");
        }
        if (!Tags.hasElement(component)
                && body.stream()
                        .anyMatch(child -> child.getClass().getSimpleName().startsWith("AutoUpdate"))) {
            say(
                    "it writes no element of its own, so p:autoUpdate cannot redraw it. Put that into a grid, a list, or a p:outputPanel");
        }
        if ((component instanceof DataGrid || component instanceof ColumnGroupComponent)
                && wrapsCommandColumnInAjax()) {
            say(
                    "an f:ajax around a column does not reach that column's own buttons. Put it directly into the grid, or into a g:button in a template");
        }
        if (component instanceof BoundColumnComponent && hasConverterOfRow()) {
            say(
                    "the attributes of its converter tag are read once for all rows, so the row is null there. Use a converter that reads the row, or a dataValue");
        }
        if (component instanceof BoundColumnComponent && hasSelectItemsOfRow()) {
            say(
                    "its select items are read once for all rows, so the row is null there. Put an h:selectOneMenu into a g:templateColumn");
        }
        if (!(component instanceof CommandButton || component instanceof TemplateComponent || style)) {
            Arrays.stream(tag.getAttributes().getAll())
                    .filter(attribute -> attribute.getNamespace().isEmpty() && !attribute.isLiteral())
                    .forEach(this::logUseOfRow);
        }
    }

    private boolean hasConverterOfRow() {
        return body.stream()
                .filter(ConverterHandler.class::isInstance)
                .flatMap(handler -> Arrays.stream(
                        ((ConverterHandler) handler).getTag().getAttributes().getAll()))
                .anyMatch(attribute -> usesRow(attribute.getValue()));
    }

    private boolean hasSelectItemsOfRow() {
        return component.getChildren().stream()
                .map(child -> child.getValueExpression(child instanceof UISelectItems ? "value" : "itemValue"))
                .anyMatch(value -> value != null && usesRow(value.getExpressionString()));
    }

    /** Where an outer control has the same variable, its row may be meant. */
    private boolean usesRow(String text) {
        String var = requireNonNullElse(variables(context).peek(), "");
        return !var.isEmpty() && Collections.frequency(variables(context), var) == 1 && Expressions.uses(text, var);
    }

    /** Facelets hides what a tag wraps. But such an f:ajax has not attached itself here, and such a column is no direct child. */
    private boolean wrapsCommandColumnInAjax() {
        long attached = component.getClientBehaviors().values().stream()
                .mapToLong(List::size)
                .sum();
        return body.stream()
                                .filter(BehaviorHolderAttachedObjectHandler.class::isInstance)
                                .count()
                        > attached
                && component.getChildren().stream()
                        .anyMatch(child -> (child instanceof ColumnComponent.Buttons
                                        || child instanceof ColumnComponent.EditCommands)
                                && !isDirectlyInside((TagComponent) child));
    }

    private boolean isDirectlyInside(TagComponent child) {
        return body.stream()
                .anyMatch(handler -> handler instanceof ComponentHandler direct
                        && direct.getTag().getLocation().toString().equals(Tags.location(child)));
    }

    private void logUseOfRow(TagAttribute attribute) {
        String name = attribute.getLocalName();
        String var = requireNonNullElse(variables(context).peek(), "");

        if (var.isEmpty()
                || Tags.isCustomColumn(component)
                || name.endsWith("Listener")
                || ASKS_OF_ROW.matcher(name).matches()
                || (component instanceof ColumnComponent && FOR_EACH_ROW.contains(name))
                || Collections.frequency(variables(context), var) > 1
                || name.equals("value")) {
            return;
        }
        boolean takesPath = name.equals("sortExpression")
                ? component instanceof ColumnComponent
                : name.equals("dataKeyField")
                        || (name.equals("dataField") && component instanceof BoundColumnComponent);
        if (!(takesPath
                        && attribute
                                .getValue()
                                .matches("#\\{\\s*" + Pattern.quote(var) + "(\\.\\w+|\\['\\w+']|\\[[\\w.]+])+\\s*}"))
                && Expressions.uses(attribute.getValue(), var)) {
            say("its " + name + " is read once for all rows, so '" + var
                    + "' is null there. Write the name of a field, or use the row in a template or a style tag");
        }
    }

    private void say(String advice) {
        AuthorLog.once(context, component, advice);
    }
}
