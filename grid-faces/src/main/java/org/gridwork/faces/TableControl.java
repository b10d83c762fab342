package org.gridwork.faces;

import org.jspecify.annotations.Nullable;

/** The attributes of a control that writes a table. */
public abstract class TableControl extends MarkingControl {
    TableControl() {}

    @Override
    final boolean hasElement() {
        return true;
    }

    public abstract GridLines getGridLines();

    public void setGridLines(GridLines gridLines) {
        settings().set("gridLines", gridLines);
    }

    public abstract boolean isShowFooter();

    public void setShowFooter(boolean showFooter) {
        settings().set("showFooter", showFooter);
    }

    public boolean isShowHeader() {
        return settings().flag("showHeader", true);
    }

    public void setShowHeader(boolean showHeader) {
        settings().set("showHeader", showHeader);
    }

    /** In pixels; -1 leaves it to the stylesheet. */
    public int getCellPadding() {
        return settings().number("cellPadding", -1, -1);
    }

    public void setCellPadding(int cellPadding) {
        settings().set("cellPadding", cellPadding);
    }

    public int getCellSpacing() {
        return settings().number("cellSpacing", 0, -1);
    }

    public void setCellSpacing(int cellSpacing) {
        settings().set("cellSpacing", cellSpacing);
    }

    public HorizontalAlign getHorizontalAlign() {
        return settings().choice("horizontalAlign", HorizontalAlign.NOT_SET);
    }

    public void setHorizontalAlign(HorizontalAlign horizontalAlign) {
        settings().set("horizontalAlign", horizontalAlign);
    }

    public String getBackImageUrl() {
        return settings().text("backImageUrl");
    }

    public void setBackImageUrl(@Nullable String backImageUrl) {
        settings().set("backImageUrl", backImageUrl);
    }

    public String getCaption() {
        return settings().text("caption");
    }

    public void setCaption(@Nullable String caption) {
        settings().set("caption", caption);
    }

    public String getStyle() {
        return settings().text("style");
    }

    public void setStyle(@Nullable String style) {
        settings().set("style", style);
    }

    public String getStyleClass() {
        return settings().text("styleClass");
    }

    public void setStyleClass(@Nullable String styleClass) {
        settings().set("styleClass", styleClass);
    }

    public String getBackColor() {
        return settings().text("backColor");
    }

    public void setBackColor(@Nullable String backColor) {
        settings().set("backColor", backColor);
    }

    public String getForeColor() {
        return settings().text("foreColor");
    }

    public void setForeColor(@Nullable String foreColor) {
        settings().set("foreColor", foreColor);
    }

    public String getBorderColor() {
        return settings().text("borderColor");
    }

    public void setBorderColor(@Nullable String borderColor) {
        settings().set("borderColor", borderColor);
    }

    public String getBorderWidth() {
        return settings().text("borderWidth");
    }

    public void setBorderWidth(@Nullable String borderWidth) {
        settings().set("borderWidth", borderWidth);
    }

    public String getFontName() {
        return settings().text("fontName");
    }

    public void setFontName(@Nullable String fontName) {
        settings().set("fontName", fontName);
    }

    public String getFontSize() {
        return settings().text("fontSize");
    }

    public void setFontSize(@Nullable String fontSize) {
        settings().set("fontSize", fontSize);
    }

    public boolean isFontBold() {
        return settings().flag("fontBold", false);
    }

    public void setFontBold(boolean fontBold) {
        settings().set("fontBold", fontBold);
    }

    public boolean isFontItalic() {
        return settings().flag("fontItalic", false);
    }

    public void setFontItalic(boolean fontItalic) {
        settings().set("fontItalic", fontItalic);
    }

    public String getVerticalAlign() {
        return settings().text("verticalAlign");
    }

    public void setVerticalAlign(@Nullable String verticalAlign) {
        settings().set("verticalAlign", verticalAlign);
    }

    public String getWidth() {
        return settings().text("width");
    }

    public void setWidth(@Nullable String width) {
        settings().set("width", width);
    }

    public boolean isWrap() {
        return settings().flag("wrap", true);
    }

    public void setWrap(boolean wrap) {
        settings().set("wrap", wrap);
    }

    public boolean isCompact() {
        return settings().flag("compact", false);
    }

    public void setCompact(boolean compact) {
        settings().set("compact", compact);
    }
}
