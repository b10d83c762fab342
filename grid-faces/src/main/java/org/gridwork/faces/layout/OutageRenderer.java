package org.gridwork.faces.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.markup.TypedTextField;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.seam.SurvivesOutage;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.typing.TypingDetector;

/**
 * Writes a control whose source is down. It has no rows to show, so it sends the form's fields on as they came. The next request is
 * then read against the last page that had rows, as if this one had not happened.
 */
@Internal
public final class OutageRenderer {
    private final PlacedControl control;
    private final UsersPage usersPage;
    private final TypingDetector detector;
    private final PageRecorder recorder;
    private final List<SurvivesOutage> survivors;

    public OutageRenderer(
            PlacedControl control,
            UsersPage usersPage,
            TypingDetector detector,
            PageRecorder recorder,
            List<SurvivesOutage> survivors) {
        this.control = control;
        this.usersPage = usersPage;
        this.detector = detector;
        this.recorder = recorder;
        this.survivors = survivors;
    }

    void write(Markup out, RowCursor cursor) {
        Shown shown = usersPage.shown();
        out.start("div", control.component())
                .attribute("id", control.clientId())
                .attribute("class", "gw-outage");
        Notices.message(out, "gw-alert", "alert", out.captions().get("sourceDown"));
        Optional<String> link =
                survivors.stream().flatMap(each -> each.retryLink().stream()).findFirst();
        if (link.isPresent()) {
            out.start("a")
                    .attribute("href", link.get())
                    .attribute("class", "gw-push")
                    .text(out.captions().get("retry"));
            out.end("a");
        } else if (out.commands().isInForm()) {
            writeFields(out);
            out.commands().repeat(SentCommand.ENTER, out.captions().get("retry"));
            if (shown != null) {
                survivors.forEach(each -> each.writeCommands(out, cursor, shown));
            }
            recorder.writeIfStateless(out);
        }
        out.end("div");
    }

    /** Only fields that the control is known to have shown as text, so no password and no pressed button. */
    private void writeFields(Markup out) {
        Map<String, String> labels = new HashMap<>();
        survivors.forEach(each -> labels.putAll(each.typedFields()));
        out.start("div").attribute("class", "gw-kept");
        control.context().getExternalContext().getRequestParameterValuesMap().forEach((name, values) -> {
            String last = values[values.length - 1];
            if (labels.containsKey(name) || (values.length == 1 && detector.isTouched(name, last))) {
                new TypedTextField(labels.getOrDefault(name, ""), last).write(out, name);
            } else if (detector.knows(name) || name.startsWith(control.idOf(""))) {
                Arrays.stream(values).forEach(value -> out.hidden(name, value));
            }
        });
        out.end("div");
    }
}
