package org.gridwork.faces;

import jakarta.el.MethodExpression;
import jakarta.faces.component.ActionSource;
import jakarta.faces.component.behavior.ClientBehavior;
import jakarta.faces.component.behavior.ClientBehaviorHolder;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ActionListener;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.gridwork.faces.view.ComponentTree;
import org.jspecify.annotations.Nullable;

/** {@code g:button}, {@code g:linkButton} and {@code g:imageButton}: a button that sends a command to the nearest control. */
public class CommandButton extends TagComponent implements ClientBehaviorHolder, ActionSource {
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
        requireAjax(behavior);
        super.addClientBehavior(event, behavior);
    }

    @Override
    final boolean hasElement() {
        return true;
    }

    private DataControl control() {
        return ComponentTree.ancestor(this, DataControl.class)
                .orElseThrow(
                        () -> settings()
                                .mistake(
                                        "it stands in " + ChildTags.describe(getParent())
                                                + ", outside any control. Valid choices: a template of g:dataGrid, g:dataList or g:repeater"));
    }

    /** The button queues the command itself, so that iterators between it and the control set their variables. */
    @Override
    public void decode(FacesContext context) {
        control().phases(context).decode(this);
    }

    @Override
    public boolean getRendersChildren() {
        return true;
    }

    @Override
    public void encodeChildren(FacesContext context) throws IOException {
        control().inRequest(context).output().render(this);
    }

    /** Such a listener runs in the button's row, before the control's own. */
    @Override
    public void addActionListener(ActionListener listener) {
        addFacesListener(listener);
    }

    @Override
    public void removeActionListener(ActionListener listener) {
        removeFacesListener(listener);
    }

    @Override
    public ActionListener[] getActionListeners() {
        return actionListeners();
    }

    @Override
    public boolean isImmediate() {
        return !isCausesValidation();
    }

    @Override
    public void setImmediate(boolean immediate) {
        settings().set("causesValidation", !immediate);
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
