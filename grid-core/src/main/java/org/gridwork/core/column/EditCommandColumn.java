package org.gridwork.core.column;

import java.util.Locale;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ButtonType;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.item.Template;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** Gives each row an Edit button, and a row that is being edited Update and Cancel. */
public class EditCommandColumn extends Column {
    private static final long serialVersionUID = 1L;

    public EditCommandColumn() {}

    public EditCommandColumn(Settings settings) {
        super(settings);
    }

    @Override
    public Template cells(ColumnContext context) {
        return (item, out) -> {
            if (item.type() == ItemType.EDIT_ITEM) {
                out.button(button(getUpdateText(), "Update", context));
                out.text(" ");
                out.button(button(getCancelText(), "Cancel", context));
            } else {
                out.button(button(getEditText(), "Edit", context));
            }
        };
    }

    @Override
    public boolean takesNewRows() {
        return true;
    }

    private Button button(String text, String command, ColumnContext context) {
        String caption = text.isEmpty() ? context.captions().get(command.toLowerCase(Locale.ROOT)) : text;
        return Button.of(caption, command).withType(getButtonType());
    }

    public String getEditText() {
        return settings().text("editText");
    }

    public void setEditText(@Nullable String editText) {
        settings().set("editText", editText);
    }

    public String getUpdateText() {
        return settings().text("updateText");
    }

    public void setUpdateText(@Nullable String updateText) {
        settings().set("updateText", updateText);
    }

    public String getCancelText() {
        return settings().text("cancelText");
    }

    public void setCancelText(@Nullable String cancelText) {
        settings().set("cancelText", cancelText);
    }

    public ButtonType getButtonType() {
        return settings().choice("buttonType", ButtonType.LINK_BUTTON);
    }

    public void setButtonType(ButtonType buttonType) {
        settings().set("buttonType", buttonType);
    }
}
