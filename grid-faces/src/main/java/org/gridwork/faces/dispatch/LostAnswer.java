package org.gridwork.faces.dispatch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.core.edit.EditSession;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.KeepsEdit;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.KeptTexts;
import org.gridwork.faces.state.SignedField;
import org.gridwork.faces.state.UsersPage;
import org.jspecify.annotations.Nullable;

/**
 * Notices that an answer never reached the browser. A partial update overwrites the view state on the server, which then
 * describes a page that the user has not seen. So each page says what it shows and how many commands it has seen
 * answered, in a field that the script enables once a request has failed.
 */
@Internal
public final class LostAnswer {
    private final PlacedControl control;
    private final UsersPage usersPage;
    private final List<KeepsEdit> edits;
    private final KeptTexts answered;

    public LostAnswer(PlacedControl control, UsersPage usersPage, BoundAttributes attributes, List<KeepsEdit> edits) {
        this.control = control;
        this.usersPage = usersPage;
        this.edits = edits;
        answered = attributes.kept("commands");
    }

    private Optional<EditSession> edit(Function<KeepsEdit, Optional<EditSession>> which) {
        return edits.isEmpty() ? Optional.empty() : which.apply(edits.get(0));
    }

    private String name() {
        return control.idOf("drawn");
    }

    /** Writes the field, once the control's rows and editors have been recorded. */
    public void write(Html out, Shown shown, boolean answersCommand) {
        if (control.context().getViewRoot().isTransient()) {
            return;
        }
        if (answersCommand) {
            answered.set(List.of(Long.toString(commands() + 1)));
        }
        out.start("input")
                .attribute("type", "hidden")
                .attribute("name", name())
                .attribute("value", describe(shown, edit(KeepsEdit::next).orElse(null)))
                .attribute("class", "gw-drawn")
                .attribute("disabled", "disabled")
                .attribute("autocomplete", "off")
                .end("input");
    }

    private long commands() {
        return answered.get().stream().mapToLong(Long::parseLong).sum();
    }

    private @Nullable String sent() {
        return control.parameter(name());
    }

    /** Whether the request comes from an older page than the view state describes. */
    boolean happened() {
        String sent = sent();
        Shown shown = usersPage.shown();
        return sent != null
                && shown != null
                && !sent.equals(describe(shown, edit(KeepsEdit::open).orElse(null)));
    }

    /** Whether that page had the same row open at an older version: the lost answer told of a conflict. */
    public boolean hidConflict() {
        String sent = sent();
        return sent != null
                && edit(KeepsEdit::open)
                        .filter(edit -> sent.startsWith(edit.key().token() + ".") && !sent.startsWith(describe(edit)))
                        .isPresent();
    }

    private String describe(EditSession edit) {
        return edit.key().token() + "." + SignedField.concealed(control.context(), edit.stamp());
    }

    private String describe(Shown shown, @Nullable EditSession edit) {
        int hash = Objects.hash(shown.pageIndex(), shown.sort().toString(), shown.filter());
        StringBuilder stamps = new StringBuilder();
        for (Shown.Row row : shown.rows()) {
            hash = 31 * hash + row.key().text().hashCode();
            stamps.append(row.stamp());
        }
        return (edit == null ? Shown.NO_ROW : describe(edit)) + "." + commands() + "." + Integer.toHexString(hash)
                + (stamps.isEmpty() ? "" : SignedField.concealed(control.context(), stamps.toString()));
    }
}
