package org.gridwork.faces.layout;

import org.gridwork.faces.html.Html;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.view.UserMessages;

/**
 * Writes what a control has to tell the user, above its rows. The stylesheet keeps it in sight, and the script takes it to the
 * control's end, where it moves nothing.
 */
final class Notices {
    private Notices() {}

    static void write(Markup out, UserMessages messages, FilledControlSlots slots) {
        if (messages.alerts().isEmpty() && messages.statuses().isEmpty() && slots.notices.isEmpty()) {
            return;
        }
        out.start("div")
                .attribute("class", "gw-notices")
                .drawsAttention(!messages.alerts().isEmpty() && !slots.keepsFocus);
        messages.alerts().forEach(alert -> message(out, "gw-alert", "alert", alert));
        slots.notices.forEach(notice -> notice.accept(out));
        messages.statuses().forEach(status -> message(out, "gw-status", "status", status));
        out.end("div");
    }

    static void message(Html out, String styleClass, String role, String text) {
        out.start("div").attribute("class", styleClass).attribute("role", role).text(text);
        out.end("div");
    }
}
