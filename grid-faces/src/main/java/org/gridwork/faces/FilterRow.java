package org.gridwork.faces;

import jakarta.faces.application.FacesMessage;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Command;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/** A grid's column filters and search box: what is applied, what the form holds, and their fields. */
final class FilterRow {
    private static final String APPLIED = "filters";

    private final Occurrence occurrence;
    private @Nullable List<ColumnFilter> columns;

    FilterRow(Occurrence occurrence) {
        this.occurrence = occurrence;
    }

    List<ColumnFilter> columns() {
        if (columns == null) {
            columns = occurrence
                    .rows()
                    .ask(
                            source -> occurrence.outsideRows(
                                    () -> occurrence.control().filterColumns(source)),
                            List.of());
        }
        return columns;
    }

    FilterTexts applied() {
        return FilterTexts.restore(occurrence.state().kept(APPLIED));
    }

    void apply(FilterTexts texts) {
        if (!occurrence.rows().isDown()) {
            occurrence.state().keep(APPLIED, texts.save());
        }
    }

    private String inputId(String field) {
        return Occurrence.fieldId(occurrence.idOf("filter_"), field);
    }

    /** What the form holds, and for a field that it lacks, what is applied. */
    FilterTexts typed() {
        Map<String, String> form = occurrence.context().getExternalContext().getRequestParameterMap();
        FilterTexts applied = applied();
        // Generated columns are gone while a list is empty, and their filters must outlast that.
        Map<String, String> texts = new HashMap<>(applied.byField());
        if (occurrence.context().isPostback()) {
            Stream.concat(Stream.of(FilterTexts.SEARCH), columns().stream().map(ColumnFilter::field))
                    .forEach(field -> texts.put(field, form.getOrDefault(inputId(field), applied.of(field))));
        }
        return new FilterTexts(texts);
    }

    boolean isChanged() {
        return !typed().equals(applied());
    }

    /** Text that is typed but not yet applied stays in its field. */
    private String shownText(String field) {
        return (occurrence.ran(Command.CLEAR_FILTERS) ? applied() : typed()).of(field);
    }

    private Locale locale() {
        return occurrence.context().getViewRoot().getLocale();
    }

    /** The search box and the two buttons. Outside a form, the fields belong to a form of the grid's own that goes to a URL. */
    void writeSearch(Markup out) {
        if (usesUrl(out)) {
            out.start("form").attribute("id", occurrence.idOf("filters")).attribute("method", "get");
            occurrence
                    .url()
                    .withoutFilters()
                    .forEach(parameter -> out.hidden(parameter.getKey(), parameter.getValue()));
            out.end("form");
        }
        if (columns().stream().anyMatch(ColumnFilter::isText)) {
            String label = out.captions().get("search");
            boolean valid = applied().search(columns()).isPresent();
            start(out, "input", FilterTexts.SEARCH, label, valid)
                    .attribute("type", "search")
                    .attribute("placeholder", label)
                    .attribute("value", shownText(FilterTexts.SEARCH))
                    .end("input");
            writeError(FilterTexts.SEARCH, valid ? "" : out.captions().get("ignoredFilter", label));
        }
        (usesUrl(out)
                        ? out.start("button").attribute("type", "submit").attribute("form", occurrence.idOf("filters"))
                        : out.startCommand(Command.FILTER, "", false))
                .attribute("id", occurrence.idOf("apply"))
                .attribute("class", "gw-push")
                .text(out.captions().get("applyFilters"));
        out.end("button");
        String element = out.startNavigation(Command.CLEAR_FILTERS, "");
        out.attribute("class", "gw-push").text(out.captions().get("clearFilters"));
        out.end(element);
    }

    private boolean usesUrl(Markup out) {
        return !out.isInForm() && occurrence.url().isOn();
    }

    void writeField(Markup out, ColumnFilter column) {
        String text = shownText(column.field());
        String label = out.captions().get("filter", column.label());
        boolean valid = column.parse(applied().of(column.field()), locale()).isPresent();
        String example = column.example(locale());
        if (column.choices().isEmpty()) {
            start(out, "input", column.field(), label, valid)
                    .attribute("type", "text")
                    .attribute("size", "1")
                    .attribute("placeholder", Number.class.isAssignableFrom(column.type()) ? ">= " + example : example)
                    .attribute("value", text)
                    .end("input");
        } else {
            start(out, "select", column.field(), label, valid)
                    .start("option")
                    .emptyValue()
                    .text(out.captions().get("any"));
            out.end("option");
            for (Object choice : column.choices()) {
                String value = TypedValues.text(choice, locale());
                out.start("option")
                        .attribute("value", value)
                        .attribute("selected", value.equalsIgnoreCase(text) ? "selected" : "")
                        .text(
                                choice instanceof Boolean yes
                                        ? out.captions().get(yes ? "yes" : "no")
                                        : choice.toString());
                out.end("option");
            }
            out.end("select");
        }
        writeError(
                column.field(),
                valid
                        ? ""
                        : out.captions()
                                .get(example.isEmpty() ? "ignoredFilter" : "badColumnFilter", column.label(), example));
    }

    private Markup start(Markup out, String element, String field, String label, boolean valid) {
        return out.start(element)
                .attribute("id", inputId(field))
                .attribute("name", usesUrl(out) ? occurrence.url().parameters().filterName(field) : inputId(field))
                .attribute("form", usesUrl(out) ? occurrence.idOf("filters") : "")
                .attribute("class", "gw-filter")
                .attribute("aria-label", label)
                .attribute("autocomplete", "off")
                .attribute("aria-invalid", valid ? "" : "true")
                .attribute("aria-describedby", valid ? "" : FieldNotes.idFor(inputId(field)))
                .attribute("data-gw-apply", occurrence.idOf("apply"));
    }

    private void writeError(String field, String error) {
        new FieldNotes(occurrence)
                .write(inputId(field), error.isEmpty() ? List.of() : List.of(new FacesMessage(error)), null);
    }
}
