package org.gridwork.core.column;

import java.util.function.Function;
import org.gridwork.core.item.Button;
import org.gridwork.core.item.ButtonType;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.Template;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** Gives each row a button that raises a command. */
public class ButtonColumn extends CaptionedColumn {
    private static final long serialVersionUID = 1L;

    public ButtonColumn(String text, String commandName) {
        settings().set("text", text);
        settings().set("commandName", commandName);
    }

    public ButtonColumn(Settings settings) {
        super(settings);
    }

    @Override
    public Template cells(ColumnContext context) {
        Function<Item, String> caption = caption(context);
        return (item, out) -> {
            String text = caption.apply(item);
            // Nobody could see or name a button with no caption.
            if (!text.isEmpty()) {
                out.button(new Button(text, getCommandName(), "", getButtonType(), isCausesValidation(), getConfirm()));
            }
        };
    }

    /** The caption; the command's name if none is given. */
    @Override
    public String getText() {
        return settings().text("text", getCommandName());
    }

    public String getCommandName() {
        return settings().text("commandName");
    }

    public void setCommandName(@Nullable String commandName) {
        settings().set("commandName", commandName);
    }

    public ButtonType getButtonType() {
        return settings().choice("buttonType", ButtonType.LINK_BUTTON);
    }

    public void setButtonType(ButtonType buttonType) {
        settings().set("buttonType", buttonType);
    }

    /** Whether the form is validated and its model updated before the command runs. */
    public boolean isCausesValidation() {
        return settings().flag("causesValidation", false);
    }

    public void setCausesValidation(boolean causesValidation) {
        settings().set("causesValidation", causesValidation);
    }

    /** A question that the browser asks before it sends the command, if it runs scripts. */
    public String getConfirm() {
        return settings().text("confirm");
    }

    public void setConfirm(@Nullable String confirm) {
        settings().set("confirm", confirm);
    }
}
