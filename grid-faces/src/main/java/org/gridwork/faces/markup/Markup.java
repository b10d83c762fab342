package org.gridwork.faces.markup;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ButtonType;
import org.gridwork.core.item.ContentWriter;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.gridwork.core.style.Style;
import org.gridwork.faces.Cell;
import org.gridwork.faces.ItemPart;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.commands.CommandKinds;
import org.gridwork.faces.html.ComponentTemplate;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.tags.PlainText;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/** Writes one control's markup: its items' content, as listeners have changed it, and through {@link #commands}, its buttons. */
@Internal
public final class Markup extends Html implements ContentWriter, ComponentTemplate.Writer {
    private static final FormatString GROUPED = FormatString.parse("{0:N0}");

    private final PlacedControl control;
    private final UserMessages messages;
    private final FacesContext context;
    private final CommandWriter commands;
    private final ItemEvents events = new ItemEvents();
    private final IdentityHashMap<List<UIComponent>, Optional<PlainText>> plainTexts = new IdentityHashMap<>();

    private @Nullable Editors editors;

    /** Writes the editor of a field in the current item. */
    public interface Editors {
        /** Answers false, with nothing written, if the field cannot be edited. */
        boolean write(Markup out, Item item, String field, String label, boolean required);
    }

    public Markup(PlacedControl control, UserMessages messages, CommandKinds kinds, AjaxTags ajax) {
        super(control.context());
        this.control = control;
        this.messages = messages;
        context = control.context();
        commands = new CommandWriter(control, this, kinds, ajax);
    }

    public CommandWriter commands() {
        return commands;
    }

    public Captions captions() {
        return messages.captions();
    }

    public void useEditors(Editors writer) {
        editors = writer;
    }

    @Override
    public void render(List<UIComponent> components, @Nullable Object row) {
        PlainText plain = row == null
                ? null
                : plainTexts
                        .computeIfAbsent(
                                components,
                                template -> Optional.ofNullable(PlainText.of(
                                        context, template, control.component().getVar(), row)))
                        .orElse(null);
        String text = plain == null ? null : plain.read(context, requireNonNull(row));
        if (text != null) {
            text(text);
            keepContent();
            return;
        }
        keepContent();
        flush();
        try {
            for (UIComponent component : components) {
                component.encodeAll(context);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A cell with nothing to vary but its content. */
    public void plainCell(String startTag, Template content) {
        startCell(startTag);
        cellContent(content, null);
        endCell();
    }

    public ItemEvents events() {
        return events;
    }

    private Item item() {
        return requireNonNull(control.current());
    }

    /** Writes the current item's content, as a listener has changed it. */
    public void content(Template template, @Nullable Cell changed) {
        (changed == null ? template : changed.replacing(template)).write(item(), this);
        if (changed != null) {
            changed.writeAppended(this);
        }
    }

    /** Writes content, or a no-break space if that turns out to be nothing. */
    public void cellContent(Template template, @Nullable Cell changed) {
        beginContent();
        content(template, changed);
        endContent();
    }

    /** Writes an element's class, style and tooltip. What listeners set wins over the style tags. */
    public Html look(String ownClass, Style merged, @Nullable ItemPart row, @Nullable ItemPart cell) {
        return look(ownClass, "", merged, row, cell);
    }

    /** The same, over inline CSS that the element has in any case. */
    public Html look(String ownClass, String ownCss, Style merged, @Nullable ItemPart row, @Nullable ItemPart cell) {
        Style style = merged.then(row == null ? Style.NONE : row.getStyle())
                .then(cell == null ? Style.NONE : cell.getStyle());
        String toolTip =
                cell != null && !cell.getToolTip().isEmpty() ? cell.getToolTip() : row == null ? "" : row.getToolTip();
        String given = style.styleClass();
        return attribute("class", ownClass.isEmpty() || given.isEmpty() ? ownClass + given : ownClass + " " + given)
                .attribute(
                        "style",
                        ownCss.isEmpty() || style.css().isEmpty() ? ownCss + style.css() : ownCss + ";" + style.css())
                .attribute("title", toolTip);
    }

    public String number(long value) {
        return GROUPED.format(value, context.getViewRoot().getLocale());
    }

    @Override
    public void button(Button button) {
        control.settings().checking("commandName", () -> commands.check(button.commandName(), button.argument()));
        commands.start(button.commandName(), button.argument(), button.causesValidation())
                .attribute("class", button.type() == ButtonType.PUSH_BUTTON ? "gw-push" : "gw-link")
                .attribute("data-gw-confirm", button.confirm())
                .text(button.text());
        end("button");
    }

    @Override
    public boolean editor(String field, String label, boolean required) {
        commands.requireForm();
        return editors != null && editors.write(this, item(), field, label, required);
    }
}
