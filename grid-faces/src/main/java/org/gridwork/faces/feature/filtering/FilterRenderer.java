package org.gridwork.faces.feature.filtering;

import jakarta.faces.application.FacesMessage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.caption.Headings;
import org.gridwork.core.column.Column;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.columnfilter.ValueList;
import org.gridwork.core.command.Command;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.presentation.TypePresentation;
import org.gridwork.faces.html.Html;
import org.gridwork.faces.markup.FieldNotes;
import org.gridwork.faces.markup.InputAids;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.KeepsUrl;
import org.gridwork.faces.state.LoadedPage;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a grid's column filters, and its search box. */
final class FilterRenderer {
    /** These refusals say no more than an example does. */
    private static final Set<String> VAGUE = Set.of("notNumber", "notDate", "notValid", "ignoredFilter");

    private final Set<String> written = new HashSet<>();
    private final PlacedControl control;
    private final UserFilters filters;
    private final LoadedPage page;
    private final List<KeepsUrl> urlKeepers;

    private @Nullable FilterTexts shown;
    private @Nullable FilterTexts applied;
    private @Nullable List<ColumnFilter> columns;

    FilterRenderer(PlacedControl control, UserFilters filters, LoadedPage page, List<KeepsUrl> urlKeepers) {
        this.control = control;
        this.filters = filters;
        this.page = page;
        this.urlKeepers = urlKeepers;
    }

    private List<ColumnFilter> columns() {
        if (columns == null) {
            columns = filters.columns();
        }
        return columns;
    }

    private FilterTexts shown() {
        if (shown == null) {
            shown = filters.shown(this::columns);
        }
        return shown;
    }

    private String shownText(String field) {
        return shown().of(field);
    }

    private boolean isActive(String field) {
        return applied().narrows(field, columns());
    }

    private FilterTexts applied() {
        if (applied == null) {
            applied = filters.applied();
        }
        return applied;
    }

    /** The search box and the two buttons. Outside a form, the fields belong to a form of the grid's own that goes to a URL. */
    void writeSearch(Markup out) {
        Optional<KeepsUrl> url = url(out);
        if (url.isPresent()) {
            out.start("form").attribute("id", control.idOf("filters")).attribute("method", "get");
            url.get()
                    .parametersAfter(new Command(Command.CLEAR_FILTERS, "", null))
                    .forEach(parameter -> out.hidden(parameter.getKey(), parameter.getValue()));
            out.end("form");
        }
        if (columns().stream().anyMatch(ColumnFilter::isSearched)) {
            String label = out.captions().get("search");
            String error = errorOf(out.captions(), () -> applied().search(columns()), label, "");
            start(out, "input", FilterTexts.SEARCH, label, error)
                    .attribute("type", "search")
                    .attribute("placeholder", label)
                    .attribute("value", shownText(FilterTexts.SEARCH))
                    .end("input");
            writeError(out, filters.inputId(FilterTexts.SEARCH), error);
        }
        writeApply(out, control.idOf("apply"));
        String element = out.commands().startNavigation(Command.CLEAR_FILTERS, "");
        out.attribute("class", "gw-push").text(out.captions().get("clearFilters"));
        out.end(element);
        writeActive(out);
    }

    /** A filter may be scrolled out of sight, so the toolbar names those that narrow the rows. */
    private void writeActive(Markup out) {
        String names = Stream.concat(
                        columns().stream()
                                .filter(column -> isActive(column.field()))
                                .map(column -> column.label().isBlank() ? Headings.of(column.field()) : column.label()),
                        Stream.of(out.captions().get("search")).filter(search -> isActive(FilterTexts.SEARCH)))
                .distinct()
                .collect(Collectors.joining(", "));
        if (!names.isEmpty()) {
            out.start("span")
                    .attribute("class", "gw-filtered-by")
                    .text(out.captions().get("filteredBy", names));
            out.end("span");
        }
    }

    private void writeApply(Markup out, String id) {
        (url(out).isPresent()
                        ? out.start("button").attribute("type", "submit").attribute("form", control.idOf("filters"))
                        : out.commands().start(Command.FILTER, ""))
                .attribute("id", id)
                .attribute("class", "gw-push")
                .text(out.captions().get("applyFilters"));
        out.end("button");
    }

    /** Outside a form, a bookmarkable grid's filters go to a URL. */
    private Optional<KeepsUrl> url(Markup out) {
        return out.commands().isInForm() ? Optional.empty() : KeepsUrl.among(urlKeepers);
    }

    /** Empty if the text can be used. */
    private static String errorOf(Captions captions, Runnable reading, String label, String example) {
        try {
            reading.run();
            return "";
        } catch (UnreadableTextException cause) {
            return VAGUE.contains(cause.caption())
                    ? captions.get(example.isEmpty() ? "ignoredFilter" : "badColumnFilter", label, example)
                    : captions.get("filterIgnored", captions.get(cause.caption(), cause.values(label)));
        }
    }

    /** Of several columns with one field, the first has the filter. */
    void writeField(Markup out, Column column) {
        if (column.isFilterable() && written.add(column.field())) {
            columns().stream()
                    .filter(filter -> filter.field().equals(column.field()))
                    .findFirst()
                    .ifPresent(filter -> writeField(out, filter));
        }
    }

