package org.gridwork.core.column;

import java.util.function.Function;
import org.gridwork.core.item.Item;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** A column whose cells have a caption: a field of the row, or else a text. */
public abstract class CaptionedColumn extends Column {
    private static final long serialVersionUID = 1L;

    protected CaptionedColumn() {}

    protected CaptionedColumn(Settings settings) {
        super(settings);
    }

    /** Gives an item's caption. The text is read for each item, since a page may compute it from the row. */
    protected final Function<Item, String> caption(ColumnContext context) {
        return getDataTextField().isEmpty()
                ? item -> getText()
                : formatted("dataTextField", "dataTextFormatString", context);
    }

    @Override
    public String field() {
        return getDataTextField();
    }

    public String getText() {
        return settings().text("text");
    }

    public void setText(@Nullable String text) {
        settings().set("text", text);
    }

    /** A field that gives each row's caption, in place of the text. */
    public String getDataTextField() {
        return settings().text("dataTextField");
    }

    public void setDataTextField(@Nullable String dataTextField) {
        settings().set("dataTextField", dataTextField);
    }

    public String getDataTextFormatString() {
        return settings().text("dataTextFormatString");
    }

    public void setDataTextFormatString(@Nullable String dataTextFormatString) {
        settings().set("dataTextFormatString", dataTextFormatString);
    }
}
