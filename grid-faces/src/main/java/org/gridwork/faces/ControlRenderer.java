package org.gridwork.faces;

import jakarta.faces.application.ProjectStage;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.logging.Logger;
import org.gridwork.core.command.Shown;
import org.gridwork.core.paging.PagerPosition;

/** Writes what every control has around its body, and records what the user was shown. */
final class ControlRenderer {
    private static final Logger LOG = Logger.getLogger(ControlRenderer.class.getName());

    private final Occurrence occurrence;
    private final DataControl control;
    private final View view;
    private final Markup out;

    private ControlRenderer(Occurrence occurrence, View view) {
        this.occurrence = occurrence;
        this.view = view;
        control = occurrence.control();
        out = new Markup(occurrence);
    }

    static void render(Occurrence occurrence) throws IOException {
        try (RowCursor cursor = new RowCursor(occurrence)) {
            cursor.moveTo(null);
            View view = occurrence.control().prepare(occurrence);
            occurrence.rendering(view);
            new ControlRenderer(occurrence, view).write(cursor);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void write(RowCursor cursor) {
        Body body = control.body(occurrence, view);
        Parts parts = control.parts();
        PagerRenderer pager = new PagerRenderer(control, view.page(), out);
        PagerPosition position = control.getPagerPosition();
        if (control.isAllowPaging()) {
            out.requireForm();
        }

        out.start("div", control).attribute("id", occurrence.clientId()).attribute("class", body.rootClass());
        if (out.isInForm() && (pager.isShown() || body.hasCommands() || parts.hasButtons())) {
            defaultButton();
        }
        occurrence
                .alerts()
                .forEach(alert ->
                        message("gw-alert", "alert", occurrence.captions().get(alert)));
        if (!occurrence.drafts().kept().isEmpty()) {
            message("gw-status", "status", occurrence.captions().get("drafts"));
        }
        if (position.isTop()) {
            pager.write();
        }
        body.write(out, cursor);
        cursor.moveTo(null);
        if (view.items().isEmpty()) {
            message(
                    "gw-empty",
                    "",
                    control.settings().text("emptyText", occurrence.captions().get("empty")));
        }
        if (position.isBottom()) {
            pager.write();
        }
        Shown shown = out.shown(view);
        occurrence.shown(shown);
        warnOfMissingKey(shown, parts);
        signedField();
        out.end("div");
    }

    /** Enter presses a form's first submit button. This one comes before all of the control's, and only redisplays. */
    private void defaultButton() {
        out.startSubmit(PendingCommand.REDISPLAY, false)
                .attribute("class", "gw-default")
                .attribute("tabindex", "-1")
                .attribute("aria-hidden", "true")
                .attribute("hidden", "hidden")
                .end("button");
    }

    private void message(String styleClass, String role, String text) {
        if (!text.isEmpty()) {
            out.start("div")
                    .attribute("class", styleClass)
                    .attribute("role", role)
                    .text(text);
            out.end("div");
        }
    }

    private void warnOfMissingKey(Shown shown, Parts parts) {
        if (!view.keyed()
                && occurrence.context().isProjectStage(ProjectStage.Development)
                && (parts.rowsAct()
                        || shown.rows().stream().anyMatch(row -> !row.offers().isEmpty()))) {
            String warning =
                    control.settings().owner() + " has commands but no dataKeyField, so its rows go by position."
                            + " If the data changes before a click, the click reaches the wrong row.";
            LOG.warning(warning);
            message("gw-warning", "", warning);
        }
    }

    private void signedField() {
        FacesContext context = occurrence.context();
        if (context.getViewRoot().isTransient() && out.isInForm()) {
            out.start("input")
                    .attribute("type", "hidden")
                    .attribute("name", SignedField.name(context, occurrence.clientId()))
                    .attribute(
                            "value",
                            SignedField.value(
                                    context,
                                    occurrence.clientId(),
                                    occurrence.snapshot().text()))
                    .attribute("autocomplete", "off")
                    .end("input");
        }
    }
}
