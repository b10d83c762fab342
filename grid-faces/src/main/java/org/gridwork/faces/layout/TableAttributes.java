package org.gridwork.faces.layout;

import java.util.Optional;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.item.Urls;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.style.Style;
import org.gridwork.core.style.StyleProperty;
import org.gridwork.faces.HorizontalAlign;
import org.gridwork.faces.TableControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.tags.Facets;

/** Writes the attributes that a control gives to its table, or to the block that stands in for one. */
final class TableAttributes {
    private TableAttributes() {}

    /** Starts the table, with its caption. Each of {@code moreClasses} follows a space. */
    static void startTable(TableControl control, Markup out, RowCursor cursor, String moreClasses) {
        out.start("table");
        write(
                control,
                out,
                "gw-table gw-lines-" + Settings.camelCase(control.getGridLines())
                        + (control.getCellSpacing() > 0 ? " gw-spaced" : "")
                        + (control.isCompact() ? " gw-compact" : "") + moreClasses);
        caption(control, out, cursor, "caption");
    }

    static void startBlock(TableControl control, Markup out, RowCursor cursor) {
        out.start("div");
        write(control, out, "gw-block");
        caption(control, out, cursor, "div");
    }

    private static void write(TableControl control, Markup out, String classes) {
        HorizontalAlign align = control.getHorizontalAlign();
        // On a control, this attribute places the table; it does not align its text.
        Style own = Style.read(Tags.settings(control)).with(StyleProperty.HORIZONTAL_ALIGN, "");
        StringBuilder style = new StringBuilder(own.css());
        if (control.getCellPadding() >= 0) {
            style.append("--gw-cell-padding:").append(control.getCellPadding()).append("px;");
        }
        if (control.getCellSpacing() > 0) {
            style.append("border-spacing:").append(control.getCellSpacing()).append("px;");
        }
        String image = out.url(control.getBackImageUrl());
        if (!image.isEmpty()) {
            style.append("background-image:url(").append(Urls.forCss(image)).append(");");
        }
        out.classes(
                        classes,
                        align == HorizontalAlign.NOT_SET ? "" : "gw-at-" + Settings.camelCase(align),
                        own.styleClass())
                .attribute("style", style.append(control.getStyle()).toString());
    }

    /** The facet wins over the attribute, which still names the table's box and its files. */
    private static void caption(TableControl control, Markup out, RowCursor cursor, String element) {
        String text = control.getCaption();
        Optional<Template> facet = Facets.template(control, Facets.CAPTION);
        if (facet.isPresent()) {
            cursor.moveTo(Item.of(ItemType.HEADER));
            out.start(element).attribute("class", "gw-caption");
            out.content(facet.get(), null);
            out.end(element);
            cursor.moveTo(null);
        } else if (!text.isEmpty()) {
            out.start(element).attribute("class", "gw-caption").text(text);
            out.end(element);
        }
    }
}
