package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.behavior.AjaxBehavior;
import jakarta.faces.component.behavior.ClientBehavior;
import jakarta.faces.component.behavior.ClientBehaviorHolder;
import jakarta.faces.component.search.SearchExpressionContext;
import jakarta.faces.component.search.SearchExpressionHint;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.PartialViewContext;
import jakarta.faces.event.AjaxBehaviorEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.command.Command;
import org.gridwork.faces.view.ViewEvents;

/**
 * The {@code f:ajax} tags that apply to one command. The script sends the whole form and asks for the control; what else
 * to process and to redraw is settled here, where the command's row is known.
 *
 * @param origin the button, or whatever else wrote the command
 */
record Ajax(Occurrence occurrence, UIComponent origin, String command) {
    static final String ANY_COMMAND = "command";

    /** By command, in lower case: its short name, and that of its listener. */
    private static final Map<String, List<String>> NAMES = Map.ofEntries(
            Map.entry("sort", List.of("sort", "sortCommand")),
            Map.entry("page", List.of("page", "pageIndexChanged")),
            Map.entry("pagesize", List.of("page")),
            Map.entry("select", List.of("select", "selectedIndexChanged")),
            Map.entry("selectpage", List.of("select", "selectedIndexChanged")),
            Map.entry("clearselection", List.of("select", "selectedIndexChanged")),
            Map.entry("filter", List.of("filter")),
            Map.entry("clearfilters", List.of("filter")),
            Map.entry("edit", List.of("edit", "editCommand")),
            Map.entry("update", List.of("update", "updateCommand")),
            Map.entry("cancel", List.of("cancel", "cancelCommand")),
            Map.entry("delete", List.of("delete", "deleteCommand")));

    private static final List<String> OF_ANY = List.of(ANY_COMMAND, "itemCommand", "action", "click");

    static final List<String> EVENTS = Stream.concat(
                    OF_ANY.stream().limit(2), NAMES.values().stream().flatMap(List::stream))
            .distinct()
            .sorted()
            .toList();

    /** Refuses another library's behaviour, which a control would silently ignore: for a question, with harm. */
    static void check(TagComponent owner, ClientBehavior behavior) {
        if (!(behavior instanceof AjaxBehavior)) {
            throw owner.settings()
                    .mistake("it takes no " + behavior.getClass().getName()
                            + ". Valid choices: f:ajax, or a button's confirm attribute");
        }
    }

    /** {@code fromAround} is true if the tag is wrapped around its owner, rather than inside it. */
    private record Attached(UIComponent owner, AjaxBehavior behavior, boolean fromAround) {
        /** Faces gives a tag around a control to the buttons in it too. */
        boolean repeats(Attached other) {
            return fromAround
                    && other.fromAround
                    && !owner.equals(other.owner)
                    && List.copyOf(behavior.getRender()).equals(List.copyOf(other.behavior.getRender()))
                    && List.copyOf(behavior.getExecute()).equals(List.copyOf(other.behavior.getExecute()));
        }
    }

    private List<Attached> attached() {
        List<Attached> found = new ArrayList<>();
        for (UIComponent owner : origin instanceof CommandButton
                ? List.of(origin, occurrence.control())
                : List.<UIComponent>of(occurrence.control())) {
            ((ClientBehaviorHolder) owner).getClientBehaviors().forEach((event, behaviors) -> {
                if (OF_ANY.contains(event)
                        || NAMES.getOrDefault(command.toLowerCase(Locale.ROOT), List.of())
                                .contains(event)) {
                    for (int i = 0; i < behaviors.size(); i++) {
                        Attached next = new Attached(
                                owner, (AjaxBehavior) behaviors.get(i), ((TagComponent) owner).hasFromAround(event, i));
                        if (found.stream().noneMatch(next::repeats)) {
                            found.add(next);
                        }
                    }
                }
            });
        }
        return found;
    }

    private List<Attached> enabled() {
        return attached().stream().filter(each -> !each.behavior().isDisabled()).toList();
    }

