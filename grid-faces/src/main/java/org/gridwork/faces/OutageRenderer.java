package org.gridwork.faces;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.paging.Page;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;

/**
 * Writes a control whose source is down. It has no rows to show, so it sends the form's fields on as they came. The next
 * request is then read against the last page that had rows, as if this one had not happened.
 */
final class OutageRenderer {
    private final Occurrence occurrence;
    private final Markup out;

    OutageRenderer(Occurrence occurrence) {
        this.occurrence = occurrence;
        occurrence.renderingOutage();
        out = occurrence.markup();
    }

    void write(RowCursor cursor) {
        DataControl control = occurrence.control();
        Shown shown = occurrence.shown();
        out.start("div", control).attribute("id", occurrence.clientId()).attribute("class", "gw-outage");
        new Notices(occurrence).message("gw-alert", "alert", out.captions().get("sourceDown"));
        if (shown == null && occurrence.url().isOn() && !occurrence.context().isPostback()) {
            // What the URL asks for has not been read yet.
            out.start("a")
                    .attribute("href", occurrence.url().requested())
                    .attribute("class", "gw-push")
                    .text(out.captions().get("retry"));
            out.end("a");
        } else if (out.commands().isInForm()) {
            Optional<EditSession> edit = occurrence.editing().open();
            writeFields(edit);
            button(SentCommand.ENTER, "retry");
            if (shown != null) {
                edit.ifPresent(session -> editButtons(shown, session.key()));
                new PagerRenderer(
                                occurrence,
                                new Page(
                                        List.of(),
                                        shown.pageIndex(),
                                        shown.pageCount(),
                                        shown.query(),
                                        shown.bookmarks(),
                                        OptionalLong.empty()),
                                out,
                                cursor)
                        .writeAnywhere();
            }
            occurrence.writeSignedField(out);
        }
        out.end("div");
    }

    /** Only fields that the control is known to have shown as text, so no password and no pressed button. */
    private void writeFields(Optional<EditSession> edit) {
        Map<String, String> labels = new HashMap<>();
        edit.ifPresent(session -> session.editors().stream()
                .filter(editor -> occurrence.editing().typed(editor.field()).isPresent())
                .forEach(editor ->
                        labels.put(occurrence.editing().inputId(session.key(), editor.field()), editor.label())));
        out.start("div").attribute("class", "gw-kept");
        occurrence.context().getExternalContext().getRequestParameterValuesMap().forEach((name, values) -> {
            String last = values[values.length - 1];
            if (labels.containsKey(name)
                    || (values.length == 1 && occurrence.typed().detector().isTouched(name, last))) {
                new Notices(occurrence).field(name, new Editing.Typed(labels.getOrDefault(name, ""), last));
            } else if (occurrence.typed().detector().knows(name) || name.startsWith(occurrence.idOf(""))) {
                Arrays.stream(values).forEach(value -> out.hidden(name, value));
            }
        });
        out.end("div");
    }

    private void editButtons(Shown shown, DataKey key) {
        for (String command : List.of(Command.UPDATE, Command.CANCEL)) {
            shown.rows().stream()
                    .filter(row -> row.key().equals(key))
                    .flatMap(row -> row.offers().stream())
                    .filter(offer -> offer.name().equalsIgnoreCase(command))
                    .findFirst()
                    .ifPresent(offer ->
                            button(Shown.buttonValue(key.token(), offer.id()), command.toLowerCase(Locale.ROOT)));
        }
    }

    private void button(String value, String caption) {
        out.start("button");
        out.commands()
                .submits(value, false)
                .attribute("class", "gw-push")
                .text(out.captions().get(caption));
        out.end("button").text(" ");
    }
}
