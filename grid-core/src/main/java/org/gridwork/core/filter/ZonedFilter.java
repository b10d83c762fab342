package org.gridwork.core.filter;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gridwork.core.Internal;

/**
 * Reads a filter's dates in a zone other than the JVM's, wherever one is compared with a field that holds instants.
 *
 * @param types gives the type of a field, if it is known
 *
 * @hidden
 */
@Internal
public record ZonedFilter(ZoneId zone, Function<String, Optional<Class<?>>> types) {
    private static final Set<Class<?>> INSTANTS =
            Set.of(Instant.class, OffsetDateTime.class, ZonedDateTime.class, Date.class, java.sql.Timestamp.class);

    public RowFilter of(RowFilter filter) {
        if (!(filter instanceof RowFilter.Operation operation)) {
            return filter;
        }
        boolean zoned = operation.operands().stream()
                        .anyMatch(operand -> localTime(operand).isPresent())
                && operation.operands().stream().anyMatch(this::holdsInstants);
        return new RowFilter.Operation(
                operation.operator(),
                operation.operands().stream()
                        .map(operand -> localTime(operand)
                                .filter(time -> zoned)
                                .<RowFilter>map(time ->
                                        new RowFilter.Constant(time.atZone(zone).toInstant()))
                                .orElseGet(() -> of(operand)))
                        .toList(),
                operation.position());
    }

    private boolean holdsInstants(RowFilter operand) {
        if (operand instanceof RowFilter.Operation inner) {
            return inner.operator() == Operator.COALESCE
                    && inner.operands().stream().anyMatch(this::holdsInstants);
        }
        return operand instanceof RowFilter.FieldName field
                && types.apply(field.name())
                        .filter(type -> INSTANTS.contains(type) || Calendar.class.isAssignableFrom(type))
                        .isPresent();
    }

    private static Optional<LocalDateTime> localTime(RowFilter operand) {
        Object value = operand instanceof RowFilter.Constant constant ? constant.value() : null;
        if (value == null || FilterValues.instant(value) != null) {
            return Optional.empty();
        }
        return FilterValues.isText(value)
                ? FilterValues.parseDateTime(value.toString())
                : Optional.ofNullable(FilterValues.dateTime(value));
    }
}
