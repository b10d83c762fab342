package org.gridwork.faces.ajax;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIMessage;
import jakarta.faces.component.UIMessages;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridwork.core.Internal;
import org.gridwork.faces.AuthorLog;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.view.ComponentTree;
import org.gridwork.faces.view.QueuedWork;
import org.gridwork.faces.view.Responses;
import org.gridwork.faces.view.UserMessages;
import org.gridwork.faces.view.ViewEvents;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a command has changed in its form. That redraws the form; or where that would close another library's dialog
 * or reset its widgets, the {@linkplain FormParts parts} that have changed.
 */
@Internal
public final class FormRedraw {
    /** Before a form's client id, the view's attribute for the hashes of what the browser has. The digit is their version. */
    private static final String RECORD = "org.gridwork.form1:";

    private final PlacedControl control;
    private final UserMessages messages;
    private final UIForm form;
    private final String formId;

    /** Null if the whole form can be redrawn. */
    private final @Nullable FormParts before;

    private Map<String, Integer> typed = Map.of();

    private FormRedraw(PlacedControl control, UserMessages messages, UIForm form) {
        this.control = control;
        this.messages = messages;
        this.form = form;
        formId = form.getClientId(control.context());
        before = Widgets.areIn(control.context(), form, control.component()) ? parts() : null;
    }

    private FormParts parts() {
        return new FormParts(control.context(), form, control.component());
    }

    /** A command that saves the form may change any of it, and one that has left a message would seem to have done nothing. */
    static void afterCommand(PlacedControl control, RowScope scope, UserMessages messages, boolean savesForm) {
        FacesContext context = control.context();
        String own = control.prefix();
        ComponentTree.ancestor(control.component(), UIForm.class)
                .ifPresent(form -> scope.runOutside(() -> {
                    FormRedraw redraw = new FormRedraw(control, messages, form);
                    if (redraw.before != null) {
                        // As an event it comes before the command, when all inputs have their text.
                        new QueuedWork(
                                        control.component(),
                                        PhaseId.APPLY_REQUEST_VALUES,
                                        () -> redraw.typed = redraw.parts().typed())
                                .queue();
                    }
                    ViewEvents.beforeRendering(context, () -> {
                        List<@Nullable String> withMessages = new ArrayList<>();
                        context.getClientIdsWithMessages().forEachRemaining(withMessages::add);
                        withMessages.removeIf(id -> id != null && id.startsWith(own));
                        if (savesForm || !withMessages.isEmpty()) {
                            redraw.run(withMessages);
                        }
                    });
                }));
    }

    /** Notes what a whole page shows. A bean that lives for one request will not know that any more. */
    public static void record(FacesContext context, DataControl control) {
        ComponentTree.ancestor(control, UIForm.class)
                .filter(form -> !context.getPartialViewContext().isAjaxRequest()
                        && !context.getViewRoot().isTransient())
                .filter(form -> context.getAttributes().put(RECORD + form.getClientId(context), true) == null
                        && Widgets.areIn(context, form, control))
                .ifPresent(form -> context.getViewRoot()
                        .getAttributes()
                        .put(RECORD + form.getClientId(context), new FormParts(context, form, control).hashes()));
    }

    private void run(List<@Nullable String> withMessages) {
        FacesContext context = control.context();
        if (before == null) {
            Responses.redraw(context, formId);
        } else {
            context.getViewRoot()
                    .invokeOnComponent(
                            context, formId, (same, found) -> redrawChanged(requireNonNull(before), withMessages));
        }
    }

    private void redrawChanged(FormParts old, List<@Nullable String> withMessages) {
        FacesContext context = control.context();
        FormParts now = parts();
        Map<?, ?> recorded =
                context.getViewRoot().getAttributes().put(RECORD + formId, now.hashes()) instanceof Map<?, ?> map
                        ? map
                        : Map.of();
        now.hashes().forEach((id, hash) -> {
            boolean changed = hash == FormParts.UNKNOWN
                    || !hash.equals(old.hashes().get(id))
                    || (recorded.containsKey(id) && !hash.equals(recorded.get(id)))
                    || !Objects.equals(now.typed().get(id), typed.get(id));
            // A part that was not rendered before has no element to replace.
            if (changed && (old.hashes().containsKey(id) || recorded.containsKey(id))) {
                Responses.redraw(context, id);
            }
        });
        if (!now.beyondReach().isEmpty()
                || !now.hashes().keySet().equals(old.hashes().keySet())) {
            AuthorLog.once(
                    context,
                    control.component(),
                    "its form holds another library's widgets, so a command redraws only the parts that have an id."
                            + " Put text, messages, and whatever comes or goes with 'rendered' into an h:panelGroup with an id,"
                            + " and name that library's tables in the render of an f:ajax");
        }
        for (String id : withMessages) {
            if (now.beyondReach().stream().anyMatch(part -> shows(context, part, id))) {
                context.getMessageList(id).forEach(message -> messages.alertText(message.getSummary()));
            }
        }
    }

    /** Whether a component would show the messages for a client id. One that cannot be redrawn leaves them to the control. */
    private static boolean shows(FacesContext context, UIComponent component, @Nullable String id) {
        String target = component instanceof UIMessage one
                ? one.getFor()
                : component instanceof UIMessages all ? all.getFor() : null;
        UIComponent input = target == null ? null : component.findComponent(target);
        return input != null
                ? input.getClientId(context).equals(id)
                : component instanceof UIMessages all && (id == null || !all.isGlobalOnly());
    }
}
