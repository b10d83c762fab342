package org.gridwork.faces.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridwork.core.item.Template;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.seam.TableSlots;

/** The bar above a grid: what the features have put there, and the author's own template. */
record Toolbar(Map<TableSlots.ToolbarPlace, List<Consumer<Markup>>> contents, Optional<Template> template) {
    boolean isEmpty() {
        return contents.isEmpty() && template.isEmpty();
    }

    /** The cursor is at the header. */
    void write(Markup out) {
        out.commands().source("");
        out.start("div").attribute("class", "gw-toolbar");
        write(out, TableSlots.ToolbarPlace.START);
        template.ifPresent(content -> out.content(content, null));
        write(out, TableSlots.ToolbarPlace.MIDDLE);
        out.start("div").attribute("class", "gw-tools");
        write(out, TableSlots.ToolbarPlace.END);
        out.end("div").end("div");
    }

    private void write(Markup out, TableSlots.ToolbarPlace place) {
        contents.getOrDefault(place, List.of()).forEach(content -> content.accept(out));
    }
}
