package org.gridwork.faces.html;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIPanel;
import jakarta.faces.component.UIParameter;
import jakarta.faces.component.html.HtmlGraphicImage;
import jakarta.faces.component.html.HtmlOutputFormat;
import jakarta.faces.component.html.HtmlOutputLabel;
import jakarta.faces.component.html.HtmlOutputText;
import jakarta.faces.component.html.HtmlPanelGroup;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.FacesContextWrapper;
import jakarta.faces.context.ResponseWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.gridwork.faces.view.ComponentTree;

/** The text that components show, for where markup cannot stand: a label, or a heading in a file. */
@Internal
public final class ComponentText extends ResponseWriter {
    private static final Set<Class<?>> PASSIVE = Set.of(
            UIPanel.class,
            HtmlPanelGroup.class,
            HtmlOutputText.class,
            HtmlOutputFormat.class,
            HtmlOutputLabel.class,
            HtmlGraphicImage.class,
            UIParameter.class);
    private static final Pattern INTERACTIVE = Pattern.compile("<(a|button|input|select|textarea|summary)\\b");

    private final StringBuilder text = new StringBuilder();

    private ComponentText() {}

    /** Whether a component shows only text and markup that takes no click or key. */
    public static boolean isPassive(UIComponent component) {
        return !ComponentTree.any(
                component,
                each -> !(ComponentTree.isLiteral(each)
                        ? !INTERACTIVE.matcher(each.toString()).find()
                        : PASSIVE.contains(each.getClass())));
    }

    /** That of its passive parts, with each run of white space as one space. */
    public static String of(FacesContext context, UIComponent component) {

        ComponentText collector = new ComponentText();
        // The context itself is left alone: before rendering it has no writer, and could not be given that back.
        FacesContext collecting = new FacesContextWrapper(context) {
            @Override
            public ResponseWriter getResponseWriter() {
                return collector;
            }
        };
        try {
            collect(collecting, component);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return collector.text.toString().replaceAll("\\s+", " ").strip();
    }

    private static void collect(FacesContext context, UIComponent component) throws IOException {
        if (ComponentTree.isLiteral(component) || isPassive(component)) {
            component.encodeAll(context);
        } else if (component instanceof UIPanel && component.isRendered()) {
            for (UIComponent child : component.getChildren()) {
                collect(context, child);
            }
        }
    }

    @Override
    public void writeText(Object value, String property) {
        text.append(value);
    }

    @Override
    public void writeText(char[] chars, int offset, int length) {
        text.append(chars, offset, length);
    }

    /** Unescaped output, which is markup as far as anybody knows. */
    @Override
    public void write(char[] chars, int offset, int length) {
        text.append(new String(chars, offset, length).replaceAll("<[^>]*>", " "));
    }

    @Override
    public void startElement(String name, UIComponent component) {
        text.append(name.equals("br") ? " " : "");
    }

    @Override
    public void endElement(String name) {}

    @Override
    public void writeAttribute(String name, Object value, String property) {}

    @Override
    public void writeURIAttribute(String name, Object value, String property) {}

    @Override
    public void writeComment(Object comment) {}

    @Override
    public void startDocument() {}

    @Override
    public void endDocument() {}

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String getContentType() {
        return "text/html";
    }

    @Override
    public String getCharacterEncoding() {
        return "UTF-8";
    }

    @Override
    public ResponseWriter cloneWithWriter(Writer writer) {
        return this;
    }
}