    private void writeField(Markup out, ColumnFilter column) {
        String field = column.field();
        String label = out.captions().get("filter", column.label());
        String error = errorOf(
                out.captions(),
                () -> {
                    column.parse(applied().of(field));
                    applied().ticksOf(field).check();
                },
                column.label(),
                column.example());
        TypePresentation values = column.presentation();
        Optional<ValueList> ticks = filters.valuesOf(column, shown().ticksOf(field));
        if (ticks.isPresent()) {
            writeTicks(out, column, ticks.get(), label, error);
            return;
        } else if (values.hasChoices() && !values.choices().isLong()) {
            start(out, "select", field, label, error);
            list(out, column);
        } else {
            writeText(
                    out,
                    column,
                    label,
                    error,
                    column.options().stream().map(ColumnFilter.Option::text).toList());
        }
        writeError(out, filters.inputId(field), error);
    }

    private void writeText(Markup out, ColumnFilter column, String label, String error, List<String> suggestions) {
        start(out, "input", column.field(), label, error)
                .attribute("type", "text")
                .attribute("size", "1")
                .attribute("placeholder", placeholder(out.captions(), column))
                .attribute("value", shownText(column.field()));
        new InputAids(out, filters.inputId(column.field()), column.label())
                .endInput(column.presentation().picker(), suggestions);
    }

    /** It never reads as something that a user might have typed. */
    private static String placeholder(Captions captions, ColumnFilter column) {
        String example = column.example();
        if (!example.isEmpty()) {
            return captions.get(
                    "filterExample", Number.class.isAssignableFrom(column.type()) ? ">= " + example : example);
        }
        return switch (column.mode()) {
            case STARTS_WITH -> captions.get("filterStart");
            case EQUALS -> captions.get("filterWhole");
            case CONTAINS, CHOICES -> "";
        };
    }

    /** The list has a text field while it lacks values, or a text is there to be seen. */
    private void writeTicks(Markup out, ColumnFilter column, ValueList values, String label, String error) {
        String field = column.field();
        Optional<UrlParameters> names = url(out).flatMap(KeepsUrl::urlNames);
        ValueListRenderer list = new ValueListRenderer(
                out,
                column,
                values,
                filters.ticksId(field),
                names.map(own -> own.ticksName(field)).orElse(filters.ticksId(field)),
                names.isPresent() ? control.idOf("filters") : "");
        list.writeButton(label, shownText(field), isActive(field), !error.isEmpty());
        list.startPopUp(label, control.idOf("apply"));
        if (!values.complete()
                || !shownText(field).isEmpty()
                || !applied().of(field).isEmpty()) {
            writeText(out, column, label, error, List.of());
            writeError(out, filters.inputId(field), error);
        }
        list.writeBoxes();
        writeApply(out, filters.ticksId(field) + "_apply");
        list.endPopUp();
        writeError(out, filters.ticksId(field), error);
    }

    /** A text from a URL may be none of the options. It is applied, so it must be seen. */
    private void list(Markup out, ColumnFilter column) {
        String text = shownText(column.field());
        List<ColumnFilter.Option> options = new ArrayList<>(column.options());
        options.addAll(column.unlisted(page.page().rows()));
        String selected = Stream.<Predicate<ColumnFilter.Option>>of(
                        option -> option.text().equals(text),
                        option -> option.text().equalsIgnoreCase(text)
                                || option.label().equals(text))
                .filter(test -> !text.isEmpty())
                .flatMap(test -> options.stream().filter(test))
                .map(ColumnFilter.Option::text)
                .findFirst()
                .orElse(text);
        if (!text.isEmpty()
                && options.stream().noneMatch(option -> option.text().equals(selected))) {
            options.add(new ColumnFilter.Option(text, text));
        }
        out.start("option").emptyValue().text(out.captions().get("any"));
        out.end("option");
        for (ColumnFilter.Option option : options) {
            boolean flag = column.presentation().isFlag() && option.text().matches("true|false");
            out.start("option")
                    .attribute("value", option.text())
                    .attribute("selected", option.text().equals(selected) ? "selected" : "")
                    .text(flag ? out.captions().get(option.text().equals("true") ? "yes" : "no") : option.label());
            out.end("option");
        }
        out.end("select");
    }

    private Html start(Markup out, String element, String field, String label, String error) {
        String id = filters.inputId(field);
        Optional<UrlParameters> names = url(out).flatMap(KeepsUrl::urlNames);
        return out.start(element)
                .attribute("id", id)
                .attribute("name", names.map(own -> own.filterName(field)).orElse(id))
                .attribute("form", names.isPresent() ? control.idOf("filters") : "")
                .classes("gw-filter", isActive(field) ? "gw-filtered" : "")
                .attribute("aria-label", label)
                .attribute("autocomplete", "off")
                .attribute("aria-invalid", error.isEmpty() ? "" : "true")
                .attribute("aria-describedby", error.isEmpty() ? "" : FieldNotes.idFor(id))
                .attribute("data-gw-unread", shownText(field).equals(applied().of(field)) ? "" : "true")
                .attribute("data-gw-apply", control.idOf("apply"));
    }

    private static void writeError(Markup out, String id, String error) {
        new FieldNotes(out, out.captions())
                .write(id, error.isEmpty() ? List.of() : List.of(new FacesMessage(error)), null);
    }
}
