package org.gridwork.faces.html;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.ResponseWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.gridwork.core.text.PageCharacters;
import org.jspecify.annotations.Nullable;

/**
 * Gathers markup, and hands it to Faces in large pieces: a response writer's cost is in its calls, not in their length.
 * It must be flushed before anything else writes to the response.
 */
final class HtmlBuffer {
    private static final int SIZE = 2_048;

    /** A bit for each of the first 64 characters that needs a closer look: the control characters, and those of markup. */
    private static final long SPECIAL = 0xffff_ffffL | (1L << '<') | (1L << '>') | (1L << '&') | (1L << '"');

    private final FacesContext context;
    private final boolean unicode;

    /** To redraw a whole page, Mojarra's script may pass it through XML. An empty element comes back as {@code <a/>}, which HTML leaves open. */
    private final boolean wholePage;

    private char[] chars = new char[256];
    private int length;
    private int depth;
    private boolean inTag;

    /** The depth of the open element that Faces' own writer has started, or -1. */
    private int passedOn = -1;

    HtmlBuffer(FacesContext context) {
        this.context = context;
        wholePage = context.getPartialViewContext().isAjaxRequest()
                && context.getPartialViewContext().isRenderAll();
        unicode = String.valueOf(context.getExternalContext().getResponseCharacterEncoding())
                .regionMatches(true, 0, "UTF", 0, 3);
    }

    private interface Output {
        void write(ResponseWriter writer) throws IOException;
    }

    /** An element with pass-through attributes is left to Faces, which knows their rules. */
    void start(String element, @Nullable UIComponent component) {
        closeTag();
        depth++;
        if (component != null && component.getPassThroughAttributes(false) != null) {
            flush();
            passedOn = depth;
            direct(writer -> writer.startElement(element, component));
        } else {
            append('<');
            append(element);
            inTag = true;
        }
    }

    /** Writes a start tag that was prepared whole. Until something follows it, it takes more attributes. */
    void startPrepared(String tag) {
        closeTag();
        append(tag);
        length--;
        inTag = true;
    }

    boolean takesAttributes() {
        return inTag;
    }

    void attribute(String name, String value) {
        if (depth == passedOn) {

            direct(writer -> writer.writeAttribute(name, PageCharacters.kept(value), null));
            return;
        }
        append(' ');
        append(name);
        append("=\"");
        escape(value);
        append('"');
    }

    void end(String element) {
        if (depth-- == passedOn) {
            flush();
            passedOn = -1;
            direct(writer -> writer.endElement(element));
        } else if (inTag
                && (element.equals("input")
                        || element.equals("img")
                        || element.equals("br")
                        || element.equals("col")
                        || element.equals("link"))) {
            inTag = false;
            append(" />");
        } else {
            if (inTag && wholePage && !element.equals("textarea")) {
                raw("<!---->");
            }
            closeTag();
            append("</");
            append(element);
            append('>');
        }
    }

    void text(String text) {
        closeTag();
        escape(text);
    }

    void raw(String markup) {
        closeTag();
        append(markup);
    }

    private void closeTag() {
        if (inTag) {
            inTag = false;
            append('>');
        }
    }

    private void escape(String text) {
        append(text);
        if (isPlain(length - text.length())) {
            return;
        }
        length -= text.length();
        text.codePoints().forEach(c -> {
            if (c == '<' || c == '>' || c == '&' || c == '"' || (c >= 0x7f && !unicode && PageCharacters.isKept(c))) {
                append(
                        c == '<'
                                ? "&lt;"
                                : c == '>' ? "&gt;" : c == '&' ? "&amp;" : c == '"' ? "&quot;" : "&#" + c + ";");
            } else if (PageCharacters.isKept(c)) {
                append(Character.toString(c));
            }
        });
    }

    private boolean isPlain(int from) {
        char limit = unicode ? Character.MIN_SURROGATE : 0x7f;
        for (int i = from; i < length; i++) {
            char c = chars[i];
            if (c < Long.SIZE ? (SPECIAL & (1L << c)) != 0 : c >= limit) {
                return false;
            }
        }
        return true;
    }

    private void append(char c) {
        makeRoom(1);
        chars[length++] = c;
    }

    private void append(String text) {
        makeRoom(text.length());
        text.getChars(0, text.length(), chars, length);
        length += text.length();
    }

    private void makeRoom(int more) {
        if (length + more > chars.length) {
            if (length + more > SIZE) {
                drain();
            }
            if (length + more > chars.length) {
                chars = Arrays.copyOf(chars, Math.max(SIZE, length + more));
            }
        }
    }

    /** Ends any open start tag, and writes all that has been gathered. */
    void flush() {
        closeTag();
        drain();
    }

    private void drain() {
        if (length > 0) {
            direct(writer -> writer.write(chars, 0, length));
            length = 0;
        }
    }

    private void direct(Output output) {
        try {
            output.write(context.getResponseWriter());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
