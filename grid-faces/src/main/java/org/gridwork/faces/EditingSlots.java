package org.gridwork.faces;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ButtonType;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.commands.UnsavedChanges;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.markup.TypedTextField;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.SurvivesOutage;
import org.gridwork.faces.state.LoadedPage;

/** Writes what editing adds to a control, but for the editors: the bar that adds a row, text that has lost its row, and what outlasts an outage. */
record EditingSlots(Occurrence occurrence) implements SurvivesOutage {
    void fill(ControlSlots slots) {
        LoadedPage page = slots.page();
        Editing edit = occurrence.editing();
        DataKey edited = page.state().editing();
        if (edited != null && page.indexOf(edited) >= 0) {
            slots.takesCommands();
            slots.holdsEnter();
            slots.tellScript("data-gw-editing", () -> occurrence.prefixOf(edited));
            slots.tellScript("data-gw-discard", () -> occurrence.captions().get("discard"));
            slots.tellScript("data-gw-unsaved", () -> showsUnsavedChanges() ? "true" : "");
        }
        if (edit.session() != null
                && edit.open().filter(open -> !open.editors().isEmpty()).isPresent()) {
            slots.keepsFocus();
        }
        List<TypedTextField> lost = edit.lost();
        if (!lost.isEmpty()) {
            if (occurrence.messages().alerts().isEmpty()) {
                occurrence.alert("editRowGone");
            }
            slots.notice(out -> writeLost(out, lost));
        }
        if (occurrence.control() instanceof MarkingControl marking && marking.isAllowAdding() && page.isBound()) {
            slots.takesCommands();
            slots.below((out, cursor) -> writeAddBar(out, cursor, page));
        }
    }

    private boolean showsUnsavedChanges() {
        return occurrence.editing().open().isPresent()
                && (UnsavedChanges.areIn(occurrence.placed())
                        || occurrence.editing().hasUnsavedChanges());
    }

    /** In fields, from which it is easy to copy. */
    private static void writeLost(Markup out, List<TypedTextField> lost) {
        out.start("fieldset")
                .attribute("class", "gw-lost")
                .start("legend")
                .text(out.captions().get("typed"));
        out.end("legend");
        lost.forEach(field -> field.write(out, ""));
        out.end("fieldset");
    }

    /** The button that adds a row; or while one is being added, Update and Cancel if the row has none of its own. */
    private void writeAddBar(Markup out, RowCursor cursor, LoadedPage view) {
        if (occurrence.last().is(Command.NEW) && !occurrence.editing().hasEditors()) {
            // A template's inputs do not ask for the focus. The new row is the last, so this brings it into sight.
            out.start("div").drawsAttention(true).end("div");
        }
        int index = view.indexOf(DataKey.NEW_ROW);
        Item item = index < 0 ? Item.of(ItemType.FOOTER) : view.items().get(index);
        String caption = occurrence
                .control()
                .settings()
                .text("addText", occurrence.captions().get("add"));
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

    @Override
    public Map<String, String> typedFields() {
        Map<String, String> labels = new HashMap<>();
        occurrence
                .editing()
                .open()
                .ifPresent(session -> session.editors().stream()
                        .filter(editor ->
                                occurrence.editing().typed(editor.field()).isPresent())
                        .forEach(editor -> labels.put(
                                occurrence.editing().inputId(session.key(), editor.field()), editor.label())));
        return labels;
    }

    @Override
    public void writeCommands(Markup out, RowCursor cursor, Shown shown) {
        occurrence.editing().open().ifPresent(session -> repeatButtons(out, shown, session.key()));
    }

    private static void repeatButtons(Markup out, Shown shown, DataKey key) {
        for (String command : List.of(Command.UPDATE, Command.CANCEL)) {
            shown.rows().stream()
                    .filter(row -> row.key().equals(key))
                    .flatMap(row -> row.offers().stream())
                    .filter(offer -> offer.name().equalsIgnoreCase(command))
                    .findFirst()
                    .ifPresent(offer -> out.commands()
                            .repeat(
                                    Shown.buttonValue(key.token(), offer.id()),
                                    out.captions().get(command.toLowerCase(Locale.ROOT))));
        }
    }
}
