package org.gridwork.faces;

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
import org.gridwork.faces.seam.HoldsRow;
import org.gridwork.faces.state.IndexedRow;
import org.gridwork.faces.typing.TypingDetector;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/** Takes the edited row through the phases of Faces, apart from the rest of the form. */
record EditedRowPhases(Occurrence occurrence) implements HoldsRow {
    @Override
    public boolean isOpen(DataKey row) {
        return occurrence
                .editing()
                .open()
                .filter(session -> session.key().equals(row))
                .isPresent();
    }

    @Override
    public boolean withholds(@Nullable DataKey row) {
        return occurrence.editing().waitsForUpdate(row);
    }

    @Override
    public boolean wasRefused(Item item) {
        return occurrence.editing().isRefused(item);
    }

    @Override
    public void decoded() {
        if (occurrence.editing().hasUnsavedChanges()) {
            // Another tab, or a bean that lives for one request, must not close this editor.
            occurrence.scope().runOutside(() -> occurrence.state().acknowledge(IndexedRow.EDITED));
            UnsavedChanges.mark(occurrence.placed());
        }
    }

    @Override
    @SuppressWarnings("try")
    public boolean during(Item item, List<UIComponent> parts, BooleanSupplier step) {
        PhaseId phase = item.type() == ItemType.EDIT_ITEM ? occurrence.context().getCurrentPhaseId() : null;
        try (EditedInputs inputs = PhaseId.UPDATE_MODEL_VALUES.equals(phase)
                ? EditedInputs.forModelUpdate(occurrence, item, parts)
                : PhaseId.PROCESS_VALIDATIONS.equals(phase)
                        ? EditedInputs.forValidation(occurrence, item, parts)
                        : null) {
            return step.getAsBoolean();
        }
    }

    @Override
    public void queued(Item item, FacesEvent event) {
        if (item.type() == ItemType.EDIT_ITEM
                && PhaseId.APPLY_REQUEST_VALUES.equals(occurrence.context().getCurrentPhaseId())
                && !(event instanceof ValueChangeEvent || event instanceof PendingCommand)) {
            occurrence.editing().acts(item);
        }
    }

    @Override
    public void deliver(Item item, FacesEvent event, Runnable delivery) {
        if (item.type() == ItemType.EDIT_ITEM && event instanceof ValueChangeEvent) {
            occurrence.editing().hear(delivery);
        } else {
            delivery.run();
        }
    }

    @Override
    public void beforeInput(Item item, InputText input, boolean changed) {
        if (changed && item.type() == ItemType.EDIT_ITEM) {
            occurrence.editing().showingChange();
        }
        if (occurrence.rendered() != null && wasRefused(item)) {
            writeNotes(input);
        }
    }

    /** For an input component. An {@code h:message} of the author's keeps the errors to itself. */
    private void writeNotes(InputText input) {
        boolean hasMessage = ComponentTree.any(
                occurrence.control(),
                component -> component instanceof UIMessage message
                        && Objects.equals(message.getFor(), input.input().getId()));
        TypingDetector detector = TypingDetector.of(input);
        boolean differs =
                occurrence.editing().hasConflict() && (detector.isTouched(input) || detector.isOutdated(input));
        Html out = new Html(occurrence.context());
        new FieldNotes(out, occurrence.captions())
                .write(
                        input.id(),
                        hasMessage ? List.of() : occurrence.context().getMessageList(input.id()),
                        differs ? input.joined(input.stored()) : null);
        out.flush();
    }
}
