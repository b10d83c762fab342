package org.gridwork.faces.dispatch;

import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_CHANGE_DATA;
import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_HIDE_EDITOR;
import static org.gridwork.faces.commands.CommandMeaning.Trait.NEEDS_NO_ROWS;
import static org.gridwork.faces.commands.CommandMeaning.Trait.SWAPS_TEMPLATES;

import jakarta.el.MethodExpression;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Offer;
import org.gridwork.core.item.Item;
import org.gridwork.faces.ItemCommandEvent;
import org.gridwork.faces.TagComponent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.ajax.FormInputs;
import org.gridwork.faces.ajax.RedrawTarget;
import org.gridwork.faces.commands.AcceptedCommand;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.commands.PendingCommand;
import org.gridwork.faces.commands.UnsavedChanges;
import org.gridwork.faces.loading.Outage;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.Features;
import org.gridwork.faces.seam.WatchesCommands;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.view.UserMessages;

/** Runs a command: finds its meaning, raises ItemCommand, applies the meaning, and then calls its button's action. */
@Internal
public final class CommandDispatcher {
    /** That of a name which is the application's. */
    private static final CommandMeaning NO_MEANING = CommandMeaning.of(() -> true, MAY_CHANGE_DATA);

    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final Outage outage;
    private final AjaxTags ajax;
    private final LastCommand last;
    private final BoundState state;
    private final UsersPage usersPage;
    private final List<Feature> features;
    private final List<WatchesCommands> watchers;

    public CommandDispatcher(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            BoundState state,
            UsersPage usersPage,
            Outage outage,
            AjaxTags ajax,
            LastCommand last,
            Features all) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.outage = outage;
        this.ajax = ajax;
        this.last = last;
        this.state = state;
        this.usersPage = usersPage;
        features = all.as(Feature.class);
        watchers = all.as(WatchesCommands.class);
    }

    /** A command that no button stands for, to dispatch or only to raise events for. */
    public CommandRun unasked(String name, String argument, Item item) {
        return runOf(new AcceptedCommand(
                new Offer(item.type(), "", name, argument, false), item, control.component(), false));
    }

    private CommandRun runOf(AcceptedCommand command) {
        return new CommandRun(
                control,
                scope,
                state,
                usersPage,
                command,
                (before, after) -> watchers.forEach(watcher -> watcher.stateChanged(before, after)));
    }

    /** Queues a command for its phase. {@code receiver} is the control, or a button in it. */
    void queue(UIComponent receiver, AcceptedCommand command) {
        Offer offer = command.offer();
        ajax.shapeRequest(command.origin(), offer.name(), offer.validates());
        new PendingCommand(receiver, offer, () -> {
                    try {
                        dispatch(runOf(command));
                    } finally {
                        if (!offer.validates()) {
                            // Not before: a guard must be able to tell whether one of the listeners asks for this.
                            control.context().renderResponse();
                        }
                    }
                })
                .queue();
    }

    public void dispatch(CommandRun run) {
        boolean down = outage.isDown();
        CommandMeaning meaning = scope.outside(() -> meaningOf(run));
        if (down && !meaning.has(NEEDS_NO_ROWS)) {
            return;
        } else if (hidesUnsavedChanges(meaning)) {
            messages.alert("unsaved");
            return;
        }
        run.guard(meaning.guard());
        perform(
                run,
                meaning,
                () -> meaning.guard().around(() -> {
                    last.ran(run.command());
                    return run.raise(new ItemCommandEvent(run.cause()))
                            && scope.outside(meaning.effect()::getAsBoolean);
                }));
    }

    /** Makes a change that came with the form. It raises no ItemCommand, and is otherwise followed up as any command. */
    public void change(CommandRun run, BooleanSupplier effect) {
        perform(run, NO_MEANING, effect);
    }

    private CommandMeaning meaningOf(CommandRun run) {
        for (Feature feature : features) {
            Optional<CommandMeaning> meaning = feature.meaningOf(run);
            if (meaning.isPresent()) {
                return meaning.get();
            }
        }
        return NO_MEANING;
    }

    private boolean hidesUnsavedChanges(CommandMeaning meaning) {
        return (meaning.has(MAY_HIDE_EDITOR) && UnsavedChanges.areIn(control))
                || ((meaning.has(MAY_HIDE_EDITOR) || meaning.has(SWAPS_TEMPLATES))
                        && UnsavedChanges.areInside(control));
    }

    private void perform(CommandRun run, CommandMeaning meaning, BooleanSupplier effect) {
        Runnable refreshForm = run.accepted().offer().validates() ? () -> {} : FormInputs.untouched(control);
        outage.guarding(() -> {
            if (effect.getAsBoolean()) {
                followUp(run, meaning);
            }
        });
        if (meaning.has(MAY_CHANGE_DATA)) {
            RedrawTarget.redrawThoseWithInputs(control.context());
        }
        refreshForm.run();
    }

    private void followUp(CommandRun run, CommandMeaning meaning) {
        FacesContext context = control.context();
        UIComponent origin = run.accepted().origin();
        scope.forListener(run.item(), () -> {
            ajax.runListeners(origin, run.command().name());
            return true;
        });
        if (origin instanceof TagComponent tag && Tags.settings(tag).get("action") instanceof MethodExpression action) {
            Object outcome = scope.forListener(
                    meaning.guard().itemAfterwards(run.item()),
                    () -> action.invoke(context.getELContext(), new Object[0]));
            context.getApplication()
                    .getNavigationHandler()
                    .handleNavigation(context, action.getExpressionString(), Objects.toString(outcome, null));
        }
        watchers.forEach(WatchesCommands::afterCommand);
    }
}
