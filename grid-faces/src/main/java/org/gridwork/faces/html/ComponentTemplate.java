package org.gridwork.faces.html;

import jakarta.faces.component.UIComponent;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.item.ContentWriter;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.jspecify.annotations.Nullable;

/** Components as a template. They are rendered only into a page. */
@Internal
public record ComponentTemplate(List<UIComponent> components) implements Template {
    /** A writer that has a page to render into. */
    public interface Writer {
        /** {@code row} is null outside the data rows. */
        void render(List<UIComponent> components, @Nullable Object row);
    }

    @Override
    public void write(Item item, ContentWriter out) {
        if (out instanceof Writer page) {
            page.render(components, item.type().isRow() ? item.row() : null);
        }
    }
}
