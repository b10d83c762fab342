package org.gridwork.faces;

import jakarta.faces.component.ContextCallback;
import jakarta.faces.component.NamingContainer;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.component.visit.VisitCallback;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.PhaseId;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/**
 * Takes a control's templates through the lifecycle, once for each row that the user was shown. Rows are told apart by
 * key: a component in a row has the client id {@code control:token:id}, where the token is the key's, or 0 outside any
 * row. Mojarra's own iterators need that numeric segment to see that they are nested.
 */
public abstract class RowIterator extends TagComponent implements NamingContainer {
    private @Nullable Item current;
    private @Nullable ContentUIRepeat content;

    RowIterator() {}

    /** This control at its present place: inside another iterator, it has one for each outer row. */
    final ControlInRequest inRequest(FacesContext context) {
        // Not abstract, which tools would take for a break of the released classes between the two.
        return ((DataControl) this).open(context);
    }

    final ControlInRequest.Phases phases(FacesContext context) {
        return inRequest(context).phases();
    }

    private ContentUIRepeat content() {
        if (content == null) {
            content = new ContentUIRepeat(this);
        }
        return content;
    }

    @Override
    public List<UIComponent> getChildren() {
        return content().getChildren();
    }

    @Override
    public int getChildCount() {
        return content().getChildCount();
    }

    @Override
    public Map<String, UIComponent> getFacets() {
        return content().getFacets();
    }

    @Override
    public int getFacetCount() {
        return content().getFacetCount();
    }

    @Override
    public @Nullable UIComponent getFacet(String name) {
        return content().getFacet(name);
    }

    @Override
    public Iterator<UIComponent> getFacetsAndChildren() {
        return List.<UIComponent>of(content()).iterator();
    }

    final @Nullable Item current() {
        return current;
    }

    /** For the cursor alone. */
    final void current(@Nullable Item item) {
        current = item;
    }

    @Override
    public String getContainerClientId(FacesContext context) {
        DataKey key = current == null ? null : current.key();
        return getClientId(context)
                + UINamingContainer.getSeparatorChar(context)
                + (key == null ? Shown.NO_ROW : key.token());
    }

    @Override
    public void processDecodes(FacesContext context) {
        process(context, () -> {
            phases(context).decodeTemplates();
            decode(context);
        });
    }

    @Override
    public void processValidators(FacesContext context) {
        process(context, () -> phases(context).validate());
    }

    @Override
    public void processUpdates(FacesContext context) {
        process(context, () -> phases(context).updateModel());
    }

    private void process(FacesContext context, Runnable phase) {
        if (!isRendered()) {
            return;
        }
        pushComponentToEL(context, this);
        try {
            phase.run();
        } finally {
            popComponentFromEL(context);
        }
    }

    @Override
    public boolean visitTree(VisitContext visit, VisitCallback callback) {
        if (visit.getHints().contains(VisitHint.SKIP_ITERATION)) {
            return super.visitTree(visit, callback);
        }
        if (!isVisitable(visit)) {
            return false;
        }
        FacesContext context = visit.getFacesContext();
        pushComponentToEL(context, this);
        try {
            VisitResult result = visit.invokeVisitCallback(this, callback);
            if (result != VisitResult.ACCEPT) {
                return result == VisitResult.COMPLETE;
            }
            Collection<String> ids = visit.getSubtreeIdsToVisit(this);
            return !ids.isEmpty() && phases(context).visit(visit, callback, ids);
        } finally {
            popComponentFromEL(context);
        }
    }

    @Override
    public boolean invokeOnComponent(FacesContext context, String clientId, ContextCallback callback) {
        String own = getClientId(context);
        if (clientId.equals(own)) {
            return super.invokeOnComponent(context, clientId, callback);
        }
        if (!clientId.startsWith(own + UINamingContainer.getSeparatorChar(context))) {
            return false;
        }
        pushComponentToEL(context, this);
        try {
            // MyFaces restores components that Java has added this way, whether or not they are shown.
            if (PhaseId.RESTORE_VIEW.equals(context.getCurrentPhaseId())
                    && clientId.startsWith(
                            Shown.NO_ROW + UINamingContainer.getSeparatorChar(context), own.length() + 1)) {
                return content().invokeOnComponent(context, clientId, callback);
            }
            return phases(context).invokeOn(clientId, callback);
        } finally {
            popComponentFromEL(context);
        }
    }

    @Override
    public void queueEvent(FacesEvent event) {
        if (current == null) {
            super.queueEvent(event);
        } else {
            phases(getFacesContext()).toQueue(current, event).ifPresent(super::queueEvent);
        }
    }
}
