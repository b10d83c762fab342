package org.gridwork.faces.markup;

import org.gridwork.core.Internal;

/**
 * What was typed into one input, shown outside its row.
 *
 * @param label empty if it is not known
 */
@Internal
public record TypedTextField(String label, String text) {
    /**  Without a name it is only there to be read. */
    public void write(Markup out, String name) {
        boolean lines = text.contains("\n");
        out.start("label").text(label + " ");
        out.start(lines ? "textarea" : "input")
                .attribute("name", name)
                .attribute("readonly", name.isEmpty() ? "readonly" : "")
                .attribute("aria-label", label.isEmpty() ? out.captions().get("typed") : label);
        if (lines) {
            out.text("\n" + text);
        } else {
            out.attribute("type", "text").attribute("value", text);
        }
        out.end(lines ? "textarea" : "input").end("label");
    }
}
