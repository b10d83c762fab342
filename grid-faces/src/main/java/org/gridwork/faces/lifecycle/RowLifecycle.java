package org.gridwork.faces.lifecycle;

import jakarta.faces.component.ContextCallback;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.visit.VisitCallback;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PostValidateEvent;
import jakarta.faces.event.PreValidateEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.ControlInRequest;
import org.gridwork.faces.ajax.RedrawTarget;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.dispatch.CommandDecoder;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.Features;
import org.gridwork.faces.seam.HoldsRow;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.typing.InputWatcher;
import org.gridwork.faces.typing.TypedInputs;
import org.gridwork.faces.view.ViewEvents;
import org.gridwork.faces.view.ViewParameters;

/** Takes a control's templates through the phases, once for each row that the user was shown. */
@Internal
public final class RowLifecycle implements ControlInRequest.Phases {
    private final PlacedControl control;
    private final RowScope scope;
    private final UsersPage usersPage;
    private final ShownColumns columns;
    private final CurrentTemplates templates;
    private final VisitedRows rows;
    private final RowEvents events;
    private final TypedInputs typed;
    private final CommandDecoder commands;
    private final FacesContext context;
    private final List<Feature> features;
    private final List<HoldsRow> holders;

    public RowLifecycle(
            PlacedControl control,
            RowScope scope,
            UsersPage usersPage,
            ShownColumns columns,
            CurrentTemplates templates,
            VisitedRows rows,
            RowEvents events,
            TypedInputs typed,
            CommandDecoder commands,
            Features all) {
        this.control = control;
        this.scope = scope;
        this.usersPage = usersPage;
        this.columns = columns;
        this.templates = templates;
        this.rows = rows;
        this.events = events;
        this.typed = typed;
        this.commands = commands;
        context = control.context();
        features = all.as(Feature.class);
        holders = all.as(HoldsRow.class);
    }

    /** What the features queue comes first, so that a command in the same request sees it. */
    @Override
    public void decodeTemplates() {
        features.forEach(Feature::decode);
        each(item -> true, component -> component.processDecodes(context));
    }

    @Override
    public void decode(CommandButton button) {
        commands.claim(button);
    }

    @Override
    public void decode() {
        ViewParameters.restore(context);
        boolean answered = commands.decode();
        if (usersPage.shown() == null) {
            return;
        }
        ShownTemplates shown = templates.shown();
        if (!answered && shown.rowsTakeInput()) {
            rows.alertIfGone(control.addressedIds());
        }
        if (shown.hasInputs() && shown.rowsTakeInput()) {
            typed.collect(shown::in);
            RedrawTarget.noteInputs(control);
        }
        holders.forEach(HoldsRow::decoded);
    }

    @Override
    public void validate() {
        List<UIComponent> around = columns.aroundTemplates();
        around.forEach(each -> ViewEvents.publish(context, PreValidateEvent.class, each));
        each(this::goesWithForm, component -> component.processValidators(context));
        around.forEach(each -> ViewEvents.publish(context, PostValidateEvent.class, each));
    }

    @Override
    public void updateModel() {
        each(this::goesWithForm, component -> component.processUpdates(context));
        typed.modelUpdated();
    }

    private boolean goesWithForm(Item item) {
        return holders.stream().noneMatch(holder -> holder.withholds(item.key()));
    }

    private void each(Predicate<Item> wanted, Consumer<UIComponent> step) {
        if (usersPage.shown() != null) {
            search(shown -> rows.inPhase(shown).stream().filter(wanted).toList(), component -> {
                step.accept(component);
                return false;
            });
        }
    }

    @Override
    public boolean visit(VisitContext visit, VisitCallback callback, Collection<String> ids) {
        @SuppressWarnings({"ReferenceEquality", "UndefinedEquals"}) // ALL_IDS is a marker that cannot be read
        boolean all = ids == VisitContext.ALL_IDS;
        if (!all && PhaseId.APPLY_REQUEST_VALUES.equals(context.getCurrentPhaseId())) {
            rows.alertIfGone(ids);
        } else if (!all && PhaseId.UPDATE_MODEL_VALUES.equals(context.getCurrentPhaseId())) {
            typed.modelUpdated();
        } else if (!all && control.isRenderPhase()) {
            InputWatcher.watch(context);
        }
        return search(
                shown -> shown.rowsAreEmpty() ? List.of() : all ? rows.all() : rows.holding(ids),
                component -> component.visitTree(visit, callback));
    }

    @Override
    public boolean invokeOn(String clientId, ContextCallback callback) {
        return search(
                shown -> rows.holding(List.of(clientId)),
                component -> component.invokeOnComponent(context, clientId, callback));
    }

    @Override
    public Optional<FacesEvent> toQueue(Item item, FacesEvent event) {
        return events.toQueue(item, event);
    }

    /** Offers the components of the header, of each row and of the footer, until {@code found} answers true. */
    private boolean search(Function<ShownTemplates, List<Item>> entered, Predicate<UIComponent> found) {
        try (RowCursor cursor = scope.cursor()) {
            cursor.moveTo(null);
            ShownTemplates shown = templates.shown();
            List<Item> items = new ArrayList<>(entered.apply(shown));
            items.add(0, Item.of(ItemType.HEADER));
            items.add(Item.of(ItemType.FOOTER));
            for (Item item : items) {
                List<UIComponent> components = shown.in(item);
                if (!components.isEmpty()) {
                    cursor.moveTo(item);
                    if (searchIn(item, components, found)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    private boolean searchIn(Item item, List<UIComponent> components, Predicate<UIComponent> found) {
        BooleanSupplier step = () -> components.stream().anyMatch(found);
        for (HoldsRow holder : holders) {
            BooleanSupplier inner = step;
            step = () -> holder.during(item, components, inner);
        }
        return step.getAsBoolean();
    }
}
