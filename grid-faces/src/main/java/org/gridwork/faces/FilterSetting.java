package org.gridwork.faces;

import java.util.Optional;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Choice;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.Fingerprint;
import org.gridwork.core.paging.Paging;
import org.gridwork.faces.state.AttributeValues;
import org.jspecify.annotations.Nullable;

/**
 * A control's {@code rowFilter} as it is now, with the filters that its user has applied.
 *
 * @param fingerprint differs for another filter; empty for none
 */
record FilterSetting(DataControl control, @Nullable Object value, FilterTexts typed, String fingerprint) {
    static FilterSetting of(Occurrence occurrence) {
        DataControl control = occurrence.control();
        FilterTexts typed = control instanceof DataGrid grid && grid.isAllowFiltering()
                ? new FilterRow(occurrence).applied()
                : FilterTexts.NONE;
        Object value = control.settings().get("rowFilter");
        String text = value == null || value.equals(RowFilter.all())
                ? ""
                : value.toString().strip();
        text += typed.equals(FilterTexts.NONE) ? "" : Choice.join(typed.save());
        return new FilterSetting(
                control,
                value,
                typed,
                text.isEmpty() ? "" : Fingerprint.of(text).toString(Character.MAX_RADIX));
    }

    /** The user's filters are joined to the author's with AND, so they can only narrow it. */
    RowFilter condition() {
        Occurrence occurrence = control.occurrence();
        RowFilter given = AttributeValues.rowFilter(control.settings(), value, control::getFilterFields);
        RowFilter authors = given.equals(RowFilter.all())
                ? given
                : occurrence
                        .rows()
                        .ask(source -> occurrence.rows().presentations().zoned(given), given);
        return typed.equals(FilterTexts.NONE)
                ? authors
                : authors.and(typed.condition(new FilterRow(occurrence).columns()));
    }

    /** The condition, if it is the one that gave the rows shown. */
    Optional<RowFilter> ifStill(Shown shown) {
        try {
            return fingerprint.equals(shown.filter()) ? Optional.of(condition()) : Optional.empty();
        } catch (FilterException gaveNoRows) {
            return Optional.empty();
        }
    }

    /** Refuses to filter rows that would be shown unfiltered. */
    void check(RowSource<?> source, Paging paging) {
        boolean offered = control instanceof DataGrid grid && grid.isAllowFiltering();
        if ((offered || !fingerprint.isEmpty()) && (paging instanceof Paging.Custom || !source.takesFilters())) {
            throw control.settings()
                    .mistake(
                            offered ? "allowFiltering" : "rowFilter",
                            paging instanceof Paging.Custom
                                    ? "under custom paging the control has only one page of rows. Valid choices: filter in the application, or use a RowSource"
                                    : "the row source does not say that it filters. Valid choices: apply query.filter() in it, and call filtering() on it");
        }
    }
}
