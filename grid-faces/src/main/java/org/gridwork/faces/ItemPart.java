package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.gridwork.core.style.Style;
import org.gridwork.core.style.StyleProperty;
import org.jspecify.annotations.Nullable;

/** What an item event's listener can change about a row or a cell. It holds for that one, in that response. */
public abstract class ItemPart {
    private Style style = Style.NONE;
    private String toolTip = "";

    ItemPart() {}

    /** What has been set here, without what the style tags give. */
    public Style getStyle() {
        return style;
    }

    /** Values that win over those of the style tags. */
    public void setStyle(Style style) {
        this.style = requireNonNull(style, "style");
    }

    public String getStyleClass() {
        return style.styleClass();
    }

    /** Replaces the class that the style tags give. */
    public void setStyleClass(@Nullable String styleClass) {
        style = style.with(StyleProperty.STYLE_CLASS, Objects.toString(styleClass, ""));
    }

    public String getToolTip() {
        return toolTip;
    }

    public void setToolTip(@Nullable String toolTip) {
        this.toolTip = Objects.toString(toolTip, "");
    }
}
