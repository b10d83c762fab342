package org.gridwork.faces;

import java.util.List;

/** Writes what a control has to tell the user, above its rows. */
final class Notices {
    private final Occurrence occurrence;
    private final Markup out;

    Notices(Occurrence occurrence) {
        this.occurrence = occurrence;
        out = occurrence.markup();
    }

    void write() {
        List<Editing.Typed> lost = occurrence.editing().lost();
        if (!lost.isEmpty() && occurrence.alerts().isEmpty()) {
            occurrence.alert("editRowGone");
        }
        occurrence.alerts().forEach(alert -> message("gw-alert", "alert", alert));
        if (!lost.isEmpty()) {
            writeLost(lost);
        }
        if (!occurrence.drafts().kept().isEmpty()) {
            occurrence.status("drafts");
        }
        occurrence.statuses().forEach(status -> message("gw-status", "status", status));
    }

    /** In fields, from which it is easy to copy. */
    private void writeLost(List<Editing.Typed> lost) {
        out.start("fieldset")
                .attribute("class", "gw-lost")
                .start("legend")
                .text(out.captions().get("typed"));
        out.end("legend");
        for (Editing.Typed typed : lost) {
            boolean lines = typed.text().contains("\n");
            out.start("label").text(typed.label() + " ");
            out.start(lines ? "textarea" : "input")
                    .attribute("readonly", "readonly")
                    .attribute(
                            "aria-label",
                            typed.label().isEmpty() ? out.captions().get("typed") : "");
            if (lines) {
                out.text(typed.text());
            } else {
                out.attribute("type", "text").attribute("value", typed.text());
            }
            out.end(lines ? "textarea" : "input").end("label");
        }
        out.end("fieldset");
    }

    void message(String styleClass, String role, String text) {
        out.start("div").attribute("class", styleClass).attribute("role", role).text(text);
        out.end("div");
    }
}
