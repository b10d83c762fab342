package org.gridwork.core.item;

/**
 * A button that raises a command.
 *
 * @param argument may be empty
 * @param causesValidation whether the form is validated and its model updated before the command runs
 * @param confirm a question that the browser asks first, if it runs scripts; may be empty
 */
public record Button(
        String text, String commandName, String argument, ButtonType type, boolean causesValidation, String confirm) {

    /** A link button with no argument that skips validation. */
    public static Button of(String text, String commandName) {
        return new Button(text, commandName, "", ButtonType.LINK_BUTTON, false, "");
    }

    public Button withArgument(String value) {
        return new Button(text, commandName, value, type, causesValidation, confirm);
    }

    public Button withType(ButtonType value) {
        return new Button(text, commandName, argument, value, causesValidation, confirm);
    }
}
