package org.gridwork.faces;

import static java.util.Objects.requireNonNull;
import static org.gridwork.faces.commands.CommandKind.Trait.KNOWN_TO_SCRIPT;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Offer;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ButtonType;
import org.gridwork.core.item.ContentWriter;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.Urls;
import org.gridwork.core.style.Style;
import org.gridwork.faces.html.ComponentTemplate;
import org.gridwork.faces.html.HtmlBuffer;
import org.gridwork.faces.html.LongText;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.tags.PlainText;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/** Writes one control's HTML. Every command button goes through here, so what is recorded is what was written. */
final class Markup implements ContentWriter, ComponentTemplate.Writer {
    private static final FormatString GROUPED = FormatString.parse("{0:N0}");
    private static final Set<String> KNOWN_TO_SCRIPT = Stream.of(
                    Command.PAGE,
                    Command.PAGE_SIZE,
                    Command.SORT,
                    Command.FILTER,
                    Command.CLEAR_FILTERS,
                    Command.TOGGLE_COLUMN,
                    Command.SELECT_PAGE,
                    Command.CLEAR_SELECTION,
                    Command.EDIT,
                    Command.NEW,
                    Command.UPDATE,
                    Command.CANCEL)
            .map(name -> name.toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());

    private final Occurrence occurrence;
    private final FacesContext context;

    private final boolean inForm;
    private final Offers offers = new Offers();

    private final ItemEvents events = new ItemEvents();
    private final IdentityHashMap<List<UIComponent>, Optional<PlainText>> plainTexts = new IdentityHashMap<>();
    private final HtmlBuffer html;
    private final boolean whole;
    private String source = "";
    private boolean blank;
    private boolean namesRows;

    /** {@code whole} is false if only a button is redrawn, whose offer then joins those that the page has. */
    Markup(Occurrence occurrence, boolean whole) {
        this.occurrence = occurrence;
        this.whole = whole;
        context = occurrence.context();
        html = new HtmlBuffer(context);

        inForm = ComponentTree.ancestor(occurrence.control(), UIForm.class).isPresent();
    }