    private void reportUnused(Attached tag) {
        AjaxBehavior behavior = tag.behavior();
        if (behavior.isImmediateSet() && behavior.isImmediate()) {
            AuthorLog.once(
                    occurrence.context(),
                    (TagComponent) tag.owner(),
                    "its f:ajax is immediate, which has no effect. Write causesValidation=\"false\" on the button");
        }
        if (Stream.of(behavior.getOnevent(), behavior.getOnerror())
                .anyMatch(name -> name != null && !name.matches("\\s*[\\p{L}\\d_$.]*\\s*"))) {
            AuthorLog.once(
                    occurrence.context(),
                    (TagComponent) tag.owner(),
                    "its f:ajax has code in onevent or onerror, which is not run. Write the name of a function");
        }
    }

    /** Writes what only the script can act on. */
    void writeAttributes(Markup out) {
        if (command.equalsIgnoreCase(Command.EXPORT)) {
            out.attribute("data-gw-ajax", "off");
        } else if (!occurrence.control().getClientBehaviors().isEmpty()
                || (origin instanceof CommandButton button
                        && !button.getClientBehaviors().isEmpty())) {
            attached().forEach(this::reportUnused);
            attached().stream()
                    .findFirst()
                    .map(Attached::behavior)
                    .ifPresent(behavior -> out.attribute("data-gw-ajax", behavior.isDisabled() ? "off" : "on")
                            .attribute("data-gw-onevent", Objects.toString(behavior.getOnevent(), ""))
                            .attribute("data-gw-onerror", Objects.toString(behavior.getOnerror(), ""))
                            .attribute("data-gw-delay", Objects.toString(behavior.getDelay(), "")));
        }
    }

    /** Sets what this request processes from now on, and what it redraws. A button must be at its row. */
    void shapeRequest(boolean validates) {
        FacesContext context = occurrence.context();
        PartialViewContext partial = context.getPartialViewContext();
        if (!partial.isAjaxRequest()) {
            return;
        }
        List<Attached> tags = enabled();
        if (!tags.isEmpty()
                && tags.stream().noneMatch(tag -> tag.behavior().getExecute().contains("@all"))) {
            List<String> execute = tags.stream()
                    .flatMap(tag -> resolve(tag.owner(), tag.behavior().getExecute()))
                    .toList();
            partial.getExecuteIds().clear();
            partial.getExecuteIds().add(occurrence.clientId());
            partial.getExecuteIds().addAll(execute);
        }
        for (Attached tag : tags) {
            if (tag.behavior().getRender().contains("@all")) {
                partial.setRenderAll(true);
            }
            List<String> render =
                    resolve(tag.owner(), tag.behavior().getRender()).toList();
            render.forEach(occurrence::redraw);
            if (tag.behavior().isResetValues()) {
                ViewEvents.beforeRendering(context, () -> context.getViewRoot().resetValues(context, render));
            }
        }
        if (tags.isEmpty()) {
            FormRedraw.afterCommand(occurrence, validates);
        }
    }

    private Stream<String> resolve(UIComponent owner, Collection<String> expressions) {
        return expressions.stream()
                .filter(expression -> !Set.of("@this", "@all", "@none", "").contains(expression))
                .map(expression -> owner instanceof DataControl
                        ? occurrence.outsideRows(() -> clientId(owner, expression))
                        : clientId(owner, expression));
    }

    /** A control is a naming container, so an id is also looked for around it. */
    private String clientId(UIComponent owner, String expression) {
        FacesContext context = occurrence.context();
        for (UIComponent from : List.of(owner, occurrence.control().getParent())) {
            String id = context.getApplication()
                    .getSearchExpressionHandler()
                    .resolveClientId(
                            SearchExpressionContext.createSearchExpressionContext(
                                    context, from, EnumSet.of(SearchExpressionHint.IGNORE_NO_RESULT), null),
                            expression);
            if (id != null) {
                return id;
            }
        }
        throw ((TagComponent) owner)
                .settings()
                .mistake("its f:ajax names '" + expression
                        + "'. Valid choices: the id of a component in or around it, or a keyword such as @form");
    }

    /** They run with JavaScript off too, so that a page does the same either way. */
    void runListeners() {
        enabled()
                .forEach(tag -> tag.behavior()
                        .broadcast(new AjaxBehaviorEvent(occurrence.context(), tag.owner(), tag.behavior())));
    }
}
