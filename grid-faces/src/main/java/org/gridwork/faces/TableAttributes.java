package org.gridwork.faces;

import org.gridwork.core.item.Urls;
import org.gridwork.core.setting.Settings;

/** Writes the attributes that a control gives to its table. */
final class TableAttributes {
    private TableAttributes() {}

    /** Starts the table, with its caption. */
    static void start(TableControl control, Markup out) {
        int spacing = control.getCellSpacing();
        HorizontalAlign align = control.getHorizontalAlign();
        out.start("table")
                .classes(
                        "gw-table",
                        "gw-lines-" + Settings.camelCase(control.getGridLines()),
                        spacing > 0 ? "gw-spaced" : "",
                        align == HorizontalAlign.NOT_SET ? "" : "gw-at-" + Settings.camelCase(align),
                        control.getStyleClass())
                .attribute("style", style(control, out));
        String caption = control.getCaption();
        if (!caption.isEmpty()) {
            out.start("caption").text(caption);
            out.end("caption");
        }
    }

    private static String style(TableControl control, Markup out) {
        StringBuilder style = new StringBuilder();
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
        return style.append(control.getStyle()).toString();
    }
}
