package org.gridwork.faces.feature.editing;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIMessage;
import jakarta.faces.event.FacesEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.ValueChangeEvent;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.commands.PendingCommand;
import org.gridwork.faces.commands.UnsavedChanges;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.markup.FieldNotes;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.HoldsRow;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.IndexedRow;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.typing.TypingDetector;
import org.gridwork.faces.view.ComponentTree;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/** Takes the edited row through the phases of Faces, apart from the rest of the form. */
final class EditedRowPhases implements HoldsRow {
    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final BoundState state;
    private final UsersPage usersPage;
    private final EditedRows edited;
    private final OpenEdit edit;

    EditedRowPhases(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            BoundState state,
            UsersPage usersPage,
            EditedRows edited,
            OpenEdit edit) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.state = state;
        this.usersPage = usersPage;
        this.edited = edited;
        this.edit = edit;
    }

    @Override
    public boolean isOpen(DataKey row) {
        return edit.open().filter(session -> session.key().equals(row)).isPresent();
    }

    @Override
    public boolean withholds(@Nullable DataKey row) {
        return edit.waitsForUpdate(row);
    }

    @Override
    public boolean wasRefused(Item item) {
        return edit.isRefused(item);
    }

    @Override
    public void decoded() {
        if (edit.hasUnsavedChanges()) {
            // Another tab, or a bean that lives for one request, must not close this editor.
            scope.runOutside(() -> state.acknowledge(IndexedRow.EDITED));
            UnsavedChanges.mark(control);
        }
    }

    @Override
    @SuppressWarnings("try")
    public boolean during(Item item, List<UIComponent> parts, BooleanSupplier step) {
        PhaseId phase = item.type() == ItemType.EDIT_ITEM ? control.context().getCurrentPhaseId() : null;
        try (EditedInputs inputs = PhaseId.UPDATE_MODEL_VALUES.equals(phase)
                ? EditedInputs.forModelUpdate(control, item, parts)
                : PhaseId.PROCESS_VALIDATIONS.equals(phase)
                        ? EditedInputs.forValidation(control, edited, item, parts)
                        : null) {
            return step.getAsBoolean();
        }
    }

    @Override
    public void queued(Item item, FacesEvent event) {
        if (item.type() == ItemType.EDIT_ITEM
                && PhaseId.APPLY_REQUEST_VALUES.equals(control.context().getCurrentPhaseId())
                && !(event instanceof ValueChangeEvent || event instanceof PendingCommand)) {
            edit.acts(item);
        }
    }

    @Override
    public void deliver(Item item, FacesEvent event, Runnable delivery) {
        if (item.type() == ItemType.EDIT_ITEM && event instanceof ValueChangeEvent) {
            edit.hear(delivery);
        } else {
            delivery.run();
        }
    }

    @Override
    public void beforeInput(Item item, InputText input, boolean changed) {
        if (changed && item.type() == ItemType.EDIT_ITEM) {
            edit.showingChange();
        }
        if (usersPage.rendered() != null && wasRefused(item)) {
            writeNotes(input);
        }
    }

    /** For an input component. An {@code h:message} of the author's keeps the errors to itself. */
    private void writeNotes(InputText input) {
        boolean hasMessage = ComponentTree.any(
                control.component(),
                component -> component instanceof UIMessage message
                        && Objects.equals(message.getFor(), input.input().getId()));
        TypingDetector detector = TypingDetector.of(input);
        boolean differs = edit.hasConflict() && (detector.isTouched(input) || detector.isOutdated(input));
        Html out = new Html(control.context());
        new FieldNotes(out, messages.captions())
                .write(
                        input.id(),
                        hasMessage ? List.of() : control.context().getMessageList(input.id()),
                        differs ? input.joined(input.stored()) : null);
        out.flush();
    }
}
