package org.gridwork.faces;

import jakarta.faces.application.ProjectStage;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.logging.Logger;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;

/** Writes what every control has around its body, and records what the user was shown. */
final class ControlRenderer {
    private static final Logger LOG = Logger.getLogger(ControlRenderer.class.getName());

    private final Occurrence occurrence;
    private final DataControl control;
    private final View view;
    private final RowCursor cursor;
    private final Markup out;
    private final Body body;
    private final boolean wrapped;

    private ControlRenderer(Occurrence occurrence, View view, RowCursor cursor) {
        this.occurrence = occurrence;
        this.view = view;
        this.cursor = cursor;
        control = occurrence.control();
        out = occurrence.markup();
        body = occurrence.body();
        wrapped = !body.rootClass().isEmpty();
    }

    static void render(Occurrence occurrence) throws IOException {
        try (RowCursor cursor = new RowCursor(occurrence)) {
            cursor.moveTo(null);
            View view = occurrence.control().prepare(occurrence);
            occurrence.rendering(view);
            new ControlRenderer(occurrence, view, cursor).write();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void write() {
        Parts parts = occurrence.parts();
        PagerRenderer pager = new PagerRenderer(control, view.page(), out, cursor);
        boolean paging = control.isAllowPaging();
        if (paging) {
            out.requireForm();
        }
        out.events().raise(occurrence, cursor, () -> paging ? pager.around(body.items()) : body.items());

        if (wrapped) {
            out.start("div", control).attribute("id", occurrence.clientId()).attribute("class", body.rootClass());
        }
        if (out.isInForm()
                && (pager.isShown() || body.hasCommands() || out.events().appendedAny() || parts.hasButtons())) {
            defaultButton();
        }
        occurrence.alerts().forEach(alert -> message("gw-alert", "alert", alert));
        if (!occurrence.drafts().kept().isEmpty()) {
            message("gw-status", "status", occurrence.captions().get("drafts"));
        }
        pager.writeTop();
        body.write(out, cursor, this::empty);
        pager.writeBottom();
        cursor.moveTo(null);
        Shown shown = out.shown(view);
        occurrence.shown(shown);
        warnOfMissingKey(shown, parts);
        signedField();
        if (wrapped) {
            out.end("div");
        }
    }

    /** Enter presses a form's first submit button. This one comes before all of the control's, and only redisplays. */
    private void defaultButton() {
        out.start("button")
                .submits(CommandRequest.REDISPLAY, false)
                .attribute("class", "gw-default")
                .attribute(
                        "data-gw-prefix",
                        occurrence.clientId() + UINamingContainer.getSeparatorChar(occurrence.context()))
                .attribute("tabindex", "-1")
                .attribute("aria-hidden", "true")
                .attribute("hidden", "hidden")
                .end("button");
    }

    /** The empty template counts as part of the footer. */
    private void empty() {
        if (!view.items().isEmpty()) {
            return;
        }
        cursor.moveTo(null);
        String text = control.settings()
                .text("emptyText", wrapped ? occurrence.captions().get("empty") : "");
        Optional<Template> template = TemplateKind.EMPTY.in(control.settings());
        if (template.isEmpty() && text.isEmpty()) {
            return;
        }
        cursor.moveTo(Item.of(ItemType.FOOTER));
        if (wrapped) {
            out.start("div").attribute("class", "gw-empty");
        }
        out.source("");
        out.content(template.orElse((item, same) -> same.text(text)), null);
        if (wrapped) {
            out.end("div");
        }
    }

    private void message(String styleClass, String role, String text) {
        out.start("div").attribute("class", styleClass).attribute("role", role).text(text);
        out.end("div");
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
