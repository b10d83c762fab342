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
import jakarta.faces.event.AbortProcessingException;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PostValidateEvent;
import jakarta.faces.event.PreValidateEvent;
import jakarta.faces.event.ValueChangeEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.commands.PendingCommand;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.typing.InputWatcher;
import org.gridwork.faces.view.ViewEvents;
import org.jspecify.annotations.Nullable;

/**
 * Takes a control's templates through the lifecycle, once for each row that the user was shown. Rows are told apart by
 * key: a component in a row has the client id {@code control:token:id}, where the token is the key's, or 0 outside any
 * row. Mojarra's own iterators need that numeric segment to see that they are nested.
 */
public abstract class RowIterator extends TagComponent implements NamingContainer {
    private @Nullable Item current;
    private @Nullable ContentUIRepeat content;
    private @Nullable Deque<RowEvent> held;

    RowIterator() {}

    /** This control at its present place: inside another iterator, there is one occurrence for each outer row. */
    abstract Occurrence occurrence(FacesContext context);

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
            eachPart(context, true, part -> part.processDecodes(context));
            decode(context);
        });
    }

    @Override
    public void processValidators(FacesContext context) {
        process(context, () -> {
            List<UIComponent> around = occurrence(context).columns().aroundTemplates();
            around.forEach(each -> ViewEvents.publish(context, PreValidateEvent.class, each));
            eachPart(context, false, part -> part.processValidators(context));
            around.forEach(each -> ViewEvents.publish(context, PostValidateEvent.class, each));
        });
    }

    @Override
    public void processUpdates(FacesContext context) {
        process(context, () -> {
            eachPart(context, false, part -> part.processUpdates(context));
            occurrence(context).typed().modelUpdated();
        });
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

    private void eachPart(FacesContext context, boolean editedRowToo, Consumer<UIComponent> step) {
        Occurrence occurrence = occurrence(context);
        if (occurrence.shown() != null) {
            search(
                    occurrence,
                    parts -> parts.rowsTakeInput()
                            ? (parts.rowsOnlyHaveButtons()
                                            ? occurrence.addressed()
                                            : occurrence.shownRows().all())
                                    .stream()
                                            .filter(item -> editedRowToo
                                                    || !occurrence.editing().waitsForUpdate(item.key()))
                                            .toList()
                            : List.of(),
                    part -> {
                        step.accept(part);
                        return false;
                    });
        }
    }

    /** OfferedCommands the parts of the header, of each row and of the footer, until {@code found} answers true. */
    private boolean search(Occurrence occurrence, Function<Parts, List<Item>> rows, Predicate<UIComponent> found) {
        try (RowCursor cursor = occurrence.scope().cursor()) {
            cursor.moveTo(null);
            Parts parts = occurrence.parts();
            List<Item> items = new ArrayList<>(rows.apply(parts));
            items.add(0, Item.of(ItemType.HEADER));
            items.add(Item.of(ItemType.FOOTER));
            for (Item item : items) {
                List<UIComponent> components = parts.in(item);
                if (!components.isEmpty()) {
                    cursor.moveTo(item);
                    if (new EditedRowPhases(occurrence)
                            .during(item, components, () -> components.stream().anyMatch(found))) {
                        return true;
                    }
                }
            }
            return false;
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
            if (ids.isEmpty()) {
                return false;
            }
            Occurrence occurrence = occurrence(context);
            @SuppressWarnings({"ReferenceEquality", "UndefinedEquals"}) // ALL_IDS is a marker that cannot be read
            boolean all = ids == VisitContext.ALL_IDS;
            if (!all && PhaseId.APPLY_REQUEST_VALUES.equals(context.getCurrentPhaseId())) {
                occurrence.alertIfGone(ids);
            } else if (!all && PhaseId.UPDATE_MODEL_VALUES.equals(context.getCurrentPhaseId())) {
                occurrence.typed().modelUpdated();
            } else if (!all && occurrence.isRenderPhase()) {
                InputWatcher.watch(context);
            }
            return search(
                    occurrence,
                    parts -> parts.rowsAreEmpty()
                            ? List.of()
                            : all ? occurrence.visitedRows() : occurrence.visitedRows(ids),
                    part -> part.visitTree(visit, callback));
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
            Occurrence occurrence = occurrence(context);
            return search(
                    occurrence,
                    parts -> occurrence.visitedRows(List.of(clientId)),
                    part -> part.invokeOnComponent(context, clientId, callback));
        } finally {
            popComponentFromEL(context);
        }
    }

    @Override
    public void queueEvent(FacesEvent event) {
        FacesContext context = getFacesContext();
        if (current != null
                && current.type() == ItemType.EDIT_ITEM
                && PhaseId.APPLY_REQUEST_VALUES.equals(context.getCurrentPhaseId())
                && !(event instanceof ValueChangeEvent || event instanceof PendingCommand)) {
            occurrence(context).editing().acts(current);
        }
        if (held != null
                && current != null
                && (PhaseId.ANY_PHASE.equals(event.getPhaseId())
                        || PhaseId.PROCESS_VALIDATIONS.equals(event.getPhaseId()))) {
            held.add(new RowEvent(this, current, event));
        } else {
            super.queueEvent(current == null ? event : new RowEvent(this, current, event));
        }
    }

    /** Runs a row's validation, and delivers the events that it raises at its end, as Faces does at the end of that phase. */
    final void deliveringEvents(Runnable validation) {
        Deque<RowEvent> events = new ArrayDeque<>();
        held = events;
        try {
            validation.run();
            while (!events.isEmpty()) {
                try {
                    broadcast(events.remove());
                } catch (AbortProcessingException aborted) {
                    // It ends that event alone.
                }
            }
        } finally {
            held = null;
        }
    }

    @Override
    public void broadcast(FacesEvent event) {
        if (event instanceof RowEvent rowEvent) {
            rowEvent.deliver(occurrence(getFacesContext()));
        } else {
            super.broadcast(event);
        }
    }
}
