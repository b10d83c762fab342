package org.gridwork.faces.layout;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIParameter;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.util.stream.Collectors;
import org.gridwork.core.item.Urls;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.Tags;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.view.ComponentTree;

/** Writes a {@code g:button}, {@code g:linkButton} or {@code g:imageButton}, and offers its command for the current item. */
record ButtonRenderer(PlacedControl control, CommandButton button, Markup out) {
    void write() throws IOException {
        FacesContext context = control.context();
        Settings settings = Tags.settings(button);
        String name = button.getCommandName();
        String argument = button.getCommandArgument();
        settings.checking("commandArgument", () -> out.commands().check(name, argument));
        String look = switch (Tags.localName(button)) {
            case "linkButton" -> "gw-link";
            case "imageButton" -> "gw-image";
            default -> "gw-push";
        };
        out.start("button", button).attribute("id", button.getClientId(context));
        if (button.isDisabled()) {
            out.attribute("type", "submit").attribute("disabled", "disabled");
        } else {
            if (ComponentTree.ancestor(button, UIForm.class).isEmpty()) {
                out.commands().requireForm();
            }
            out.commands().offer(button, control.sourceOf(button), name, argument, button.isCausesValidation());
            writeParameters(context);
        }
        out.classes(look, button.getStyleClass())
                .attribute("style", button.getStyle())
                .attribute("title", button.getTitle())
                .attribute("data-gw-confirm", button.getConfirm());
        boolean children = !button.getChildren().stream()
                .allMatch(child -> ComponentTree.isBlank(child) || child instanceof UIParameter);
        if (!button.getImageUrl().isEmpty()) {
            out.image(
                    button.getImageUrl(),
                    settings.text("alternateText", children || !button.getText().isEmpty() ? "" : name));
        } else if (look.equals("gw-image") && !children) {
            out.text(button.getAlternateText());
        }
        boolean captioned = children
                || !button.getImageUrl().isEmpty()
                || (look.equals("gw-image") && !button.getAlternateText().isEmpty());
        out.text(settings.text("text", captioned ? "" : name));
        if (children) {
            out.flush();
            for (UIComponent child : button.getChildren()) {
                child.encodeAll(context);
            }
        }
        out.end("button").flush();
    }

    /** A submit button has one name and value, so those of {@code f:param} go into the URL that it posts to. */
    private void writeParameters(FacesContext context) {
        if (button.getChildCount() == 0) {
            return;
        }
        String query = button.getChildren().stream()
                .filter(UIParameter.class::isInstance)
                .map(UIParameter.class::cast)
                .filter(parameter ->
                        !parameter.isDisable() && parameter.getName() != null && parameter.getValue() != null)
                .map(parameter -> Urls.encode(parameter.getName()) + "="
                        + Urls.encode(parameter.getValue().toString()))
                .collect(Collectors.joining("&"));
        if (!query.isEmpty()) {
            String action = context.getExternalContext()
                    .encodeActionURL(context.getApplication()
                            .getViewHandler()
                            .getActionURL(context, context.getViewRoot().getViewId()));
            out.attribute("formaction", action + (action.contains("?") ? "&" : "?") + query)
                    .attribute("data-gw-params", query);
        }
    }
}
