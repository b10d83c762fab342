package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.el.MethodExpression;
import jakarta.faces.component.ActionSource;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.AbortProcessingException;
import jakarta.faces.event.ActionEvent;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.CommandFlow;
import org.gridwork.core.command.GridState;
import org.gridwork.core.command.Offer;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.faces.ajax.FormInputs;
import org.gridwork.faces.ajax.RedrawTarget;
import org.gridwork.faces.commands.ControlListeners;
import org.gridwork.faces.commands.UnsavedChanges;
import org.gridwork.faces.state.IndexedRow;
import org.gridwork.faces.view.Objections;
import org.jspecify.annotations.Nullable;

/** Runs one command: raises its events in its row, lets the core apply it, and then calls its button's action. */
final class CommandRun implements CommandFlow.Listeners, CommandFlow.Store {
    private final Occurrence occurrence;
    private final PendingCommand pending;
    private final Command command;
    private @Nullable RowUpdate update;
    private @Nullable FeatureCommand feature;

    CommandRun(Occurrence occurrence, PendingCommand pending) {
        this.occurrence = occurrence;
        this.pending = pending;
        command = new Command(
                pending.offer().name(),
                pending.offer().argument(),
                pending.item().key());
    }

    /** Raises the page event alone, for a page that nobody asked for. */
    static void announcePage(Occurrence occurrence, int index) {
        unasked(occurrence, Command.PAGE, Integer.toString(index + 1), Item.of(ItemType.PAGER))
                .pageIndexChanged(index);
    }

    /** A command that no button stands for. */
    static CommandRun unasked(Occurrence occurrence, String name, String argument, Item item) {
        DataControl control = occurrence.control();
        return new CommandRun(
                occurrence,
                new PendingCommand(control, new Offer(item.type(), "", name, argument, false), item, control));
    }

    void run() {
        FacesContext context = occurrence.context();
        if (occurrence.rows().isDown() && !command.is(Command.CANCEL)) {
            return;
        }
        // These change the templates that a row shows, and so can hide an inner control.
        boolean swapsTemplates = command.is(Command.TOGGLE_DETAIL)
                || (marksRows()
                        && (command.is(Command.UPDATE)
                                || (command.is(Command.SELECT) && occurrence.control() instanceof DataList)));
        feature = occurrence
                .outsideRows(() -> FeatureCommand.of(occurrence, command))
                .orElse(null);
        boolean leavesEditor = feature == null ? CommandFlow.leavesEditor(command, this) : feature.leavesEditor();

        if ((leavesEditor && UnsavedChanges.areIn(occurrence.placed()))
                || ((leavesEditor || swapsTemplates) && UnsavedChanges.areInside(occurrence.placed()))) {
            occurrence.alert("unsaved");
            return;
        }
        if (command.is(Command.UPDATE) && marksRows()) {
            update = new RowUpdate(occurrence, pending.item());
        }
        run(() -> update == null ? flow() : update.run(this::flow));
    }

    /** Runs the command's effect, and if that goes through, what follows any command. */
    void run(BooleanSupplier effect) {
        FacesContext context = occurrence.context();
        Runnable refreshForm = pending.offer().validates() ? () -> {} : FormInputs.untouched(occurrence.placed());
        occurrence.rows().outage().guarding(() -> {
            if (effect.getAsBoolean()) {
                occurrence.scope().forListener(pending.item(), () -> {
                    occurrence.ajax().runListeners(pending.origin(), command.name());
                    return true;
                });
                if (pending.origin() instanceof TagComponent tag
                        && tag.settings().get("action") instanceof MethodExpression action) {
                    Object outcome = occurrence
                            .scope()
                            .forListener(
                                    update == null ? pending.item() : update.saved(),
                                    () -> action.invoke(context.getELContext(), new Object[0]));
                    context.getApplication()
                            .getNavigationHandler()
                            .handleNavigation(context, action.getExpressionString(), Objects.toString(outcome, null));
                }
                occurrence.url().follow();
            }
        });
        if (feature == null
                && Stream.of(Command.SORT, Command.PAGE, Command.EDIT, Command.CANCEL)
                        .noneMatch(command::is)) {
            RedrawTarget.redrawThoseWithInputs(context);
        }
        refreshForm.run();
    }

