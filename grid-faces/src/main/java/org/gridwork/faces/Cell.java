package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ContentWriter;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.jspecify.annotations.Nullable;

/** One cell of an item. */
public final class Cell extends ItemPart {
    private final Supplier<String> text;
    private final Item item;
    private final List<Template> appended = new ArrayList<>();
    private @Nullable String replacement;
    private int columnSpan = 1;
    private boolean onlyText = true;

    /**
     * A cell whose text is what {@code content} writes for the item.
     *
     * @hidden
     */
    @Internal
    public Cell(ControlInRequest.RowAccess rows, Item item, Supplier<Template> content) {
        this.item = item;
        text = () -> {
            Template template = rows.outside(content);
            TextCollector collector = new TextCollector();
            return rows.in(item, () -> {
                template.write(item, collector);
                return collector.text.toString();
            });
        };
    }

    /** The formatted value, or the caption of a button or link. A page's templates add nothing to it. */
    public String getText() {
        return replacement != null ? replacement : text.get();
    }

    /** Shows this text, escaped, in place of the cell's content. A sortable header stays a button. */
    public void setText(@Nullable String text) {
        replacement = Objects.toString(text, "");
    }

    public int getColumnSpan() {
        return columnSpan;
    }

    /** Makes a grid's cell as wide as so many visible columns, whose own cells are left out. */
    public void setColumnSpan(int columnSpan) {
        if (columnSpan < 1) {
            throw new IllegalArgumentException("a cell spans at least one column, not " + columnSpan);
        }
        this.columnSpan = columnSpan;
    }

    /** Adds text, escaped, after the cell's content. */
    public void append(String more) {
        appended.add((ignored, out) -> out.text(more));
    }

    /** Adds markup, links or buttons after the cell's content. */
    public void append(Template more) {
        appended.add(requireNonNull(more, "more"));
        onlyText = false;
    }

    boolean hasAppendedTemplates() {
        return !onlyText;
    }

    /**
     * The cell's own content, or the text that a listener has set in its place.
     *
     * @hidden
     */
    @Internal
    public Template replacing(Template own) {
        String shown = replacement;
        return shown == null ? own : (ignored, out) -> out.text(shown);
    }

    /**
     * Writes what listeners have appended.
     *
     * @hidden
     */
    @Internal
    public void writeAppended(ContentWriter out) {
        appended.forEach(more -> more.write(item, out));
    }

    private static final class TextCollector implements ContentWriter {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void text(String value) {
            text.append(value);
        }

        @Override
        public void html(String markup) {
            text.append(markup);
        }

        @Override
        public void button(Button button) {
            text.append(button.text());
        }

        @Override
        public void link(String caption, String url, String target) {
            text.append(caption);
        }
    }
}
