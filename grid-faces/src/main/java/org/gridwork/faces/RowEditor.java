package org.gridwork.faces;

import jakarta.faces.component.EditableValueHolder;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import org.gridwork.core.item.Item;

/** Validates and writes the inputs of one row, apart from the rest of the form. */
final class RowEditor {
    private final Occurrence occurrence;
    private final Item item;
    private final List<UIComponent> parts;

    RowEditor(Occurrence occurrence, Item item) {
        this.occurrence = occurrence;
        this.item = item;
        parts = occurrence.parts().in(item);
    }

    boolean validate() {
        return run(part -> part.processValidators(occurrence.context()));
    }

    boolean write() {
        return run(part -> part.processUpdates(occurrence.context()));
    }

    /** Runs a phase on the row, and answers whether all its inputs are still valid. */
    private boolean run(Consumer<UIComponent> phase) {
        boolean valid = RowCursor.at(occurrence, item, () -> {
            parts.forEach(phase);
            VisitContext visit =
                    VisitContext.createVisitContext(occurrence.context(), null, EnumSet.of(VisitHint.SKIP_UNRENDERED));
            return parts.stream()
                    .noneMatch(part -> part.visitTree(
                            visit,
                            (context, component) -> component instanceof EditableValueHolder input && !input.isValid()
                                    ? VisitResult.COMPLETE
                                    : VisitResult.ACCEPT));
        });
        if (!valid) {
            occurrence.alert("invalid");
        }
        return valid;
    }
}
