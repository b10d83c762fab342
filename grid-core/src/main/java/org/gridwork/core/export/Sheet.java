package org.gridwork.core.export;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.gridwork.core.format.Decimals;
import org.jspecify.annotations.Nullable;

/** A file that is being written. Its first rows have the headings. */
interface Sheet {
    void add(List<?> row) throws IOException;

    default void addFooter(SpanningRows.Row row) throws IOException {
        add(row.values());
    }

    void finish() throws IOException;

    /** A cell's value as a decimal, a boolean, a local date or time, or else text. */
    static @Nullable Object plain(@Nullable Object given) {
        Object value = given instanceof FileColumn.Count count ? count.rows() : given;
        if (value instanceof Number number && Decimals.isFinite(number)) {
            return Decimals.of(number);
        }
        return value == null
                        || value instanceof Boolean
                        || value instanceof LocalDate
                        || value instanceof LocalDateTime
                        || value instanceof LocalTime
                ? value
                : value.toString();
    }
}
