package org.gridwork.core.format;

import java.util.List;
import org.gridwork.core.Internal;

/**
 * The values that a text stands for.
 *
 * @param spans in ascending order; several where, say, a time of day came twice as the clocks went back
 * @param complete false if other values show as the same text, as those of another century do with a short year
 * @hidden
 */
@Internal
public record Coverage(List<Span> spans, boolean complete) {
    /**
     * The values between two bounds. A bound is a decimal for any number; an {@code Instant} for any type that holds one; a
     * {@code LocalDate} or {@code LocalTime} for its JDBC counterpart; and else of the column's own type.
     */
    public record Span(Object low, boolean withLow, Object high, boolean withHigh) {
        public static Span only(Object value) {
            return new Span(value, true, value, true);
        }
    }

    public static Coverage of(Span span) {
        return new Coverage(List.of(span), true);
    }
}
