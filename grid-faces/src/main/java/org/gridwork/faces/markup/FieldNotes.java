package org.gridwork.faces.markup;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.caption.Captions;
import org.gridwork.faces.html.Html;
import org.jspecify.annotations.Nullable;

/** Writes what stands beside a field after a refusal: its errors, and the value that somebody else has stored. */
@Internal
public record FieldNotes(Html out, Captions captions) {
    public static void addError(FacesContext context, String inputId, String message) {
        context.addMessage(inputId, new FacesMessage(FacesMessage.SEVERITY_ERROR, message, message));
        context.validationFailed();
    }

    /** The id of the element that holds an input's notes. */
    public static String idFor(String inputId) {
        return inputId + "_note";
    }

    /** {@code stored} is null unless there is a conflict to show. */
    public void write(String inputId, List<FacesMessage> errors, @Nullable String stored) {
        if (errors.isEmpty() && stored == null) {
            return;
        }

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
                    .text(captions.get("storedValue", stored.isEmpty() ? captions.get("noValue") : stored));
            out.end("span");
        }
        out.end("span");
    }
}
