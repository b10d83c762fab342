package org.gridwork.faces;

import java.util.List;
import java.util.Objects;
import org.gridwork.core.command.Shown;
import org.gridwork.core.edit.EditSession;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.state.SignedField;
import org.jspecify.annotations.Nullable;

/**
 * Notices that an answer never reached the browser. A partial update overwrites the view state on the server, which then
 * describes a page that the user has not seen. So each page says what it shows and how many commands it has seen
 * answered, in a field that the script enables once a request has failed.
 */
record LostAnswer(Occurrence occurrence) {
    private static final String COMMANDS = "commands";

    private String name() {
        return occurrence.idOf("drawn");
    }

    /** Writes the field, once the control's rows and editors have been recorded. */
    void write(Markup out, Shown shown) {
        if (occurrence.context().getViewRoot().isTransient()) {
            return;
        }
        if (occurrence.request().isPresent()) {
            occurrence.state().attributes().kept(COMMANDS).set(List.of(Long.toString(commands() + 1)));
        }
        out.start("input")
                .attribute("type", "hidden")
                .attribute("name", name())
                .attribute("value", describe(shown, occurrence.editing().session()))
                .attribute("class", "gw-drawn")
                .attribute("disabled", "disabled")
                .attribute("autocomplete", "off")
                .end("input");
    }

    private long commands() {
        return occurrence.state().attributes().kept(COMMANDS).get().stream()
                .mapToLong(Long::parseLong)
                .sum();
    }

    private @Nullable String sent() {
        return occurrence
                .context()
                .getExternalContext()
                .getRequestParameterMap()
                .get(name());
    }

    /** Whether the request comes from an older page than the view state describes. */
    boolean happened() {
        String sent = sent();
        Shown shown = occurrence.shown();
        return sent != null
                && shown != null
                && !sent.equals(describe(shown, occurrence.editing().open().orElse(null)));
    }

    /** Whether that page had the same row open at an older version: the lost answer told of a conflict. */
    boolean hidConflict() {
        String sent = sent();
        return sent != null
                && occurrence
                        .editing()
                        .open()
                        .filter(edit -> sent.startsWith(edit.key().token() + ".") && !sent.startsWith(describe(edit)))
                        .isPresent();
    }

    private String describe(EditSession edit) {
        return edit.key().token() + "." + SignedField.concealed(occurrence.context(), edit.stamp());
    }

    private String describe(Shown shown, @Nullable EditSession edit) {
        int hash = Objects.hash(shown.pageIndex(), shown.sort().toString(), shown.filter());
        StringBuilder stamps = new StringBuilder();
        for (Shown.Row row : shown.rows()) {
            hash = 31 * hash + row.key().text().hashCode();
            stamps.append(row.stamp());
        }
        return (edit == null ? Shown.NO_ROW : describe(edit)) + "." + commands() + "." + Integer.toHexString(hash)
                + (stamps.isEmpty() ? "" : SignedField.concealed(occurrence.context(), stamps.toString()));
    }
}
