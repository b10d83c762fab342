package org.gridwork.faces.state;

import java.util.Objects;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Choice;
import org.jspecify.annotations.Nullable;

/** An attribute of text that the user's choices change. */
@Internal
public record BoundText(BoundAttributes attributes, String name) {
    public String get() {
        return Objects.toString(attributes.remembered(name, attribute()), "");
    }

    public void set(String text) {
        attributes.choose(name, text, new Choice(text, attribute()));
    }

    private @Nullable String attribute() {
        return Objects.toString(attributes.settings().get(name), null);
    }
}
