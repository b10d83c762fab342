package org.gridwork.faces.markup;

import java.util.List;
import org.gridwork.core.Internal;

/** What helps to fill a text field of an editor or a filter: the browser's picker for a date, and its search in a long list. */
@Internal
public record InputAids(Markup out, String inputId, String label) {
    /** Ends the field's tag. Either aid may be empty. */
    public void endInput(String picker, List<String> suggestions) {
        String listId = suggestions.isEmpty() ? "" : inputId + "_list";
        out.attribute("data-gw-picker", picker)
                .attribute(
                        "data-gw-picker-label",
                        picker.isEmpty() ? "" : out.captions().get("pick", label))
                .attribute("list", listId)
                .end("input");
        if (!listId.isEmpty()) {
            out.start("datalist").attribute("id", listId);
            suggestions.forEach(
                    text -> out.start("option").attribute("value", text).end("option"));
            out.end("datalist");
        }
    }
}
