package org.gridwork.faces;

import java.util.function.Supplier;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ContentWriter;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;

/** One cell of an item. */
public final class Cell {
    private final Supplier<String> text;

    /** A cell whose text is what {@code content} writes for the item. */
    Cell(Occurrence occurrence, Item item, Supplier<Template> content) {
        text = () -> {
            Template template = occurrence.outsideRows(content);
            TextCollector collector = new TextCollector();
            return RowCursor.at(occurrence, item, () -> {
                template.write(item, collector);
                return collector.text.toString();
            });
        };
    }

    /** The formatted value, or the caption of a button or link. A page's templates add nothing to it. */
    public String getText() {
        return text.get();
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
