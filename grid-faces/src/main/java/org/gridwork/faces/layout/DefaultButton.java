package org.gridwork.faces.layout;

import static org.gridwork.faces.commands.CommandKind.Trait.SHOWS_OTHER_ROWS;

import org.gridwork.core.Internal;
import org.gridwork.core.caption.Captions;
import org.gridwork.faces.ajax.RedrawTarget;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.view.UserMessages;

/**
 * Enter presses a form's first submit button. This one comes before all of a control's, and stands for no command unless a feature
 * gives it one. It also tells the script about the control.
 */
@Internal
public final class DefaultButton {
    private final PlacedControl control;
    private final UserMessages messages;
    private final LastCommand last;

    public DefaultButton(PlacedControl control, UserMessages messages, LastCommand last) {
        this.control = control;
        this.messages = messages;
        this.last = last;
    }

    /** {@code namesScripts} is true for a control that has no element to do that. */
    void write(Markup out, FilledControlSlots slots, boolean namesScripts) {
        Captions captions = out.captions();
        out.start("button");
        out.commands()
                .submits(slots.holdsEnter ? SentCommand.ENTER_IN_HELD_ROW : SentCommand.ENTER, false)
                .attribute("id", control.idOf("default"))
                .attribute("class", "gw-default")
                .attribute("data-gw-render", RedrawTarget.of(control))
                .attribute("data-gw-ajax", control.component().isPartialUpdates() ? "" : "off")
                .attribute("data-gw-failed", captions.get("requestFailed"))
                .attribute("data-gw-expired", captions.get("viewExpired"))
                .attribute("data-gw-overdue", captions.get("noAnswer"))
                .attribute("data-gw-refresh", captions.get("refresh"))
                .attribute("data-gw-dropped", captions.get("dropped"))
                .attribute("data-gw-typed", captions.get("typed"))
                .attribute("data-gw-turned", last.has(SHOWS_OTHER_ROWS) ? "true" : "")
                .attribute(
                        "data-gw-announce",
                        slots.announcements.isEmpty()
                                ? String.join(" ", messages.statuses())
                                : slots.announcements.get(0).apply(out));
        if (namesScripts) {
            out.commands().nameScripts(slots.scripts);
        }
        slots.forScript.forEach((attribute, value) -> out.attribute(attribute, value.get()));
        out.attribute("data-gw-prefix", control.prefix())
                .attribute("tabindex", "-1")
                .attribute("aria-hidden", "true")
                .attribute("hidden", "hidden")
                .end("button");
    }
}
