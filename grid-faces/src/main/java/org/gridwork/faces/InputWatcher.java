package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UIMessage;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PreRenderComponentEvent;
import jakarta.faces.event.SystemEvent;
import jakarta.faces.event.SystemEventListener;
import java.util.List;
import java.util.Objects;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.inputs.SelectOptions;
import org.gridwork.faces.inputs.WholeBeanTags;
import org.gridwork.faces.markup.FieldNotes;
import org.gridwork.faces.view.ComponentTree;

/**
 * Meets each input of a control's templates just before it is rendered. Only then is one inside a {@code ui:repeat} at
 * its row, with nothing left to reset it.
 */
final class InputWatcher implements SystemEventListener {
    private InputWatcher() {}

    /** Watches the view for the rest of this request. */
    static void watch(FacesContext context) {
        UIViewRoot root = context.getViewRoot();
        if (!root.equals(context.getAttributes().put(InputWatcher.class.getName(), root))) {
            root.subscribeToViewEvent(PreRenderComponentEvent.class, new InputWatcher());
        }
    }

    @Override
    public boolean isListenerForSource(Object source) {
        return source instanceof UIInput input && !WholeBeanTags.is(input);
    }

    @Override
    public void processEvent(SystemEvent event) {
        FacesContext context = event.getFacesContext();
        InputText input = new InputText(context, (UIInput) event.getSource());
        boolean nearest = true;
        boolean changed = false;
        for (UIComponent at = input.input(); at != null; at = at.getParent()) {
            if (at instanceof DataControl control) {
                Occurrence occurrence = control.occurrence(context);
                Item item = control.current();
                if (nearest) {
                    changed = occurrence.touches().rendering(input, item != null && item.type() == ItemType.EDIT_ITEM);
                    nearest = false;
                }

                if (changed && item != null && item.type() == ItemType.EDIT_ITEM) {
                    occurrence.editing().showingChange();
                }
                occurrence.drafts().handBack(input);
                if (item != null && item.key() != null) {
                    SelectOptions.keepEmptyChoice(input);
                }
                if (occurrence.rendered() != null && occurrence.editing().isRefused(item)) {
                    writeNotes(occurrence, input);
                }
            }
        }
    }

    /** For an input component. An {@code h:message} of the author's keeps the errors to itself. */
    private static void writeNotes(Occurrence occurrence, InputText input) {
        boolean hasMessage = ComponentTree.any(
                occurrence.control(),
                component -> component instanceof UIMessage message
                        && Objects.equals(message.getFor(), input.input().getId()));
        Touches touches = Touches.of(input);
        boolean differs = occurrence.editing().hasConflict() && (touches.isTouched(input) || touches.isOutdated(input));
        Html out = new Html(occurrence.context());
        new FieldNotes(out, occurrence.captions())
                .write(
                        input.id(),
                        hasMessage ? List.of() : occurrence.context().getMessageList(input.id()),
                        differs ? input.joined(input.stored()) : null);
        out.flush();
    }
}
