package org.gridwork.faces;

import jakarta.faces.application.FacesMessage;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.edit.ShownTexts;
import org.gridwork.core.item.Item;
import org.gridwork.core.presentation.Choices;
import org.gridwork.core.presentation.TypePresentation;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.html.LongText;
import org.gridwork.faces.markup.FieldNotes;
import org.gridwork.faces.markup.InputAids;
import org.gridwork.faces.markup.Markup;

/** Writes the editor of one field. Numbers and dates are text, since a browser's own fields drop what they cannot read. */
final class EditorRenderer {
    private final Occurrence occurrence;
    private final Markup out;
    private final Item item;
    private final String field;
    private final String label;
    private final boolean required;

    EditorRenderer(Occurrence occurrence, Markup out, Item item, String field, String label, boolean required) {
        this.occurrence = occurrence;
        this.item = item;
        this.field = field;
        this.label = label;
        this.required = required;
        this.out = out;
    }

    /** Answers false, with nothing written, if the field cannot be edited. */
    boolean write(String source) {
        Editing editing = occurrence.editing();
        FieldEditor editor =
                editing.takesEditor(item, field) ? new FieldEditor(occurrence, item, field, source, label) : null;
        if (editor == null || !editor.isPossible()) {
            return false;
        }
        TypePresentation values = editor.presentation();
        String stored = editor.storedText();
        Optional<String> typed = editing.typed(field);
        String text = typed.orElse(stored);
        List<FacesMessage> errors = occurrence.context().getMessageList(editor.id());
        // A browser gives the focus to the first field that asks for it.
        boolean opens = editing.of(item).isEmpty() && occurrence.request().isPresent();
        boolean blocksCommand = out.loadsWholePage()
                && !occurrence.messages().alerts().isEmpty()
                && !occurrence.context().isValidationFailed();
        boolean focus = !errors.isEmpty() || ((opens || blocksCommand) && !editing.hasEditors());
        boolean hasLines = (stored + text).chars().anyMatch(c -> c == '\n' || c == '\r');
        String longer = text.length() > stored.length() ? text : stored;
        boolean changed = editing.showing(
                new EditSession.Editor(field, source, label, required, ShownTexts.hash(stored)), editor.isStamped());
        boolean conflict = editing.hasConflict() && (changed || !text.equals(stored));

        Function<String, Html> start = element -> out.start(element)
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
        } else if (values.hasChoices() && !values.choices().isLong()) {
            list(editor, text, start);
        } else if (!values.hasChoices() && (hasLines || LongText.needsLines(stored))) {
            start.apply("textarea")
                    .attribute("rows", Integer.toString(LongText.lines(longer)))
                    .attribute(LongText.ATTRIBUTE, LongText.size(longer))
                    .attribute("data-gw-wrapped", hasLines ? "" : "true")
                    .attribute("autocomplete", "off")
                    .text("\n" + text); // a browser drops a first line end
            out.end("textarea");
        } else {
            line(editor, text, start);
        }
        new FieldNotes(out, out.captions())
                .write(editor.id(), errors, conflict ? values.caption(editor.stored()) : null);
        return true;
    }

    /** It has no {@code inputmode}, since an iPhone's keys for numbers have no minus. */
    private void line(FieldEditor editor, String text, Function<String, Html> start) {
        TypePresentation values = editor.presentation();
        Object value = editor.stored();
        String stored = editor.storedText();
        String picker = values.picker();
        List<String> suggestions = values.choices().all().stream()
                .filter(Choices.Choice::enabled)
                .map(values.choices()::editorText)
                .toList();
        int width = suggestions.stream().mapToInt(String::length).reduce(stored.length(), Math::max);
        start.apply("input")
                .attribute("type", "text")
                .attribute(LongText.ATTRIBUTE, LongText.size(stored))
                .attribute("size", Integer.toString(Math.max(6, Math.min(40, width + 1))))
                .attribute("autocomplete", "off")
                .attribute("value", text)
                .attribute(
                        "data-gw-iso",
                        picker.isEmpty() || value == null
                                ? ""
                                : values.local(value).toString());
        new InputAids(out, editor.id(), label).endInput(picker, suggestions);
    }

    /** A clear checkbox sends nothing, and nothing means that the editor was not sent at all. */
    private void checkbox(FieldEditor editor, String text, Function<String, Html> start) {
        out.hidden(editor.id(), "false");
        start.apply("input")
                .attribute("type", "checkbox")
                .attribute("value", "true")
                .attribute("checked", text.equals("true") ? "checked" : "")
                .end("input");
    }

    /** A stored value that the list lacks is one more option, or the browser would send another. */
    private void list(FieldEditor editor, String text, Function<String, Html> start) {
        TypePresentation values = editor.presentation();
        String stored = editor.storedText();
        Html select = start.apply("select");
        if (text.isEmpty() || (editor.takesNull() && !required)) {
            out.start("option")
                    .emptyValue()
                    .attribute("selected", text.isEmpty() ? "selected" : "")
                    .text(values.emptyLabel());
            out.end("option");
        }
        if (!stored.isEmpty() && values.choices().withKey(stored).isEmpty()) {
            option(stored, values.caption(editor.stored()), text, true);
        }
        String group = "";
        for (Choices.Choice choice : values.choices().all()) {
            group = switchGroup(group, choice.group());
            option(
                    choice.key(),
                    choice.label(),
                    text,
                    choice.enabled() || choice.key().equals(stored));
        }
        switchGroup(group, "");
        select.end("select");
    }

    private String switchGroup(String open, String next) {
        if (!open.equals(next) && !open.isEmpty()) {
            out.end("optgroup");
        }
        if (!open.equals(next) && !next.isEmpty()) {
            out.start("optgroup").attribute("label", next);
        }
        return next;
    }

    private void option(String value, String caption, String chosen, boolean enabled) {
        out.start("option")
                .attribute("value", value)
                .attribute("selected", value.equals(chosen) ? "selected" : "")
                .attribute("disabled", enabled ? "" : "disabled")
                .text(caption);
        out.end("option");
    }
}
