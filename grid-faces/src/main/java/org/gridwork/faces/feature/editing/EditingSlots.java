package org.gridwork.faces.feature.editing;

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
import org.gridwork.faces.MarkingControl;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.commands.UnsavedChanges;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.markup.TypedTextField;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.SurvivesOutage;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.view.UserMessages;

/** Writes what editing adds to a control, but for the editors: the bar that adds a row, text that has lost its row, and what outlasts an outage. */
final class EditingSlots implements SurvivesOutage {
    private final PlacedControl control;
    private final UserMessages messages;
    private final LastCommand last;
    private final OpenEdit edit;
    private final EditorTexts texts;

    EditingSlots(PlacedControl control, UserMessages messages, LastCommand last, OpenEdit edit, EditorTexts texts) {
        this.control = control;
        this.messages = messages;
        this.last = last;
        this.edit = edit;
        this.texts = texts;
    }

    void fill(ControlSlots slots) {
        LoadedPage page = slots.page();

        DataKey edited = page.state().editing();
        if (edited != null && page.indexOf(edited) >= 0) {
            slots.takesCommands();
            slots.holdsEnter();
            slots.tellScript("data-gw-editing", () -> control.prefixOf(edited));
            slots.tellScript("data-gw-discard", () -> messages.captions().get("discard"));
            slots.tellScript("data-gw-unsaved", () -> showsUnsavedChanges() ? "true" : "");
        }
        if (edit.next().isPresent()
                && edit.open().filter(open -> !open.editors().isEmpty()).isPresent()) {
            slots.keepsFocus();
        }
        List<TypedTextField> lost = edit.lost();
        if (!lost.isEmpty()) {
            if (messages.alerts().isEmpty()) {
                messages.alert("editRowGone");
            }
            slots.notice(out -> writeLost(out, lost));
        }
        if (control.component() instanceof MarkingControl marking && marking.isAllowAdding() && page.isBound()) {
            slots.takesCommands();
            slots.below((out, cursor) -> writeAddBar(out, cursor, page));
        }
    }

    private boolean showsUnsavedChanges() {
        return edit.open().isPresent() && (UnsavedChanges.areIn(control) || edit.hasUnsavedChanges());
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
        if (last.is(Command.NEW) && !edit.hasEditors()) {
            // A template's inputs do not ask for the focus. The new row is the last, so this brings it into sight.
            out.start("div").drawsAttention(true).end("div");
        }
        int index = view.indexOf(DataKey.NEW_ROW);
        Item item = index < 0 ? Item.of(ItemType.FOOTER) : view.items().get(index);
        String caption = control.settings().text("addText", messages.captions().get("add"));
        List<Button> buttons = index < 0
                ? List.of(Button.of(caption, Command.NEW))
                : List.of(
                        Button.of(messages.captions().get("update"), Command.UPDATE),
                        Button.of(messages.captions().get("cancel"), Command.CANCEL));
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
        edit.open()
                .ifPresent(session -> session.editors().stream()
                        .filter(editor -> edit.typed(editor.field()).isPresent())
                        .forEach(editor -> labels.put(texts.inputId(session.key(), editor.field()), editor.label())));
        return labels;
    }

    @Override
    public void writeCommands(Markup out, RowCursor cursor, Shown shown) {
        edit.open().ifPresent(session -> repeatButtons(out, shown, session.key()));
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
