package org.gridwork.faces;

import java.util.EnumSet;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.TemplateKind;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.tags.TagRules;

/** {@code g:repeater}: writes a template for each row, and no markup of its own around them. */
public class Repeater extends DataControl {
    public static final String COMPONENT_TYPE = "org.gridwork.Repeater";

    public Repeater() {}

    @Override
    protected String localName() {
        return "repeater";
    }

    @Override
    final Body body(Occurrence occurrence, LoadedPage view) {
        TagRules.checkChildren(
                this,
                EnumSet.complementOf(EnumSet.of(
                        TemplateKind.SELECTED_ITEM, TemplateKind.EDIT_ITEM, TemplateKind.DETAIL, TemplateKind.TOOLBAR)),
                EnumSet.of(ItemType.PAGER));
        return new TemplatedBody(occurrence, view, view.items().size() - 1) {
            @Override
            public String rootClass() {
                return "";
            }

            @Override
            public void write(Markup out, RowCursor cursor, Runnable empty) {
                items().stream()
                        .filter(item -> item.type() != ItemType.FOOTER)
                        .forEach(item -> write(out, cursor, item));
                empty.run();
                if (footer != null) {
                    write(out, cursor, footer);
                }
            }

            private void write(Markup out, RowCursor cursor, Item item) {
                cursor.moveTo(item);
                content(out, item);
            }
        };
    }
}
