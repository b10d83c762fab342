package org.gridwork.core.presentation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridwork.core.format.Coverage;
import org.gridwork.core.format.Coverage.Span;
import org.gridwork.core.format.Decimals;
import org.gridwork.core.format.LegacyDates;
import org.gridwork.core.format.TypedValues;

/**
 * Finds the values around one that a converter shows as the same text, by trying its neighbours.
 *
 * @param shows whether a value has that text
 */
record ShownRange(Object value, Predicate<Object> shows) {
    private static final int FINEST = -9;
    private static final int COARSEST = 12;

    /** The calendar repeats after 400 years, weekdays included. */
    private static final BigDecimal CALENDAR_CYCLE = BigDecimal.valueOf(146_097L * 86_400);

    /** A value as {@link Span} wants it. */
    static Object bound(Object given) {
        Object value = LegacyDates.modern(given);
        if (value instanceof Number number && Decimals.isFinite(number)) {
            return Decimals.of(number);
        }
        return value instanceof OffsetDateTime || value instanceof ZonedDateTime
                ? Instant.from((TemporalAccessor) value)
                : value;
    }

    Coverage coverage() {
        BigDecimal step = step();
        if (step.signum() == 0) {
            return Coverage.of(Span.only(bound(value)));
        }
        Optional<BigDecimal> below = reach(step.negate());
        Optional<BigDecimal> above = reach(step);
        if (below.isEmpty() || above.isEmpty() || (!(value instanceof Number) && showsAt(CALENDAR_CYCLE))) {
            return new Coverage(List.of(Span.only(bound(value))), false);
        }
        // An end is open where the rounder of its two neighbours is the one that shows differently.
        BigDecimal low = rounder(below.get(), below.get().subtract(step));
        BigDecimal high = rounder(above.get(), above.get().add(step));
        return Coverage.of(
                new Span(at(low), low.compareTo(below.get()) == 0, at(high), high.compareTo(above.get()) == 0));
    }

    private BigDecimal rounder(BigDecimal inside, BigDecimal outside) {
        return outside.stripTrailingZeros().scale()
                                < inside.stripTrailingZeros().scale()
                        && moved(outside).isPresent()
                ? outside
                : inside;
    }

    private Object at(BigDecimal distance) {
        return value instanceof Number number
                ? Decimals.of(number).add(distance)
                : bound(moved(distance).orElseThrow());
    }

    /** The least distance to try, in seconds for a date; zero if the value has no neighbours. */
    private BigDecimal step() {
        if (value instanceof Number number) {
            return !Decimals.isFinite(number)
                    ? BigDecimal.ZERO
                    : Decimals.isLong(number) || number instanceof BigInteger
                            ? BigDecimal.ONE
                            : BigDecimal.ONE.scaleByPowerOfTen(FINEST);
        } else if (value instanceof LocalDate || value instanceof java.sql.Date) {
            return BigDecimal.valueOf(86_400);
        }
        return moved(BigDecimal.ONE).isPresent() ? BigDecimal.ONE.scaleByPowerOfTen(-3) : BigDecimal.ZERO;
    }

    /** How far the text stays the same in one direction, found digit by digit. Empty if it never changes. */
    private Optional<BigDecimal> reach(BigDecimal step) {
        int power = 0;
        while (showsAt(step.scaleByPowerOfTen(power))) {
            if (++power > COARSEST - FINEST) {
                return Optional.empty();
            }
        }
        BigDecimal reached = BigDecimal.ZERO;
        while (--power >= 0) {
            BigDecimal stride = step.scaleByPowerOfTen(power);
            for (int digit = 1; digit < 10 && showsAt(reached.add(stride)); digit++) {
                reached = reached.add(stride);
            }
        }
        return Optional.of(reached);
    }

    private boolean showsAt(BigDecimal distance) {
        return moved(distance).filter(shows).isPresent();
    }

    /** A value of the same type; empty if there is none at that distance. */
    private Optional<Object> moved(BigDecimal distance) {
        if (value instanceof Number number) {
            return TypedValues.fit(Decimals.of(number).add(distance), value.getClass());
        }
        return ConverterNotation.attempt(() -> {
            Duration time = Duration.ofMillis(distance.movePointRight(3).longValueExact());
            if (value instanceof LocalDate day) {
                return day.plusDays(time.toDays());
            } else if (value instanceof java.sql.Date day) {
                return java.sql.Date.valueOf(day.toLocalDate().plusDays(time.toDays()));
            } else if (value instanceof Date date && !(value instanceof java.sql.Time)) {
                Instant other = ((Instant) LegacyDates.modern(date)).plus(time);
                return date instanceof java.sql.Timestamp ? java.sql.Timestamp.from(other) : Date.from(other);
            }
            return (value instanceof Temporal moment && moment.isSupported(ChronoField.EPOCH_DAY))
                            || value instanceof Instant
                    ? ((Temporal) value).plus(time)
                    : null;
        });
    }
}
