package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIMessage;
import jakarta.faces.component.UIMessages;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.FacesListener;
import jakarta.faces.event.PhaseId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridwork.faces.view.ComponentTree;
import org.gridwork.faces.view.ViewEvents;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a command has changed in its form. That redraws the form; or where that would close another library's dialog
 * or reset its widgets, the {@linkplain FormParts parts} that have changed.
 */
final class FormRedraw extends FacesEvent {
    private static final long serialVersionUID = 1L;

    /** Before a form's client id, the view's attribute for the hashes of what the browser has. The digit is their version. */
    private static final String RECORD = "org.gridwork.form1:";

    private final transient Occurrence occurrence;
    private final transient UIForm form;
    private final String formId;

    /** Null if the whole form can be redrawn. */
    private final transient @Nullable FormParts before;

    private transient Map<String, Integer> typed = Map.of();

    private FormRedraw(Occurrence occurrence, UIForm form) {
        super(occurrence.control());
        this.occurrence = occurrence;
        this.form = form;
        formId = form.getClientId(occurrence.context());
        before = Widgets.areIn(occurrence.context(), form, occurrence.control()) ? parts() : null;
        setPhaseId(PhaseId.APPLY_REQUEST_VALUES);
    }

    private FormParts parts() {
        return new FormParts(occurrence.context(), form, occurrence.control());
    }

    /** A command that saves the form may change any of it, and one that has left a message would seem to have done nothing. */
    static void afterCommand(Occurrence occurrence, boolean savesForm) {
        FacesContext context = occurrence.context();
        String own = occurrence.clientId() + UINamingContainer.getSeparatorChar(context);
        ComponentTree.ancestor(occurrence.control(), UIForm.class)
                .ifPresent(form -> occurrence.outsideRows(() -> {
                    FormRedraw redraw = new FormRedraw(occurrence, form);
                    if (redraw.before != null) {
                        redraw.queue();
                    }
                    ViewEvents.beforeRendering(context, () -> {
                        List<@Nullable String> withMessages = new ArrayList<>();
                        context.getClientIdsWithMessages().forEachRemaining(withMessages::add);
                        withMessages.removeIf(id -> id != null && id.startsWith(own));
                        if (savesForm || !withMessages.isEmpty()) {
                            redraw.run(withMessages);
                        }
                    });
                    return true;
                }));
    }

    /** As an event it comes before the command, when all inputs have their text. */
    void noteTypedText() {
        typed = parts().typed();
    }

    /** Notes what a whole page shows. A bean that lives for one request will not know that any more. */
    static void record(FacesContext context, DataControl control) {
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
        FacesContext context = occurrence.context();
        if (before == null) {
            occurrence.redraw(formId);
        } else {
            context.getViewRoot()
                    .invokeOnComponent(
                            context, formId, (same, found) -> redrawChanged(requireNonNull(before), withMessages));
        }
    }

    private void redrawChanged(FormParts old, List<@Nullable String> withMessages) {
        FacesContext context = occurrence.context();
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
                occurrence.redraw(id);
            }
        });
        if (!now.beyondReach().isEmpty()
                || !now.hashes().keySet().equals(old.hashes().keySet())) {
            AuthorLog.once(
                    context,
                    occurrence.control(),
                    "its form holds another library's widgets, so a command redraws only the parts that have an id."
                            + " Put text, messages, and whatever comes or goes with 'rendered' into an h:panelGroup with an id,"
                            + " and name that library's tables in the render of an f:ajax");
        }
        for (String id : withMessages) {
            if (now.beyondReach().stream().anyMatch(part -> shows(context, part, id))) {
                context.getMessageList(id).forEach(message -> occurrence.alertText(message.getSummary()));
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

    /** What to redraw for a control that has no element: its form, or among widgets, the nearest plain container with an id. */
    static String around(FacesContext context, DataControl control) {
        UIForm form = ComponentTree.ancestor(control, UIForm.class).orElse(null);
        if (form != null && Widgets.areIn(context, form, control)) {
            for (UIComponent at = control.getParent(); !at.equals(form); at = at.getParent()) {
                boolean plain = ComponentTree.hasElement(at) && !Widgets.areIn(context, at, control);
                if (plain || Widgets.isOutputPanel(at)) {
                    return at.getClientId(context);
                }
            }
            AuthorLog.once(
                    context,
                    control,
                    "it has no element, so each command redraws its form, and resets the other library's widgets there. Put it into an h:panelGroup with an id");
        }
        return form == null ? "" : form.getClientId(context);
    }

    @Override
    public boolean isAppropriateListener(FacesListener listener) {
        return false;
    }

    @Override
    public void processListener(FacesListener listener) {
        throw new IllegalStateException("It has no listeners");
    }
}
