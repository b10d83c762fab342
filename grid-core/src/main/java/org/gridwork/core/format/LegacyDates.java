package org.gridwork.core.format;

import java.util.Calendar;
import java.util.Date;
import org.gridwork.core.Internal;

/**
 * Reads {@link Date}, its JDBC subclasses and {@link Calendar} as {@code java.time} values.
 *
 * @hidden
 */
@Internal
public final class LegacyDates {
    private LegacyDates() {}

    /** The {@code java.time} value that means the same; any other value is returned as it is. */
    public static Object modern(Object value) {
        // The two JDBC types that are not instants refuse toInstant().
        if (value instanceof java.sql.Date date) {
            return date.toLocalDate();
        } else if (value instanceof java.sql.Time time) {
            return time.toLocalTime();
        } else if (value instanceof Date date) {
            return date.toInstant();
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
        }
        return value;
    }
}
