package org.gridwork.samples.showcase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The showcase's menu, and the source that each page shows. */
@Named
@ApplicationScoped
public class Site {
    /** One example, by the name of its file. */
    public record Example(String page, String title) {}

    private static final String EXAMPLE = "<ui:define name=\"example\">";

    private static final List<Example> EXAMPLES = List.of(
            new Example("index", "Order desk"),
            new Example("one-line", "One line"),
            new Example("columns", "Column kinds"),
            new Example("java-columns", "Columns from Java"),
            new Example("arranging", "Arranging columns"),
            new Example("sorting", "Sorting and events"),
            new Example("filters", "Filters"),
            new Example("selection", "Selection"),
            new Example("pagers", "Pagers"),
            new Example("custom-paging", "Custom paging"),
            new Example("master-detail", "Master and detail"),
            new Example("row-safety", "The right row"),
            new Example("strings", "A list of strings"),
            new Example("xml", "A custom source"),
            new Example("three-controls", "Three controls"),
            new Example("faq", "Questions"),
            new Example("cards", "Cards"),
            new Example("subscriptions", "Subscriptions"),
            new Example("nested", "Nested"),
            new Example("item-events", "Item events"),
            new Example("looks", "Looks"),
            new Example("products", "Product management"),
            new Example("million", "A million rows"),
            new Example("own-table", "Your own table"));

    public List<Example> getExamples() {
        return EXAMPLES;
    }

    public Example getCurrent() {
        return EXAMPLES.stream()
                .filter(example -> viewId().equals("/" + example.page() + ".xhtml"))
                .findFirst()
                .orElseThrow();
    }

    /** The part of the page's file that makes the example. */
    public String getPageSource() throws IOException {
        String file =
                read(FacesContext.getCurrentInstance().getExternalContext().getResourceAsStream(viewId()));
        return file.substring(file.indexOf(EXAMPLE) + EXAMPLE.length(), file.lastIndexOf("</ui:define>"))
                .stripTrailing()
                .stripIndent()
                .strip();
    }

    /** A class of this package, without its imports. */
    public String javaSource(String className) throws IOException {
        return read(requireNonNull(Site.class.getResourceAsStream(className + ".java"), className))
                .replaceAll("(?m)^(package|import) .*\\R+", "");
    }

    private static String viewId() {
        return FacesContext.getCurrentInstance().getViewRoot().getViewId();
    }

    private static String read(InputStream in) throws IOException {
        try (in) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
