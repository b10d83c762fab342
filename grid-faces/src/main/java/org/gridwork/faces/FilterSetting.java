package org.gridwork.faces;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gridwork.core.command.Shown;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.key.Fingerprint;
import org.gridwork.core.paging.Paging;
import org.jspecify.annotations.Nullable;

/**
 * A control's {@code rowFilter} as it is now.
 *
 * @param fingerprint differs for another filter; empty for none
 */
record FilterSetting(DataControl control, @Nullable Object value, String fingerprint) {
    static FilterSetting of(DataControl control) {
        Object value = control.settings().get("rowFilter");
        String text = value == null || value.equals(RowFilter.all())
                ? ""
                : value.toString().strip();
        return new FilterSetting(
                control, value, text.isEmpty() ? "" : Fingerprint.of(text).toString(Character.MAX_RADIX));
    }

    /** Throws a {@link FilterException} for text that cannot be read, or that names a field which is not allowed. */
    RowFilter condition() {
        if (value instanceof RowFilter built) {
            return built;
        }
        if (value != null && !(value instanceof CharSequence)) {
            throw control.settings()
                    .mistake(
                            "rowFilter",
                            "a " + value.getClass().getName() + " is no filter. Valid choices: text, or a RowFilter");
        }
        RowFilter parsed = RowFilter.parse(Objects.toString(value, ""));
        String allowed = control.getFilterFields().strip();
        return allowed.isEmpty() ? parsed : parsed.allowingOnly(List.of(allowed.split("\\s*,\\s*")));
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
        if (!fingerprint.isEmpty() && (paging instanceof Paging.Custom || !source.takesFilters())) {
            throw control.settings()
                    .mistake(
                            "rowFilter",
                            paging instanceof Paging.Custom
                                    ? "under custom paging the control has only one page of rows. Valid choices: filter in the application, or use a RowSource"
                                    : "the row source does not say that it filters. Valid choices: apply query.filter() in it, and call filtering() on it");
        }
    }
}
