package org.gridwork.faces;

import static org.gridwork.faces.commands.CommandKind.Trait.SHOWS_OTHER_ROWS;

import jakarta.faces.application.ProjectStage;
import jakarta.faces.component.UINamingContainer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ButtonType;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.ajax.RedrawTarget;
import org.gridwork.faces.commands.UnsavedChanges;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.lifecycle.ShownTemplates;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.typing.InputWatcher;

/** Writes what every control has around its body, and records what the user was shown. */
final class ControlRenderer {
    private static final Logger LOG = Logger.getLogger(ControlRenderer.class.getName());

    private final Occurrence occurrence;
    private final DataControl control;
    private final LoadedPage view;
    private final RowCursor cursor;
    private final Markup out;
    private final Body body;
    private final boolean wrapped;

    private ControlRenderer(Occurrence occurrence, LoadedPage view, RowCursor cursor) {
        this.occurrence = occurrence;
        this.view = view;
        this.cursor = cursor;
        control = occurrence.control();
        out = occurrence.markup();
        body = occurrence.body();
        wrapped = !body.rootClass().isEmpty();
    }

    static void render(Occurrence occurrence) throws IOException {
        try (RowCursor cursor = occurrence.scope().cursor()) {
            cursor.moveTo(null);
            LoadedPage view = occurrence.loader().prepare();
            if (occurrence.rows().isDown()) {
                new OutageRenderer(occurrence).write(cursor);
                occurrence.markup().flush();
                return;
            }
            occurrence.rendering(view);
            new ControlRenderer(occurrence, view, cursor).write();
            occurrence.markup().flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void write() {
        ShownTemplates parts = occurrence.parts();
        PagerRenderer pager = new PagerRenderer(occurrence, view.page(), out, cursor);
        boolean paging = control.isAllowPaging();
        if (paging && !control.isBookmarkable()) {
            out.commands().requireForm();
        }
        if (parts.hasInputs()) {
            InputWatcher.watch(occurrence.context());
        }
        out.events()
                .raise(control, occurrence.scope(), cursor, () -> paging ? pager.around(body.items()) : body.items());

        if (wrapped) {
            out.start("div", control).attribute("id", occurrence.clientId()).attribute("class", body.rootClass());
        }
        if (occurrence.request().isBehind() && occurrence.lostAnswer().hidConflict()) {
            occurrence.editing().showingChange();
        }
        boolean takesCommands = out.commands().isInForm()
                && (pager.isShown()
                        || isAdding()
                        || view.indexOf(view.state().editing()) >= 0
                        || body.hasCommands()
                        || out.events().appendedAny()
                        || parts.hasButtons());
        if (takesCommands) {
            defaultButton(pager);
        }
        new Notices(occurrence).write();
        body.writeAbove(out, cursor);
        pager.writeTop();
        body.write(out, cursor, this::empty);
        addBar();
        pager.writeBottom();
        cursor.moveTo(null);
        Shown shown = occurrence.record(out.commands().offers(), view);
        occurrence.usersPage().shown(shown);
        warnOfMissingKey(shown, parts);
        if (takesCommands) {
            occurrence.lostAnswer().write(out, shown, occurrence.request().isPresent());
        }
        occurrence.writeSignedField(out);
        if (wrapped) {
            out.end("div");
        }
    }

    /** Enter presses a form's first submit button. This one comes before all of the control's, and only redisplays or updates. It also tells the script about the control. */
    private void defaultButton(PagerRenderer pager) {
        DataKey edited =
                view.indexOf(view.state().editing()) < 0 ? null : view.state().editing();
        out.start("button");
        out.commands()
                .submits(edited == null ? SentCommand.ENTER : SentCommand.ENTER_IN_HELD_ROW, false)
                .attribute("data-gw-editing", edited == null ? "" : occurrence.prefixOf(edited))
                .attribute("id", occurrence.idOf("default"))
                .attribute("class", "gw-default")
                .attribute("data-gw-render", RedrawTarget.of(occurrence.placed()))
                .attribute("data-gw-ajax", control.isPartialUpdates() ? "" : "off")
                .attribute("data-gw-failed", out.captions().get("requestFailed"))
                .attribute("data-gw-expired", out.captions().get("viewExpired"))
                .attribute("data-gw-overdue", out.captions().get("noAnswer"))
                .attribute("data-gw-refresh", out.captions().get("refresh"))
                .attribute("data-gw-dropped", out.captions().get("dropped"))
                .attribute("data-gw-typed", out.captions().get("typed"))
                .attribute(
                        "data-gw-discard", edited == null ? "" : out.captions().get("discard"))
                .attribute("data-gw-unsaved", edited != null && showsUnsavedChanges() ? "true" : "")
                .attribute("data-gw-turned", showsOtherRows() ? "true" : "")
                .attribute("data-gw-announce", announcement(pager))
                .attribute(
                        "data-gw-url",
                        occurrence.url().isOn() ? occurrence.url().after("", "", false) : "")
                .attribute(
                        "data-gw-parameters",
                        occurrence.url().isOn() ? occurrence.url().parameters().prefix() : "")
                .attribute(
                        "data-gw-prefix",
                        occurrence.clientId() + UINamingContainer.getSeparatorChar(occurrence.context()))
                .attribute("tabindex", "-1")
                .attribute("aria-hidden", "true")
                .attribute("hidden", "hidden")
                .end("button");
    }

    private boolean showsUnsavedChanges() {
        return occurrence.editing().open().isPresent()
                && (UnsavedChanges.areIn(occurrence.placed())
                        || occurrence.editing().hasUnsavedChanges());
    }

    private boolean showsOtherRows() {
        return occurrence.last().has(SHOWS_OTHER_ROWS);
    }

    /** What a screen reader is told after a partial update. */
    private String announcement(PagerRenderer pager) {
        if (occurrence.last().is(Command.SORT)) {
            return out.captions().get("sortedBy", view.state().sort());
        }
        if (!showsOtherRows()) {
            return String.join(" ", occurrence.messages().statuses());
        }
        return view.items().isEmpty() ? out.captions().get("empty") : pager.range();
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
        out.commands().source("");
        out.content(template.orElse((item, same) -> same.text(text)), null);
        if (wrapped) {
            out.end("div");
        }
    }

    private boolean isAdding() {
        return control instanceof MarkingControl marking && marking.isAllowAdding() && view.isBound();
    }

    /** The button that adds a row; or while one is being added, Update and Cancel if the row has none of its own. */
    private void addBar() {
        cursor.moveTo(null);
        if (!isAdding()) {
            return;
        }
        if (occurrence.last().is(Command.NEW) && !occurrence.editing().hasEditors()) {
            // A template's inputs do not ask for the focus. The new row is the last, so this brings it into sight.
            out.start("div").drawsAttention(true).end("div");
        }
        int index = view.indexOf(DataKey.NEW_ROW);
        Item item = index < 0 ? Item.of(ItemType.FOOTER) : view.items().get(index);
        String caption =
                control.settings().text("addText", occurrence.captions().get("add"));
        List<Button> buttons = index < 0
                ? List.of(Button.of(caption, Command.NEW))
                : List.of(
                        Button.of(occurrence.captions().get("update"), Command.UPDATE),
                        Button.of(occurrence.captions().get("cancel"), Command.CANCEL));
        if (index < 0 ? caption.isEmpty() : out.commands().offers().has(item, Command.UPDATE)) {
            return;
        }
        cursor.moveTo(item);
        out.commands().source("");
        out.start("div").attribute("class", "gw-add");
        for (Button button : buttons) {
            out.button(button.withType(ButtonType.PUSH_BUTTON));
            out.text(" ");
        }
        out.end("div");
    }

    private void warnOfMissingKey(Shown shown, ShownTemplates parts) {
        if (!view.keyed()
                && occurrence.context().isProjectStage(ProjectStage.Development)
                && (parts.rowsAct()
                        || shown.rows().stream().anyMatch(row -> !row.offers().isEmpty()))) {
            String warning =
                    control.settings().owner() + " has commands but no dataKeyField, so its rows go by position."
                            + " If the data changes before a click, the click reaches the wrong row.";
            LOG.warning(warning);
            new Notices(occurrence).message("gw-warning", "", warning);
        }
    }
}
