package org.gridwork.faces.feature.editing;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.edit.EditSession;
import org.gridwork.core.edit.ShownTexts;
import org.gridwork.core.item.Item;
import org.gridwork.core.presentation.Choices;
import org.gridwork.core.presentation.TypePresentation;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.html.LongText;
import org.gridwork.faces.markup.FieldNotes;
import org.gridwork.faces.markup.InputAids;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.view.UserMessages;

/** Writes the editor of one field. Numbers and dates are text, since a browser's own fields drop what they cannot read. */
final class EditorRenderer implements Markup.Editors {
    private final FacesContext context;
    private final UserMessages messages;
    private final SentCommand sent;
    private final OpenEdit editing;
    private final FieldEditors editors;

    EditorRenderer(
            FacesContext context, UserMessages messages, SentCommand sent, OpenEdit editing, FieldEditors editors) {
        this.context = context;
        this.messages = messages;
        this.sent = sent;
        this.editing = editing;
        this.editors = editors;
    }

    @Override
    public boolean write(Markup out, Item item, String field, String label, boolean required) {
        String source = out.commands().source();
        FieldEditor editor = editing.takesEditor(item, field) ? editors.of(item, field, source, label) : null;
        if (editor == null || !editor.isPossible()) {
            return false;
        }
        TypePresentation values = editor.presentation();
        String stored = editor.storedText();
        Optional<String> typed = editing.typed(field);
        String text = typed.orElse(stored);
        List<FacesMessage> errors = context.getMessageList(editor.id());
        // A browser gives the focus to the first field that asks for it.
        boolean opens = editing.of(item).isEmpty() && sent.isPresent();
        boolean blocksCommand = out.loadsWholePage() && !messages.alerts().isEmpty() && !context.isValidationFailed();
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
            checkbox(out, editor, text, start);
        } else if (values.hasChoices() && !values.choices().isLong()) {
            list(out, editor, text, required, start);
        } else if (!values.hasChoices() && (hasLines || LongText.needsLines(stored))) {
            start.apply("textarea")
                    .attribute("rows", Integer.toString(LongText.lines(longer)))
                    .attribute(LongText.ATTRIBUTE, LongText.size(longer))
                    .attribute("data-gw-wrapped", hasLines ? "" : "true")
                    .attribute("autocomplete", "off")
                    .text("\n" + text); // a browser drops a first line end
            out.end("textarea");
        } else {
            line(out, editor, text, label, start);
        }
        new FieldNotes(out, out.captions())
                .write(editor.id(), errors, conflict ? values.caption(editor.stored()) : null);
        return true;
    }

    /** It has no {@code inputmode}, since an iPhone's keys for numbers have no minus. */
    private static void line(Markup out, FieldEditor editor, String text, String label, Function<String, Html> start) {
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
    private static void checkbox(Markup out, FieldEditor editor, String text, Function<String, Html> start) {
        out.hidden(editor.id(), "false");
        start.apply("input")
                .attribute("type", "checkbox")
                .attribute("value", "true")
                .attribute("checked", text.equals("true") ? "checked" : "")
                .end("input");
    }

    /** A stored value that the list lacks is one more option, or the browser would send another. */
    private static void list(
            Markup out, FieldEditor editor, String text, boolean required, Function<String, Html> start) {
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
            option(out, stored, values.caption(editor.stored()), text, true);
        }
        String group = "";
        for (Choices.Choice choice : values.choices().all()) {
            group = switchGroup(out, group, choice.group());
            option(
                    out,
                    choice.key(),
                    choice.label(),
                    text,
                    choice.enabled() || choice.key().equals(stored));
        }
        switchGroup(out, group, "");
        select.end("select");
    }

    private static String switchGroup(Markup out, String open, String next) {
        if (!open.equals(next) && !open.isEmpty()) {
            out.end("optgroup");
        }
        if (!open.equals(next) && !next.isEmpty()) {
            out.start("optgroup").attribute("label", next);
        }
        return next;
    }

    private static void option(Markup out, String value, String caption, String chosen, boolean enabled) {
        out.start("option")
                .attribute("value", value)
                .attribute("selected", value.equals(chosen) ? "selected" : "")
                .attribute("disabled", enabled ? "" : "disabled")
                .text(caption);
        out.end("option");
    }
}
