package org.gridwork.faces.feature.editing;

import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_CHANGE_DATA;
import static org.gridwork.faces.commands.CommandMeaning.Trait.NEEDS_NO_ROWS;
import static org.gridwork.faces.commands.CommandMeaning.Trait.SWAPS_TEMPLATES;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.column.EditCommandColumn;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.CommandFlow;
import org.gridwork.core.command.GridState;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.edit.RowChange;
import org.gridwork.core.item.Item;
import org.gridwork.faces.CancelCommandEvent;
import org.gridwork.faces.EditCommandEvent;
import org.gridwork.faces.MarkingControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.UpdateCommandEvent;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.dispatch.LostAnswer;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.html.Scripts;
import org.gridwork.faces.lifecycle.CurrentTemplates;
import org.gridwork.faces.lifecycle.RowEvents;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.WatchesCommands;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.view.UserMessages;

/** Gives Edit, New, Update and Cancel their meanings, and keeps the edited row on the page. */
@Internal
public final class EditingFeature implements Feature, WatchesCommands {
    private static final String SCRIPT = "editing";

    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(EditingFeature::new)
            .withCommands(
                    CommandKind.named(Command.NEW).withScript(SCRIPT),
                    CommandKind.named(Command.EDIT).withScript(SCRIPT).withAjaxEvents("edit", "editCommand"),
                    CommandKind.named(Command.UPDATE).withScript(SCRIPT).withAjaxEvents("update", "updateCommand"),
                    CommandKind.named(Command.CANCEL).withScript(SCRIPT).withAjaxEvents("cancel", "cancelCommand"));

    private final PlacedControl control;
    private final UserMessages messages;
    private final BoundRows rows;
    private final ShownColumns columns;
    private final SentCommand sent;
    private final LostAnswer lostAnswer;
    private final OpenEdit edit;
    private final EditorRenderer editorRenderer;
    private final EditingSlots slotWriter;
    private final EditedRowPhases phases;
    private final Function<Item, RowUpdate> updates;

    private EditingFeature(ControlServices services) {
        control = services.control();
        messages = services.messages();
        rows = services.rows();
        columns = services.columns();
        sent = services.sent();
        lostAnswer = services.lostAnswer();
        RowScope scope = services.scope();
        CurrentTemplates components = services.templates();
        RowEvents events = services.events();
        EditedRows edited = new EditedRows(rows, services.shownRows(), services.current(), services.usersPage());
        EditorTexts texts = new EditorTexts(control, services.typed().detector());
        FieldEditors editors = new FieldEditors(control, scope, messages, rows, columns, edited, texts);
        edit = new OpenEdit(
                control,
                scope,
                messages,
                services.state(),
                rows,
                edited,
                services.typed(),
                texts,
                services.savedEdit());
        editorRenderer = new EditorRenderer(control.context(), messages, sent, edit, editors);
        slotWriter = new EditingSlots(control, messages, services.last(), edit, texts);
        phases = new EditedRowPhases(control, scope, messages, services.state(), services.usersPage(), edited, edit);
        updates = item -> {
            EditedRow row = edited.of(item);
            RowEdit saved = new RowEdit(item, row, new RowChange(row));
            TemplateInputs inputs = new TemplateInputs(control, messages, rows, edited, events, saved);
            RowValidation validation =
                    new RowValidation(control, scope, messages, columns, components, edit, editors, inputs, saved);
            return new RowUpdate(control, scope, messages, edited, edit, inputs, validation, saved);
        };
    }

    @Override
    public List<Object> delegates() {
        return List.of(edit, slotWriter, phases);
    }

    @Override
    public Optional<Shown.Taken> onEnter(Shown shown, boolean inHeldRow) {
        return inHeldRow ? shown.update() : Optional.empty();
    }

    @Override
    public boolean accepts(Offer offer, Item item) {
        if (!Command.skipsValidation(offer.name())) {
            edit.acts(item);
        }
        return true;
    }

    @Override
    public boolean answersInstead(Offer offer, Shown.Row row, boolean rowExists) {
        if (row.edited() && offer.name().equalsIgnoreCase(Command.CANCEL)) {
            edit.close();
            return true;
        } else if (row.edited() && !rowExists) {
            messages.alert("editRowGone");
            return true;
        }
        return false;
    }

    @Override
    public void stateChanged(GridState before, GridState after) {
        if (before.editing() != null && !before.editing().equals(after.editing())) {
            edit.forget(before.editing());
        }
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        Command command = run.command();
        if (command.is(Command.UPDATE) && run.marksRows()) {
            return Optional.of(update(run));
        } else if (!((command.is(Command.NEW) && allowsAdding())
                || command.is(Command.EDIT)
                || command.is(Command.CANCEL))) {
            return Optional.empty();
        }
        CommandMeaning meaning = run.asInWebForms(new CommandFlow.Listeners() {
            @Override
            public boolean editCommand() {
                return run.raise(new EditCommandEvent(run.cause()));
            }

            @Override
            public boolean cancelCommand() {
                return run.raise(new CancelCommandEvent(run.cause()));
            }
        });
        return Optional.of(
                command.is(Command.CANCEL)
                        ? meaning.with(NEEDS_NO_ROWS)
                        : command.is(Command.NEW) ? meaning.with(MAY_CHANGE_DATA) : meaning);
    }

    private boolean allowsAdding() {
        return control.component() instanceof MarkingControl marking && marking.isAllowAdding();
    }

    private CommandMeaning update(CommandRun run) {
        RowUpdate update = updates.apply(run.item());
        CommandMeaning meaning = run.asInWebForms(new CommandFlow.Listeners() {
            @Override
            public boolean updateCommand() {
                return update.write(run);
            }
        });
        return meaning.with(SWAPS_TEMPLATES, MAY_CHANGE_DATA).guardedBy(update);
    }

    @Override
    public LoadedPage adjust(LoadedPage loaded) {
        if (!(control.component() instanceof MarkingControl marking)) {
            return loaded;
        }
        LoadedPage page = edit.prepare(loaded);
        if (page.indexOf(page.state().editing()) >= 0) {
            edit.open()
                    .ifPresent(session -> session.editors().stream()
                            .filter(editor -> columns.originOfEditor(editor.source(), editor.field()) == null)
                            .forEach(edit::withdraw));
        }
        if (allowsAdding()
                && page.isBound()
                && !(rows.source() instanceof WritableSource)
                && !Tags.hears(marking, UpdateCommandEvent.class)) {
            throw control.settings()
                    .mistake(
                            "allowAdding",
                            "nothing would store a new row. Valid choices: an updateCommandListener, or a value that is a WritableSource");
        }
        return page;
    }

    @Override
    public void fillControl(ControlSlots slots) {
        if (sent.isBehind() && lostAnswer.hidConflict()) {
            edit.showingChange();
        }
        LoadedPage page = slots.page();
        if (page.indexOf(page.state().editing()) >= 0) {
            List.of(SCRIPT, Scripts.PICKER, Scripts.TYPING).forEach(slots::script);
        } else if (allowsAdding() || columns.declared().stream().anyMatch(EditCommandColumn.class::isInstance)) {
            slots.script(SCRIPT);
        }
        slots.editors(editorRenderer);
        slotWriter.fill(slots);
    }
}