    @Override
    public void render(List<UIComponent> components, @Nullable Object row) {
        PlainText plain = row == null
                ? null
                : plainTexts
                        .computeIfAbsent(
                                components,
                                template -> Optional.ofNullable(PlainText.of(
                                        context, template, occurrence.control().getVar(), row)))
                        .orElse(null);
        String text = plain == null ? null : plain.read(context, requireNonNull(row));
        if (text != null) {
            text(text);
            blank = false;
            return;
        }
        blank = false;
        html.flush();
        try {
            for (UIComponent component : components) {
                component.encodeAll(context);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Must be called before anything but this writes to the response. */
    void flush() {
        html.flush();
    }

    /** A cell with nothing to vary but its content. */
    void plainCell(String startTag, Template content) {
        html.startPrepared(startTag);
        cellContent(content, null);
        html.raw("</td>");
    }

    Captions captions() {
        return occurrence.captions();
    }

    boolean isInForm() {
        return inForm;
    }

    void requireForm() {
        if (!inForm) {
            throw occurrence
                    .control()
                    .settings()
                    .mistake(
                            "it has commands but stands outside a form. Valid choices: put it"
                                    + " inside an h:form, or make it bookmarkable and do without buttons, or do without allowPaging and allowSorting too");
        }
    }

    Offers offers() {
        return offers;
    }

    ItemEvents events() {
        return events;
    }

    /** Says on behalf of which component id the next buttons are written; empty for the control. */
    void source(String id) {
        source = id;
    }

    private Item item() {
        return requireNonNull(occurrence.control().current());
    }

    /** Writes the current item's content, as a listener has changed it. */
    void content(Template template, @Nullable Cell changed) {
        (changed == null ? template : changed.replacing(template)).write(item(), this);
        if (changed != null) {
            changed.writeAppended(this);
        }
    }

    /** Writes content, or a no-break space if that turns out to be nothing. */
    void cellContent(Template template, @Nullable Cell changed) {
        blank = true;
        content(template, changed);
        if (blank) {
            text("\u00a0");
        }
    }

    /** Writes an element's class, style and tooltip. What listeners set wins over the style tags. */
    Markup look(String ownClass, Style merged, @Nullable ItemPart row, @Nullable ItemPart cell) {
        Style style = merged.then(row == null ? Style.NONE : row.getStyle())
                .then(cell == null ? Style.NONE : cell.getStyle());
        String toolTip =
                cell != null && !cell.getToolTip().isEmpty() ? cell.getToolTip() : row == null ? "" : row.getToolTip();
        String given = style.styleClass();
        return attribute("class", ownClass.isEmpty() || given.isEmpty() ? ownClass + given : ownClass + " " + given)
                .attribute("style", style.css())
                .attribute("title", toolTip);
    }

    Markup start(String element) {
        return start(element, null);
    }

    /** Starts the element that gets a component's pass-through attributes. */
    Markup start(String element, @Nullable UIComponent component) {
        blank = false;
        html.start(element, component);
        return this;
    }

    /** Writes an attribute, unless its value is empty. */
    Markup attribute(String name, String value) {
        if (!value.isEmpty()) {
            html.attribute(name, value);
        }
        return this;
    }

    void hidden(String name, String value) {
        start("input")
                .attribute("type", "hidden")
                .attribute("name", name)
                .attribute("value", value)
                .attribute("autocomplete", "off")
                .end("input");
    }

    /** A page that is loaded whole opens at its top. If {@code wanted}, it opens at the started element instead. */
    Markup drawsAttention(boolean wanted) {
        return wanted && loadsWholePage() ? attribute("tabindex", "-1").attribute("autofocus", "autofocus") : this;
    }

    /** Whether this answers a form with a whole page. */
    boolean loadsWholePage() {
        return context.isPostback() && !context.getPartialViewContext().isAjaxRequest();
    }

    Markup emptyValue() {
        html.attribute("value", "");
        return this;
    }

    Markup classes(String... names) {
        return attribute(
                "class", Arrays.stream(names).filter(name -> !name.isEmpty()).collect(Collectors.joining(" ")));
    }

    Markup end(String element) {
        html.end(element);
        return this;
    }

    /** Makes the started button a submit button of this control. One that skips validation skips the browser's too. */
    Markup submits(String value, boolean validates) {
        return attribute("type", "submit")
                .attribute("name", occurrence.clientId())
                .attribute("value", value)
                .attribute("formnovalidate", validates ? "" : "formnovalidate");
    }

    /** Makes the started button raise a command for the current item, and records the offer. */
    Markup offer(UIComponent origin, String by, String name, String argument, boolean causesValidation) {
        Offer offer = record(by, name, argument, causesValidation);
        submits(offers.valueOf(item(), offer), offer.validates()).does(name);
        occurrence.ajax().writeAttributes(origin, name, this::attribute);
        return describedByRow();
    }

    /** Tells the script which built-in command the started element stands for, if any. */
    private Markup does(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return attribute("data-gw-does", KNOWN_TO_SCRIPT.contains(lower) ? lower : "");
    }

    private Offer record(String by, String name, String argument, boolean causesValidation) {
        Item item = item();
        Offer offer = new Offer(item.key() == null ? item.type() : ItemType.ITEM, by, name, argument, causesValidation);
        if (whole) {
            offers.add(item, offer);
        } else {
            occurrence.usersPage().shown(requireNonNull(occurrence.shown()).with(item.itemIndex(), offer));
        }
        return offer;
    }

    /** Makes the started element the one whose text says which row a button is for. */
    Markup namingRow() {
        return attribute("id", rowNameId());
    }

    /** From now on each row has an element from {@link #namingRow}. */
    void namesRows() {
        namesRows = true;
    }

    Markup describedByRow() {
        return namesRows && item().type().isRow() ? attribute("aria-describedby", rowNameId()) : this;
    }

    private String rowNameId() {
        return occurrence.prefixOf(requireNonNull(item().key())) + "gw-name";
    }

    String number(long value) {
        return GROUPED.format(value, context.getViewRoot().getLocale());
    }

    /**
     * Starts the element for a command that only changes what is shown, and gives its name. In a bookmarkable control it is
     * a link, which within a form the script sends as a command.
     */
    String startNavigation(String name, String argument) {
        if (!occurrence.url().usesLinks() || (inForm && name.equals(Command.EXPORT))) {
            startCommand(name, argument, false);
            return "button";
        }
        start("a")
                .attribute("href", occurrence.url().after(name, argument, false))
                .attribute("rel", "nofollow")
                .does(name)
                .attribute("data-gw-name", occurrence.clientId())
                .attribute(
                        "data-gw-extended",
                        name.equals(Command.SORT) ? occurrence.url().after(name, argument, true) : "")
                .attribute(
                        "data-gw-command", inForm ? offers.valueOf(item(), record(source, name, argument, false)) : "");
        occurrence.ajax().writeAttributes(occurrence.control(), name, this::attribute);
        return "a";
    }

    Markup startCommand(String name, String argument, boolean causesValidation) {
        requireForm();
        return start("button").offer(occurrence.control(), source, name, argument, causesValidation);
    }

    /** Refuses an argument that a built-in command cannot take, before anybody clicks. */
    void checkCommand(String name, String argument) {
        LoadedPage view = occurrence.rendered();
        Command.check(name, argument, order -> {
            if (view != null) {
                view.check(order);
            }
        });
    }

    @Override
    public void button(Button button) {
        occurrence
                .control()
                .settings()
                .checking("commandName", () -> checkCommand(button.commandName(), button.argument()));
        startCommand(button.commandName(), button.argument(), button.causesValidation())
                .attribute("class", button.type() == ButtonType.PUSH_BUTTON ? "gw-push" : "gw-link")
                .attribute("data-gw-confirm", button.confirm())
                .text(button.text());
        end("button");
    }

    @Override
    public boolean editor(String field, String label, boolean required) {
        requireForm();
        return new EditorRenderer(occurrence, item(), field, label, required).write(source);
    }

    @Override
    public void text(String text) {
        if (!text.isEmpty()) {
            makeRoomFor(text);
            blank = false;
            html.text(text);
        }
    }

    /** Marks a cell that starts with a long text. */
    private void makeRoomFor(String text) {
        if (blank && html.takesAttributes()) {
            attribute(LongText.ATTRIBUTE, LongText.size(text));
        }
    }

    @Override
    public void html(String markup) {
        if (!markup.isEmpty()) {
            blank = false;
            html.raw(markup);
        }
    }

    @Override
    public void link(String text, String url, String target) {
        String href = url(url);
        if (href.isEmpty() || text.isEmpty()) {
            text(text);
            return;
        }
        makeRoomFor(text);
        start("a").attribute("href", href).attribute("target", target).text(text);
        end("a");
    }

    void image(String url, String alternateText) {
        start("img").attribute("src", url(url));
        html.attribute("alt", alternateText);
        end("img");
    }

    /** A URL as the page gets it; empty if it would run a script. */
    String url(String url) {
        String resolved = url.startsWith("~/")
                ? context.getExternalContext().getRequestContextPath() + url.substring(1)
                : url.strip();
        return Urls.runsScript(resolved) ? "" : resolved;
    }
}
