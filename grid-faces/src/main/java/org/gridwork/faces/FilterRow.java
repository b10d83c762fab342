package org.gridwork.faces;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.core.columnfilter.ColumnFilter;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Command;
import org.gridwork.faces.rows.PlacedControl;
import org.jspecify.annotations.Nullable;

/** A grid's column filters and search box: what is applied, and what the form holds. */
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
                            source -> occurrence.outsideRows(() -> occurrence.control() instanceof DataGrid grid
                                            && grid.isAllowFiltering()
                                            && source.takesFilters()
                                    ? new GridColumns(occurrence, grid).filters()
                                    : List.<ColumnFilter>of()),
                            List.of());
        }
        return columns;
    }

    FilterTexts applied() {
        return FilterTexts.restore(occurrence.state().attributes().kept(APPLIED).get());
    }

    void apply(FilterTexts texts) {
        if (!occurrence.rows().isDown()) {
            occurrence.state().attributes().kept(APPLIED).set(texts.save());
        }
    }

    String inputId(String field) {
        return PlacedControl.fieldId(occurrence.idOf("filter_"), field);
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

    /** What the fields are to hold. Text that is typed but not yet applied stays in its field. */
    FilterTexts shown() {
        return occurrence.last().is(Command.CLEAR_FILTERS) ? applied() : typed();
    }
}
