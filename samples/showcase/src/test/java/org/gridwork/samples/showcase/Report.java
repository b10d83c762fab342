package org.gridwork.samples.showcase;

import java.util.List;
import java.util.Map;
import org.openqa.selenium.json.Json;

/**
 * What {@code witness.js} has seen since its last report, and the screen at rest.
 *
 * @param rows each with its number, customer, city and status
 * @param edited the number of the edited order, or empty
 */
record Report(
        List<Note> notes,
        Map<String, String> query,
        boolean failed,
        String filter,
        String count,
        String selected,
        String edited,
        Map<String, String> editors,
        Map<String, String> ticks,
        List<List<String>> rows) {

    /** One thing that happened. A command is of the kind "meant", or "maybe" if the press may as well be a repeat. */
    record Note(String kind, String name, String row, Map<String, String> values, long at) {
        boolean is(String otherKind) {
            return kind.equals(otherKind);
        }

        boolean asksFor(String... commands) {
            return (is("meant") || is("maybe"))
                    && (commands.length == 0 || List.of(commands).contains(name));
        }

        String command() {
            return name + " " + row;
        }
    }

    static Report parse(String json) {
        Map<String, Object> all = new Json().toType(json, Json.MAP_TYPE);
        List<Map<String, Object>> notes = get(all, "notes");
        return new Report(
                notes.stream()
                        .map(note -> new Note(
                                get(note, "kind"),
                                get(note, "name"),
                                get(note, "row"),
                                get(note, "values"),
                                get(note, "at")))
                        .toList(),
                get(all, "query"),
                get(all, "failed"),
                get(all, "filter"),
                get(all, "count"),
                get(all, "selected"),
                get(all, "edited"),
                get(all, "editors"),
                get(all, "ticks"),
                get(all, "rows"));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T get(Map<String, Object> object, String name) {
        return (T) object.get(name);
    }
}
