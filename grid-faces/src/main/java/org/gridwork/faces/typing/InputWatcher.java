package org.gridwork.faces.typing;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PreRenderComponentEvent;
import jakarta.faces.event.SystemEvent;
import jakarta.faces.event.SystemEventListener;
import org.gridwork.core.Internal;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.inputs.WholeBeanTags;

/**
 * Meets each input of a control's templates just before it is rendered. Only then is one inside a {@code ui:repeat} at
 * its row, with nothing left to reset it.
 */
@Internal
public final class InputWatcher implements SystemEventListener {
    private InputWatcher() {}

    /** Watches the view for the rest of this request. */
    public static void watch(FacesContext context) {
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
                TypedInputs typed = TypedInputs.of(context, control);
                changed |= nearest && typed.showing(input);
                nearest = false;
                typed.restore(input, changed);
            }
        }
    }
}
