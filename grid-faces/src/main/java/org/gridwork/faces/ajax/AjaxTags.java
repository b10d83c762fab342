package org.gridwork.faces.ajax;

import static org.gridwork.faces.commands.CommandKind.Trait.DOWNLOADS;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.behavior.AjaxBehavior;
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
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.TagComponent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.commands.CommandKinds;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.view.Responses;
import org.gridwork.faces.view.UserMessages;
import org.gridwork.faces.view.ViewEvents;

/**
 * The {@code f:ajax} tags that apply to a command. The script sends the whole form and asks for the control; what else to process
 * and to redraw is settled here, where the command's row is known. A command's origin is its button, or whatever else wrote it.
 */
@Internal
public final class AjaxTags {
    private static final List<String> OF_ANY = List.of("command", "itemCommand", "action", "click");

    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final CommandKinds kinds;

    public AjaxTags(PlacedControl control, RowScope scope, UserMessages messages, CommandKinds kinds) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.kinds = kinds;
    }

    /** The events that a control's {@code f:ajax} can name. */
    public static List<String> eventNames(CommandKinds kinds) {
        return Stream.concat(OF_ANY.stream().limit(2), kinds.ajaxEvents())
                .distinct()
                .sorted()
                .toList();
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

    private List<Attached> attached(UIComponent origin, String command) {
        List<Attached> found = new ArrayList<>();
        for (UIComponent owner : origin instanceof CommandButton
                ? List.of(origin, control.component())
                : List.<UIComponent>of(control.component())) {
            ((ClientBehaviorHolder) owner).getClientBehaviors().forEach((event, behaviors) -> {
                if (OF_ANY.contains(event) || kinds.of(command).ajaxEvents().contains(event)) {
                    for (int i = 0; i < behaviors.size(); i++) {
                        Attached next = new Attached(
                                owner,
                                (AjaxBehavior) behaviors.get(i),
                                Tags.hasBehaviorFromAround((TagComponent) owner, event, i));
                        if (found.stream().noneMatch(next::repeats)) {
                            found.add(next);
                        }
                    }
                }
            });
        }
        return found;
    }

    private List<Attached> enabled(UIComponent origin, String command) {
        return attached(origin, command).stream()
                .filter(each -> !each.behavior().isDisabled())
                .toList();
    }

    private void reportUnused(Attached tag) {
        AjaxBehavior behavior = tag.behavior();
        if (behavior.isImmediateSet() && behavior.isImmediate()) {
            AuthorLog.once(
                    control.context(),
                    (TagComponent) tag.owner(),
                    "its f:ajax is immediate, which has no effect. Write causesValidation=\"false\" on the button");
        }
        if (Stream.of(behavior.getOnevent(), behavior.getOnerror())
                .anyMatch(name -> name != null && !name.matches("\\s*[\\p{L}\\d_$.]*\\s*"))) {
            AuthorLog.once(
                    control.context(),
                    (TagComponent) tag.owner(),
                    "its f:ajax has code in onevent or onerror, which is not run. Write the name of a function");
        }
    }

    /** Gives a command's element what only the script can act on. */
    public void writeAttributes(UIComponent origin, String command, BiConsumer<String, String> attribute) {
        if (kinds.of(command).has(DOWNLOADS)) {
            attribute.accept("data-gw-ajax", "off");
        } else if (!control.component().getClientBehaviors().isEmpty()
                || (origin instanceof CommandButton button
                        && !button.getClientBehaviors().isEmpty())) {
            List<Attached> tags = attached(origin, command);
            tags.forEach(this::reportUnused);
            tags.stream().findFirst().map(Attached::behavior).ifPresent(behavior -> {
                attribute.accept("data-gw-ajax", behavior.isDisabled() ? "off" : "on");
                attribute.accept("data-gw-onevent", Objects.toString(behavior.getOnevent(), ""));
                attribute.accept("data-gw-onerror", Objects.toString(behavior.getOnerror(), ""));
                attribute.accept("data-gw-delay", Objects.toString(behavior.getDelay(), ""));
            });
        }
    }

    /** Sets what this request processes from now on, and what it redraws. A button must be at its row. */
    public void shapeRequest(UIComponent origin, String command, boolean validates) {
        FacesContext context = control.context();
        PartialViewContext partial = context.getPartialViewContext();
        if (!partial.isAjaxRequest()) {
            return;
        }
        List<Attached> tags = enabled(origin, command);
        if (!tags.isEmpty()
                && tags.stream().noneMatch(tag -> tag.behavior().getExecute().contains("@all"))) {
            List<String> execute = tags.stream()
                    .flatMap(tag -> resolve(tag.owner(), tag.behavior().getExecute()))
                    .toList();
            partial.getExecuteIds().clear();
            partial.getExecuteIds().add(control.clientId());
            partial.getExecuteIds().addAll(execute);
        }
        for (Attached tag : tags) {
            if (tag.behavior().getRender().contains("@all")) {
                partial.setRenderAll(true);
            }
            List<String> render =
                    resolve(tag.owner(), tag.behavior().getRender()).toList();
            render.forEach(id -> Responses.redraw(context, id));
            if (tag.behavior().isResetValues()) {
                ViewEvents.beforeRendering(context, () -> context.getViewRoot().resetValues(context, render));
            }
        }
        if (tags.isEmpty()) {
            FormRedraw.afterCommand(control, scope, messages, validates);
        }
    }

    private Stream<String> resolve(UIComponent owner, Collection<String> expressions) {
        return expressions.stream()
                .filter(expression -> !Set.of("@this", "@all", "@none", "").contains(expression))
                .map(expression -> owner instanceof DataControl
                        ? scope.outside(() -> clientId(owner, expression))
                        : clientId(owner, expression));
    }

    /** A control is a naming container, so an id is also looked for around it. */
    private String clientId(UIComponent owner, String expression) {
        FacesContext context = control.context();
        for (UIComponent from : List.of(owner, control.component().getParent())) {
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
        throw Tags.settings((TagComponent) owner)
                .mistake("its f:ajax names '" + expression
                        + "'. Valid choices: the id of a component in or around it, or a keyword such as @form");
    }

    /** They run with JavaScript off too, so that a page does the same either way. */
    public void runListeners(UIComponent origin, String command) {
        enabled(origin, command)
                .forEach(tag -> tag.behavior()
                        .broadcast(new AjaxBehaviorEvent(control.context(), tag.owner(), tag.behavior())));
    }
}
