package org.gridwork.faces.layout;

import org.gridwork.core.item.Urls;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.style.Style;
import org.gridwork.core.style.StyleProperty;
import org.gridwork.faces.HorizontalAlign;
import org.gridwork.faces.TableControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.markup.Markup;

/** Writes the attributes that a control gives to its table, or to the block that stands in for one. */
final class TableAttributes {
    private TableAttributes() {}

    /** Starts the table, with its caption. */
    static void startTable(TableControl control, Markup out) {
        out.start("table");
        write(
                control,
                out,
                "gw-table gw-lines-" + Settings.camelCase(control.getGridLines())
                        + (control.getCellSpacing() > 0 ? " gw-spaced" : "")
                        + (control.isCompact() ? " gw-compact" : ""));
        caption(control, out, "caption");
    }

    static void startBlock(TableControl control, Markup out) {
        out.start("div");
        write(control, out, "gw-block");
        caption(control, out, "div");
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

    private static void caption(TableControl control, Markup out, String element) {
        String caption = control.getCaption();
        if (!caption.isEmpty()) {
            out.start(element).attribute("class", "gw-caption").text(caption);
            out.end(element);
        }
    }
}
