package org.gridwork.faces.html;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.StringJoiner;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Urls;
import org.jspecify.annotations.Nullable;

/** Writes elements and text into the response. */
@Internal
public class Html {
    private final FacesContext context;
    private final HtmlBuffer html;

    /** Whether nothing has been written since a cell's content began. */
    private boolean blank;

    public Html(FacesContext context) {
        this.context = context;
        html = new HtmlBuffer(context);
    }

    public Html start(String element) {
        return start(element, null);
    }

    /** Starts the element that gets a component's pass-through attributes. */
    public Html start(String element, @Nullable UIComponent component) {
        blank = false;
        html.start(element, component);
        return this;
    }

    /** Writes an attribute, unless its value is empty. */
    public Html attribute(String name, String value) {
        if (!value.isEmpty()) {
            html.attribute(name, value);
        }
        return this;
    }

    public Html emptyValue() {
        html.attribute("value", "");
        return this;
    }

    public Html classes(String... names) {
        StringJoiner joined = new StringJoiner(" ");
        for (String name : names) {
            if (!name.isEmpty()) {
                joined.add(name);
            }
        }
        return attribute("class", joined.toString());
    }

    public Html end(String element) {
        html.end(element);
        return this;
    }

    public void hidden(String name, String value) {
        start("input")
                .attribute("type", "hidden")
                .attribute("name", name)
                .attribute("value", value)
                .attribute("autocomplete", "off")
                .end("input");
    }

    /** A page that is loaded whole opens at its top. If {@code wanted}, it opens at the started element instead. */
    public Html drawsAttention(boolean wanted) {
        return wanted && loadsWholePage() ? attribute("tabindex", "-1").attribute("autofocus", "autofocus") : this;
    }

    /** Whether this answers a form with a whole page. */
    public boolean loadsWholePage() {
        return context.isPostback() && !context.getPartialViewContext().isAjaxRequest();
    }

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

    public void html(String markup) {
        if (!markup.isEmpty()) {
            blank = false;
            html.raw(markup);
        }
    }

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

    public void image(String url, String alternateText) {
        start("img").attribute("src", url(url));
        html.attribute("alt", alternateText);
        end("img");
    }

    /** A URL as the page gets it; empty if it would run a script. */
    public String url(String url) {
        String resolved = url.startsWith("~/")
                ? context.getExternalContext().getRequestContextPath() + url.substring(1)
                : url.strip();
        return Urls.runsScript(resolved) ? "" : resolved;
    }

    /** Must be called before anything but this writes to the response. */
    public void flush() {
        html.flush();
    }

    /** Writes a start tag that was prepared whole, for {@link #endCell}. */
    protected final void startCell(String tag) {
        html.startPrepared(tag);
    }

    protected final void endCell() {
        html.raw("</td>");
    }

    /** Begins a cell's content. */
    protected final void beginContent() {
        blank = true;
    }

    /** Ends it, with a no-break space if it has turned out to be nothing. */
    protected final void endContent() {
        if (blank) {
            text("\u00a0");
        }
    }

    /** Makes the content count as something, whatever it is. */
    protected final void keepContent() {
        blank = false;
    }
}
