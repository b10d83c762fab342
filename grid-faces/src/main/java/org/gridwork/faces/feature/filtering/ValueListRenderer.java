package org.gridwork.faces.feature.filtering;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.ValueList;
import org.gridwork.core.columnfilter.ValueList.Entry;
import org.gridwork.faces.markup.FieldNotes;
import org.gridwork.faces.markup.Markup;

/**
 * Writes a column's values to tick, and the button that shows them. They are a popover, which opens without a script, and which no
 * scrolling box clips.
 *
 * @param name that of the boxes
 * @param form the id of their form, if they stand outside it
 */
record ValueListRenderer(Markup out, ColumnFilter column, ValueList values, String id, String name, String form) {
    /** The button names so many of the ticked values. */
    private static final int MAX_NAMED = 3;

    void writeButton(String label, String typed, boolean active, boolean refused) {
        String state = summary(typed);
        out.start("button")
                .attribute("type", "button")
                .attribute("id", id + "_open")
                .classes("gw-filter", "gw-choose", active ? "gw-filtered" : "")
                .attribute("popovertarget", id + "_values")
                .attribute("aria-label", out.captions().get("filterState", label, state))
                .attribute("aria-describedby", refused ? FieldNotes.idFor(id) : "");
        out.start("span").text(state);
        out.end("span").end("button");
    }

    /** The count comes first, since a narrow column cuts off the end. */
    private String summary(String typed) {
        List<String> ticked = values.entries().stream()
                .filter(Entry::ticked)
                .map(this::labelOf)
                .toList();
        String names = Stream.concat(
                        Stream.of(typed).filter(text -> !text.isEmpty()),
                        ticked.stream().limit(MAX_NAMED))
                .collect(Collectors.joining(", "));
        if (ticked.size() > 1) {
            return "(" + out.number(ticked.size()) + ") " + names + (ticked.size() > MAX_NAMED ? ", \u2026" : "");
        }
        return names.isEmpty() ? out.captions().get("any") : names;
    }

    private String labelOf(Entry entry) {
        if (column.presentation().isFlag() && entry.ticks().text().matches("true|false")) {
            return out.captions().get(entry.ticks().text().equals("true") ? "yes" : "no");
        }
        return entry.label().isEmpty() ? out.captions().get("noValue") : entry.label();
    }

    void startPopUp(String label, String applyId) {
        out.start("div")
                .attribute("id", id + "_values")
                .attribute("class", "gw-values")
                .attribute("popover", "auto")
                .attribute("tabindex", "-1") // or a click on a label would give the focus to the scrolling box
                .attribute("role", "group")
                .attribute("aria-label", label)
                .attribute("data-gw-applied-by", applyId);
    }

    void writeBoxes() {
        // Without it, a form with no tick could not be told from one without the list.
        out.start("input")
                .attribute("type", "hidden")
                .attribute("name", name)
                .attribute("form", form)
                .emptyValue()
                .end("input");
        out.start("div").attribute("class", "gw-value-list");
        for (Entry entry : values.entries()) {
            out.start("label");
            out.start("input")
                    .attribute("type", "checkbox")
                    .attribute("name", name)
                    .attribute("form", form)
                    .attribute("value", entry.ticks().text())
                    .attribute("checked", entry.ticked() ? "checked" : "")
                    .attribute("autocomplete", "off")
                    .end("input");
            out.start("bdi").text(labelOf(entry));
            out.end("bdi").end("label");
        }
        out.end("div");
        if (!values.complete() || values.entries().isEmpty()) {
            out.start("div")
                    .attribute("class", "gw-more")
                    .text(out.captions().get(values.complete() ? "empty" : "moreValues"));
            out.end("div");
        }
    }

    void endPopUp() {
        out.end("div");
    }
}
