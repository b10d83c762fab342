package org.gridwork.faces.layout;

import java.util.List;
import java.util.stream.Stream;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.Cell;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.lifecycle.TemplateSet;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.LoadedPage;
import org.jspecify.annotations.Nullable;

/** What the bodies of a list and a repeater share: their items, each of which is one cell filled from a template. */
abstract class TemplatedBody implements Body {
    final LoadedPage view;
    final TemplateSet templates;

    /** Null without a template, or without data. */
    final @Nullable Item header;

    final @Nullable Item footer;
    private final RowScope scope;
    private final List<Item> separators;

    /** {@code separatorCount} is how many rows get a separator item, rendered or not. */
    TemplatedBody(DataControl control, RowScope scope, LoadedPage view, int separatorCount) {
        this.scope = scope;
        this.view = view;
        templates = new TemplateSet(control);
        header = view.isBound() && templates.has(TemplateKind.HEADER) ? Item.of(ItemType.HEADER) : null;
        footer = view.isBound() && templates.has(TemplateKind.FOOTER) ? Item.of(ItemType.FOOTER) : null;
        separators = view.items().stream()
                .limit(templates.has(TemplateKind.SEPARATOR) ? Math.max(0, separatorCount) : 0)
                .map(item -> item.as(ItemType.SEPARATOR))
                .toList();
    }

    /** The separator to write after a row; null after the last. */
    final @Nullable Item separatorAfter(int index) {
        return index < separators.size() && index < view.items().size() - 1 ? separators.get(index) : null;
    }

    @Override
    public final boolean hasCommands() {
        return templates.mayHaveCommands();
    }

    @Override
    public final List<Item> items() {
        Stream<Item> rows = view.items().stream()
                .flatMap(row -> row.itemIndex() < separators.size()
                        ? Stream.of(row, separators.get(row.itemIndex()))
                        : Stream.of(row));
        return Stream.of(Stream.ofNullable(header), rows, Stream.ofNullable(footer))
                .flatMap(items -> items)
                .toList();
    }

    @Override
    public final List<Cell> cellsOf(Item item) {
        return List.of(new Cell(scope, item, () -> templates.of(item)));
    }

    /** Writes the content of the item that the cursor is at. */
    final void content(Markup out, Item item) {
        out.commands().source("");
        out.content(templates.of(item), out.events().changed(item, 0));
    }
}
