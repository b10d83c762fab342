package org.gridwork.faces;

import java.util.List;
import org.gridwork.faces.markup.Markup;

/**
 * Writes what a control has to tell the user, above its rows. The stylesheet keeps it in sight, and the script takes it
 * to the control's end, where it moves nothing.
 */
final class Notices {
    private final Occurrence occurrence;
    private final Markup out;

    Notices(Occurrence occurrence) {
        this.occurrence = occurrence;
        out = occurrence.markup();
    }

    void write() {
        List<Editing.Typed> lost = occurrence.editing().lost();
        if (!lost.isEmpty() && occurrence.messages().alerts().isEmpty()) {
            occurrence.alert("editRowGone");
        }
        if (!occurrence.typed().drafts().kept().isEmpty()) {
            occurrence.messages().status("drafts");
        }
        if (occurrence.messages().alerts().isEmpty()
                && occurrence.messages().statuses().isEmpty()) {
            return;
        }
        boolean editorHasFocus = occurrence.editing().session() != null
                && occurrence
                        .editing()
                        .open()
                        .filter(edit -> !edit.editors().isEmpty())
                        .isPresent();
        out.start("div")
                .attribute("class", "gw-notices")
                .drawsAttention(!occurrence.messages().alerts().isEmpty() && !editorHasFocus);
        occurrence.messages().alerts().forEach(alert -> message("gw-alert", "alert", alert));
        if (!lost.isEmpty()) {
            writeLost(lost);
        }
        occurrence.messages().statuses().forEach(status -> message("gw-status", "status", status));
        out.end("div");
    }

    /** In fields, from which it is easy to copy. */
    private void writeLost(List<Editing.Typed> lost) {
        out.start("fieldset")
                .attribute("class", "gw-lost")
                .start("legend")
                .text(out.captions().get("typed"));
        out.end("legend");
        lost.forEach(typed -> field("", typed));
        out.end("fieldset");
    }

    /** Typed text outside its row. Without a name it is only there to be read. */
    void field(String name, Editing.Typed typed) {
        boolean lines = typed.text().contains("\n");
        out.start("label").text(typed.label() + " ");
        out.start(lines ? "textarea" : "input")
                .attribute("name", name)
                .attribute("readonly", name.isEmpty() ? "readonly" : "")
                .attribute(
                        "aria-label", typed.label().isEmpty() ? out.captions().get("typed") : typed.label());
        if (lines) {
            out.text("\n" + typed.text());
        } else {
            out.attribute("type", "text").attribute("value", typed.text());
        }
        out.end(lines ? "textarea" : "input").end("label");
    }

    void message(String styleClass, String role, String text) {
        out.start("div").attribute("class", styleClass).attribute("role", role).text(text);
        out.end("div");
    }
}