    private boolean flow() {
        occurrence.last().ran(command);
        return feature != null
                ? itemCommand()
                        && occurrence.outsideRows(
                                () -> requireNonNull(feature).effect().test(this))
                : CommandFlow.run(command, requireNonNull(occurrence.shown()), this, this);
    }

    @Override
    public GridState get() {
        return occurrence.outsideRows(occurrence.state()::get);
    }

    @Override
    public void set(GridState state) {
        occurrence.change(bound -> {
            GridState before = bound.get();
            bound.set(state);
            for (IndexedRow mark : IndexedRow.values()) {
                if (!Objects.equals(mark.of(before), mark.of(state))) {
                    bound.index(mark, requireNonNull(occurrence.shown()).indexOf(mark.of(state)));
                }
            }
            if (before.editing() != null && !before.editing().equals(state.editing())) {
                occurrence.editing().forget(before.editing());
            }
        });
    }

    @Override
    public boolean marksRows() {
        return occurrence.control() instanceof MarkingControl;
    }

    @Override
    public boolean addsRows() {
        return occurrence.control() instanceof MarkingControl control && occurrence.outsideRows(control::isAllowAdding);
    }

    @Override
    public boolean extendsOrder() {
        return occurrence.request().extendsOrder();
    }

    @Override
    public boolean itemCommand() {
        return raise(new ItemCommandEvent(this));
    }

    @Override
    public Optional<SortExpression> sortCommand(SortExpression order) {
        SortCommandEvent event = new SortCommandEvent(this, order);
        return raise(event) ? Optional.of(event.getSortExpression()) : Optional.empty();
    }

    @Override
    public boolean pageIndexChanged(int newPageIndex) {
        return raise(new PageIndexChangedEvent(this, newPageIndex));
    }

    @Override
    public boolean selectedIndexChanged() {
        return raise(new SelectedIndexChangedEvent(this));
    }

    @Override
    public boolean editCommand() {
        return raise(new EditCommandEvent(this));
    }

    @Override
    public boolean updateCommand() {
        UpdateCommandEvent event =
                new UpdateCommandEvent(this, requireNonNull(update).change());
        return update.write(() -> raise(event), event::isSaved);
    }

    @Override
    public boolean cancelCommand() {
        return raise(new CancelCommandEvent(this));
    }

    @Override
    public boolean deleteCommand() {
        return RowDelete.run(occurrence, pending.item(), () -> raise(new DeleteCommandEvent(this)));
    }

    private boolean raise(CommandEvent event) {
        try (Objections objections = new Objections(occurrence.context())) {
            if (!deliver(event)) {
                return false;
            } else if (update == null) {
                return !(command.is(Command.DELETE) && objections.failedValidation());
            }
            // Skipping to the response cannot take back what a listener has stored itself.
            boolean stored =
                    event instanceof UpdateCommandEvent saving && (saving.isSaved() || update.isLeftToListener());
            if (objections.failedValidation() || (objections.skippedToRendering() && !stored)) {
                occurrence.alert("invalid");
                return false;
            }
            return true;
        }
    }

    private boolean deliver(CommandEvent event) {
        return occurrence.scope().forListener(pending.item(), () -> {
            try {
                if (event instanceof ItemCommandEvent && pending.origin() instanceof ActionSource) {
                    pending.origin().broadcast(new ActionEvent(occurrence.context(), pending.origin()));
                }
                ControlListeners.raise(event);
            } catch (AbortProcessingException aborted) {
                event.cancel();
            }
            return !event.isCancelled();
        });
    }

    Command command() {
        return command;
    }

    DataControl control() {
        return occurrence.control();
    }

    UIComponent origin() {
        return pending.origin();
    }

    GridItem item() {
        return new GridItem(occurrence, pending.item());
    }
}
