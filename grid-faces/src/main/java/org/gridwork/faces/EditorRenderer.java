package org.gridwork.faces;

import jakarta.faces.application.FacesMessage;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.edit.ShownTexts;
import org.gridwork.core.item.Item;

/** Writes the editor of one field. Numbers and dates are text, since a browser's own fields drop what they cannot read. */
final class EditorRenderer {
    private final Occurrence occurrence;
    private final Markup out;
    private final Item item;
    private final String field;
    private final String label;
    private final boolean required;

    EditorRenderer(Occurrence occurrence, Item item, String field, String label, boolean required) {
        this.occurrence = occurrence;
        this.item = item;
        this.field = field;
        this.label = label;
        this.required = required;
        out = occurrence.markup();
    }

    /** Answers false, with nothing written, if the field cannot be edited. */
    boolean write(String source) {
        Editing editing = occurrence.editing();
        FieldEditor editor =
                editing.takesEditor(item, field) ? new FieldEditor(occurrence, item, field, source, label) : null;
        if (editor == null || !editor.isPossible()) {
            return false;
        }
        String stored = editor.storedText();
        Optional<String> typed = editing.typed(field);
        String text = typed.orElse(stored);
        List<FacesMessage> errors = occurrence.context().getMessageList(editor.id());
        // A browser gives the focus to the first field that asks for it.
        boolean opens = editing.of(item).isEmpty() && occurrence.request().isPresent();
        boolean blocksCommand = out.loadsWholePage()
                && !occurrence.alerts().isEmpty()
                && !occurrence.context().isValidationFailed();
        boolean focus = !errors.isEmpty() || ((opens || blocksCommand) && !editing.hasEditors());
        boolean hasLines = (stored + text).chars().anyMatch(c -> c == '\n' || c == '\r');
        String longer = text.length() > stored.length() ? text : stored;
        boolean changed =
                editing.showing(new EditSession.Editor(field, source, label, required, ShownTexts.hash(stored)));
        boolean conflict = editing.hasConflict() && (changed || !text.equals(stored));

        Function<String, Markup> start = element -> out.start(element)
                .attribute("id", editor.id())
                .attribute("name", editor.id())
                .attribute("class", "gw-editor")
                .attribute("aria-label", label)
                .attribute("aria-required", required ? "true" : "")
                .attribute("aria-invalid", errors.isEmpty() ? "" : "true")
                .attribute("aria-describedby", errors.isEmpty() && !conflict ? "" : FieldNotes.idFor(editor.id()))
                .attribute("autofocus", focus ? "autofocus" : "");
        if (editor.isCheckbox()) {
            checkbox(editor, text, start);
        } else if (!editor.choices().isEmpty()) {
            list(editor, text, start);
        } else if (hasLines || LongText.needsLines(stored)) {
            start.apply("textarea")
                    .attribute("rows", Integer.toString(LongText.lines(longer)))
                    .attribute(LongText.ATTRIBUTE, LongText.size(longer))
                    .attribute("data-gw-wrapped", hasLines ? "" : "true")
                    .attribute("autocomplete", "off")
                    .text("\n" + text); // a browser drops a first line end
            out.end("textarea");
        } else {
            start.apply("input")
                    .attribute("type", "text")
                    .attribute("inputmode", Number.class.isAssignableFrom(editor.type()) ? "decimal" : "")
                    .attribute(LongText.ATTRIBUTE, LongText.size(stored))
                    .attribute("size", Integer.toString(Math.max(6, Math.min(40, stored.length() + 1))))
                    .attribute("autocomplete", "off")
                    .attribute("value", text)
                    .end("input");
        }
        new FieldNotes(occurrence).write(editor.id(), errors, conflict ? editor.caption(editor.stored()) : null);
        return true;
    }

    /** A clear checkbox sends nothing, and nothing means that the editor was not sent at all. */
    private void checkbox(FieldEditor editor, String text, Function<String, Markup> start) {
        out.hidden(editor.id(), "false");
        start.apply("input")
                .attribute("type", "checkbox")
                .attribute("value", "true")
                .attribute("checked", text.equals("true") ? "checked" : "")
                .end("input");
    }

    private void list(FieldEditor editor, String text, Function<String, Markup> start) {
        Markup select = start.apply("select");
        if (text.isEmpty() || (editor.takesNull() && !required)) {
            out.start("option")
                    .emptyValue()
                    .attribute("selected", text.isEmpty() ? "selected" : "")
                    .end("option");
        }
        for (Object choice : editor.choices()) {
            String value = editor.text(choice);
            out.start("option")
                    .attribute("value", value)
                    .attribute("selected", value.equals(text) ? "selected" : "")
                    .text(editor.caption(choice));
            out.end("option");
        }
        select.end("select");
    }
}
