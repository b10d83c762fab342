package org.gridwork.faces;

import jakarta.el.MethodExpression;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIParameter;
import jakarta.faces.component.behavior.ClientBehavior;
import jakarta.faces.component.behavior.ClientBehaviorHolder;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.FacesEvent;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code g:button}, {@code g:linkButton} and {@code g:imageButton}: a button that sends a command to the nearest control. */
public class CommandButton extends TagComponent implements ClientBehaviorHolder {
    public CommandButton() {}

    @Override
    protected String localName() {
        return settings().text(LOCAL_NAME, "button");
    }

    @Override
    public Collection<String> getEventNames() {
        return List.of("action", "click");
    }

    @Override
    public String getDefaultEventName() {
        return "action";
    }

    @Override
    public void addClientBehavior(String event, ClientBehavior behavior) {
        Ajax.check(this, behavior);
        super.addClientBehavior(event, behavior);
    }

    private DataControl control() {
        return Trees.ancestor(this, DataControl.class)
                .orElseThrow(
                        () -> settings()
                                .mistake(
                                        "it stands in " + Trees.describe(getParent())
                                                + ", outside any control. Valid choices: a template of g:dataGrid, g:dataList or g:repeater"));
    }

    /** The same in every row; inside another iterator, it holds that one's index. */
    private String source(FacesContext context, DataControl control) {
        return getClientId(context)
                .substring(control.getContainerClientId(context).length() + 1);
    }

    /** The button queues the command itself, so that iterators between it and the control set their variables. */
    @Override
    public void decode(FacesContext context) {
        DataControl control = control();
        CommandRequest request = control.occurrence(context).request();
        if (request.isPresent() && !isDisabled()) {
            request.claim(this, source(context, control));
        }
    }

    @Override
    public void broadcast(FacesEvent event) {
        if (event instanceof PendingCommand pending) {
            control().broadcast(pending);
        } else {
            super.broadcast(event);
        }
    }

    @Override
    public boolean getRendersChildren() {
        return true;
    }

    @Override
    public void encodeChildren(FacesContext context) throws IOException {
        DataControl control = control();
        Markup out = control.occurrence(context).markup();
        String name = getCommandName();
        String argument = getCommandArgument();
        settings().checking("commandArgument", () -> out.checkCommand(name, argument));
        String look = switch (localName()) {
            case "linkButton" -> "gw-link";
            case "imageButton" -> "gw-image";
            default -> "gw-push";
        };
        out.start("button", this).attribute("id", getClientId(context));
        if (isDisabled()) {
            out.attribute("type", "submit").attribute("disabled", "disabled");
        } else {
            if (Trees.ancestor(this, UIForm.class).isEmpty()) {
                out.requireForm();
            }
            out.offer(this, source(context, control), name, argument, isCausesValidation());
        }
        out.classes(look, getStyleClass())
                .attribute("style", getStyle())
                .attribute("title", getTitle())
                .attribute("data-gw-confirm", getConfirm());
        boolean children =
                !getChildren().stream().allMatch(child -> Trees.isBlank(child) || child instanceof UIParameter);
        if (!getImageUrl().isEmpty()) {
            out.image(
                    getImageUrl(),
                    settings().text("alternateText", children || !getText().isEmpty() ? "" : name));
        } else if (look.equals("gw-image") && !children) {
            out.text(getAlternateText());
        }
        boolean captioned = children
                || !getImageUrl().isEmpty()
                || (look.equals("gw-image") && !getAlternateText().isEmpty());
        out.text(settings().text("text", captioned ? "" : name));
        if (children) {
            out.flush();
            super.encodeChildren(context);
        }
        out.end("button").flush();
    }

    /** Runs after the listeners, in the button's row. Its result is a navigation outcome. */
    public @Nullable MethodExpression getAction() {
        return (MethodExpression) settings().get("action");
    }

    public void setAction(@Nullable MethodExpression action) {
        settings().set("action", action);
    }

    public String getText() {
        return settings().text("text");
    }

    public void setText(@Nullable String text) {
        settings().set("text", text);
    }

    public String getCommandName() {
        return settings().text("commandName");
    }

    public void setCommandName(@Nullable String commandName) {
        settings().set("commandName", commandName);
    }

    public String getCommandArgument() {
        return settings().text("commandArgument");
    }

    public void setCommandArgument(@Nullable String commandArgument) {
        settings().set("commandArgument", commandArgument);
    }

    public boolean isCausesValidation() {
        return settings().flag("causesValidation", true);
    }

    public void setCausesValidation(boolean causesValidation) {
        settings().set("causesValidation", causesValidation);
    }

    public String getConfirm() {
        return settings().text("confirm");
    }

    public void setConfirm(@Nullable String confirm) {
        settings().set("confirm", confirm);
    }

    public String getImageUrl() {
        return settings().text("imageUrl");
    }

    public void setImageUrl(@Nullable String imageUrl) {
        settings().set("imageUrl", imageUrl);
    }

    public String getAlternateText() {
        return settings().text("alternateText");
    }

    public void setAlternateText(@Nullable String alternateText) {
        settings().set("alternateText", alternateText);
    }

    public boolean isDisabled() {
        return settings().flag("disabled", false);
    }

    public void setDisabled(boolean disabled) {
        settings().set("disabled", disabled);
    }

    public String getTitle() {
        return settings().text("title");
    }

    public void setTitle(@Nullable String title) {
        settings().set("title", title);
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
}
