package org.gridwork.faces;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIMessage;
import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Objects;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/** Writes what stands beside a field after a refused Update: its errors, and the value that somebody else has stored. */
final class FieldNotes {
    private final Occurrence occurrence;

    FieldNotes(Occurrence occurrence) {
        this.occurrence = occurrence;
    }

    static void addError(FacesContext context, String inputId, String message) {
        context.addMessage(inputId, new FacesMessage(FacesMessage.SEVERITY_ERROR, message, message));
        context.validationFailed();
    }

    /** The id of the element that holds an input's notes. */
    static String idFor(String inputId) {
        return inputId + "_note";
    }

    /** For an input component. An {@code h:message} of the author's keeps the errors to itself. */
    void writeFor(InputText input) {
        boolean hasMessage = ComponentTree.any(
                occurrence.control(),
                component -> component instanceof UIMessage message
                        && Objects.equals(message.getFor(), input.input().getId()));
        Touches touches = Touches.of(input);
        boolean differs = occurrence.editing().hasConflict() && (touches.isTouched(input) || touches.isOutdated(input));
        write(
                input.id(),
                hasMessage ? List.of() : occurrence.context().getMessageList(input.id()),
                differs ? input.joined(input.stored()) : null);
        occurrence.markup().flush();
    }

    /** {@code stored} is null unless there is a conflict to show. */
    void write(String inputId, List<FacesMessage> errors, @Nullable String stored) {
        if (errors.isEmpty() && stored == null) {
            return;
        }
        Markup out = occurrence.markup();
        out.start("span").attribute("id", idFor(inputId)).attribute("class", "gw-notes");
        for (FacesMessage error : errors) {
            error.rendered();
            out.start("span")
                    .attribute("class", "gw-error")
                    .attribute("role", "alert")
                    .text(error.getDetail());
            out.end("span");
        }
        if (stored != null) {
            out.start("span")
                    .attribute("class", "gw-stored")
                    .text(out.captions()
                            .get(
                                    "storedValue",
                                    stored.isEmpty() ? out.captions().get("noValue") : stored));
            out.end("span");
        }
        out.end("span");
    }
}
