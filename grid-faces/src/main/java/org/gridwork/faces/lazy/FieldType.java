package org.gridwork.faces.lazy;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.format.LegacyDates;
import org.gridwork.core.format.TypedValues;

/**
 * Gives a condition's constants the class of a field's values, which is what a model compares them with.
 *
 * @param type {@code Object} if it is not known
 * @param locale the user's
 */
record FieldType(Class<?> type, Locale locale) {
    private static final Map<Class<?>, Function<ZonedDateTime, Object>> DATES = Map.of(
            LocalDate.class, ZonedDateTime::toLocalDate,
            LocalDateTime.class, ZonedDateTime::toLocalDateTime,
            Instant.class, ZonedDateTime::toInstant,
            OffsetDateTime.class, ZonedDateTime::toOffsetDateTime,
            ZonedDateTime.class, moment -> moment,
            Date.class, moment -> Date.from(moment.toInstant()),
            Timestamp.class, moment -> Timestamp.from(moment.toInstant()),
            java.sql.Date.class, moment -> java.sql.Date.valueOf(moment.toLocalDate()),
            Calendar.class, GregorianCalendar::from);

    private static final BigDecimal LEAST_DECIMAL = new BigDecimal("1e-9");

    boolean isText() {
        return type == String.class || type == Character.class || type == Object.class;
    }

    boolean isNumber() {
        return Number.class.isAssignableFrom(type);
    }

    boolean isDate() {
        return DATES.containsKey(type);
    }

    /** A constant that is no value of the type stays as it is. */
    Object of(Object constant) {
        Function<ZonedDateTime, Object> date = DATES.get(type);
        if (constant instanceof String text && !isText()) {
            return TypedValues.parse(text, type, Locale.ROOT).orElse(text);
        } else if (date != null) {
            return moment(constant).map(date).orElse(constant);
        } else if (constant instanceof Number number && (type == Double.class || type == Float.class)) {
            return type == Double.class ? (Object) number.doubleValue() : (Object) number.floatValue();
        }
        return TypedValues.fit(constant, type).orElse(constant);
    }

    /** The closest value above or below a constant, for a {@code direction} of 1 or -1. Databases keep microseconds. */
    Object next(Object constant, int direction) {
        Object value = of(constant);
        Optional<ZonedDateTime> moment = moment(value);
        if (moment.isPresent()) {
            boolean days = LegacyDates.modern(value) instanceof LocalDate;
            return of(moment.get().plus(direction, days ? ChronoUnit.DAYS : finestUnit(value)));
        } else if (value instanceof Temporal time && time.isSupported(ChronoUnit.MICROS)) {
            return time.plus(direction, ChronoUnit.MICROS);
        } else if (value instanceof Double number) {
            return Math.nextAfter(number, direction * Double.POSITIVE_INFINITY);
        } else if (value instanceof Float number) {
            return Math.nextAfter(number, direction * Double.POSITIVE_INFINITY);
        } else if (value instanceof Number number) {
            BigDecimal step = number instanceof BigDecimal ? LEAST_DECIMAL : BigDecimal.ONE;
            return of(new BigDecimal(number.toString()).add(direction < 0 ? step.negate() : step));
        }
        throw FilterException.refused("a LazyDataModel takes a range of such values only with both its ends");
    }

    private static ChronoUnit finestUnit(Object value) {
        return value instanceof Date || value instanceof Calendar ? ChronoUnit.MILLIS : ChronoUnit.MICROS;
    }

    /** The day of a date, as {@code p:datePicker} gives it. Any other value stays as it is. */
    Object day(Object value) {
        return moment(value).<Object>map(ZonedDateTime::toLocalDate).orElse(value);
    }

    private static Optional<ZonedDateTime> moment(Object given) {
        Object value = LegacyDates.modern(given);
        ZoneId zone = ZoneId.systemDefault();
        if (value instanceof LocalDate day) {
            return Optional.of(day.atStartOfDay(zone));
        } else if (value instanceof LocalDateTime time) {
            return Optional.of(time.atZone(zone));
        }
        return value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime
                ? Optional.of(Instant.from((Temporal) value).atZone(zone))
                : Optional.empty();
    }

    /** As an input without a converter would give the value. */
    static String text(Object value) {
        return value instanceof BigDecimal number
                ? number.toPlainString()
                : value instanceof Enum<?> constant
                        ? constant.name()
                        : LegacyDates.modern(value).toString();
    }
}
