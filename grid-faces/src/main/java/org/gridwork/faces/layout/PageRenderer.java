package org.gridwork.faces.layout;

import jakarta.faces.application.ProjectStage;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.html.Scripts;
import org.gridwork.faces.lifecycle.CurrentTemplates;
import org.gridwork.faces.lifecycle.ShownTemplates;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.tags.Facets;
import org.gridwork.faces.typing.Drafts;
import org.gridwork.faces.typing.InputWatcher;
import org.gridwork.faces.view.UserMessages;

/** Writes a page of rows: what every control has around its body, and what the features have put there. */
@Internal
public final class PageRenderer {
    /** Applications may have this name in their logging set-up. */
    private static final Logger LOG = Logger.getLogger("org.gridwork.faces.ControlRenderer");

    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final CurrentTemplates templates;
    private final Drafts drafts;
    private final DefaultButton defaultButton;
    private final PageRecorder recorder;
    private final List<Feature> features;

    public PageRenderer(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            CurrentTemplates templates,
            Drafts drafts,
            DefaultButton defaultButton,
            PageRecorder recorder,
            List<Feature> features) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.templates = templates;
        this.drafts = drafts;
        this.defaultButton = defaultButton;
        this.recorder = recorder;
        this.features = features;
    }

    void write(Markup out, RowCursor cursor, LoadedPage page, Body body) {
        ShownTemplates shown = templates.shown();
        FilledControlSlots slots = new FilledControlSlots(page, out);
        body.stylesheets().forEach(slots::stylesheet);
        features.forEach(feature -> feature.fillControl(slots));
        if (shown.hasInputs()) {
            InputWatcher.watch(control.context());
            slots.script(Scripts.TYPING);
        }
        out.events().raise(control.component(), scope, cursor, () -> slots.around(body.items()));
        boolean wrapped = !body.rootClass().isEmpty();
        if (wrapped) {
            out.start("div", control.component())
                    .attribute("id", control.clientId())
                    .attribute("class", body.rootClass());
            out.commands().nameScripts(slots.scripts);
        }
        boolean takesCommands = out.commands().isInForm()
                && (slots.takesCommands || body.hasCommands() || out.events().appendedAny() || shown.hasButtons());
        if (takesCommands) {
            defaultButton.write(out, slots, !wrapped);
        } else if (!wrapped && slots.takesCommands) {
            out.start("span").attribute("hidden", "hidden");
            out.commands().nameScripts(slots.scripts);
            out.end("span");
        }
        Scripts.link(control.context(), out, slots.scripts);
        drafts.tellOfKept(); // not before, or a screen reader would hear it after every command
        Notices.write(out, messages, slots);
        writeFacet(out, cursor, Facets.HEADER, ItemType.HEADER);
        body.writeAbove(out, cursor);
        write(out, cursor, slots.above);
        body.write(out, cursor, () -> {
            if (page.items().isEmpty()) {
                writeEmpty(out, cursor, wrapped);
            }
        });
        writeFacet(out, cursor, Facets.FOOTER, ItemType.FOOTER);
        write(out, cursor, slots.below);
        warnOfMissingKey(out, page, shown);
        recorder.record(out, page, takesCommands);
        if (wrapped) {
            out.end("div");
        }
    }

    private static void write(Markup out, RowCursor cursor, List<ControlSlots.Block> blocks) {
        cursor.moveTo(null);
        for (ControlSlots.Block block : blocks) {
            block.write(out, cursor);
            cursor.moveTo(null);
        }
    }

    private void writeFacet(Markup out, RowCursor cursor, String name, ItemType place) {
        cursor.moveTo(null);
        Facets.template(control.component(), name).ifPresent(content -> {
            cursor.moveTo(Item.of(place));
            out.start("div").attribute("class", "gw-facet gw-facet-" + name);
            out.content(content, null);
            out.end("div");
            cursor.moveTo(null);
        });
    }

    /** The empty template counts as part of the footer. */
    private void writeEmpty(Markup out, RowCursor cursor, boolean wrapped) {
        cursor.moveTo(null);
        String text =
                control.settings().text("emptyText", wrapped ? out.captions().get("empty") : "");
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

    private void warnOfMissingKey(Markup out, LoadedPage page, ShownTemplates shown) {
        if (!page.keyed()
                && control.context().isProjectStage(ProjectStage.Development)
                && (shown.rowsAct()
                        || page.items().stream()
                                .anyMatch(row -> !out.commands()
                                        .offers()
                                        .at(row.itemIndex())
                                        .isEmpty()))) {
            String warning =
                    control.settings().owner() + " has commands but no dataKeyField, so its rows go by position."
                            + " If the data changes before a click, the click reaches the wrong row.";
            LOG.warning(warning);
            Notices.message(out, "gw-warning", "", warning);
        }
    }
}
