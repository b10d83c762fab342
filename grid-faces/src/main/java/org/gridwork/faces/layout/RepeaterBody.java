package org.gridwork.faces.layout;

import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.LoadedPage;

/** A repeater's templates, one after the other, with no markup around them. */
final class RepeaterBody extends TemplatedBody {
    RepeaterBody(DataControl repeater, RowScope scope, LoadedPage view) {
        super(repeater, scope, view, view.items().size() - 1);
    }

    @Override
    public String rootClass() {
        return "";
    }

    @Override
    public void write(Markup out, RowCursor cursor, Runnable empty) {
        items().stream().filter(item -> item.type() != ItemType.FOOTER).forEach(item -> write(out, cursor, item));
        empty.run();
        if (footer != null) {
            write(out, cursor, footer);
        }
    }

    private void write(Markup out, RowCursor cursor, Item item) {
        cursor.moveTo(item);
        content(out, item);
    }
}
