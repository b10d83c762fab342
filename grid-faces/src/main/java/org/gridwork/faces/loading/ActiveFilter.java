package org.gridwork.faces.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.Fingerprint;
import org.gridwork.core.paging.Paging;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.FiltersRows;
import org.gridwork.faces.state.AttributeValues;
import org.jspecify.annotations.Nullable;

/** A control's {@code rowFilter} as it is now, with the filters that its user has applied. Used outside any row. */
final class ActiveFilter {
    private final PlacedControl control;
    private final BoundRows rows;
    private final @Nullable Object authors;
    private final List<FiltersRows.UserFilter> users = new ArrayList<>();
    private final String fingerprint;

    ActiveFilter(PlacedControl control, BoundRows rows, List<FiltersRows> filterers) {
        this.control = control;
        this.rows = rows;
        filterers.forEach(each -> each.userFilter().ifPresent(users::add));
        authors = control.settings().get("rowFilter");
        StringBuilder text = new StringBuilder(
                authors == null || authors.equals(RowFilter.all())
                        ? ""
                        : authors.toString().strip());
        users.forEach(filter -> text.append(filter.text()));
        fingerprint = text.isEmpty() ? "" : Fingerprint.of(text.toString()).toString(Character.MAX_RADIX);
    }

    /** Differs for another filter; empty for none. */
    String fingerprint() {
        return fingerprint;
    }

    /** The user's filters are joined to the author's with AND, so they can only narrow it. */
    RowFilter condition() {
        RowFilter given = AttributeValues.rowFilter(control.settings(), authors, control.component()::getFilterFields);
        RowFilter all = given.equals(RowFilter.all())
                ? given
                : rows.ask(source -> rows.presentations().zoned(given), given);
        for (FiltersRows.UserFilter filter : users) {
            all = filter.text().isEmpty() ? all : all.and(filter.condition().get());
        }
        return all;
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
        if ((!users.isEmpty() || !fingerprint.isEmpty())
                && (paging instanceof Paging.Custom || !source.takesFilters())) {
            throw control.settings()
                    .mistake(
                            users.isEmpty() ? "rowFilter" : users.get(0).attribute(),
                            paging instanceof Paging.Custom
                                    ? "under custom paging the control has only one page of rows. Valid choices: filter in the application, or use a RowSource"
                                    : "the row source does not say that it filters. Valid choices: apply query.filter() in it, and call filtering() on it");
        }
    }
}
