package org.gridwork.core.filter;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.format.TypedValues;

/** Compares two terms as the filter language does. What it cannot compare gives an illegal argument. */
record TermComparison(boolean folded) {
    private static final Map<Kind, Kind> MIRRORED = Map.of(
            Kind.LESS,
            Kind.GREATER,
            Kind.GREATER,
            Kind.LESS,
            Kind.LESS_OR_EQUAL,
            Kind.GREATER_OR_EQUAL,
            Kind.GREATER_OR_EQUAL,
            Kind.LESS_OR_EQUAL);
    private static final Map<Class<?>, Function<LocalDateTime, Object>> LOCAL_DATES = Map.of(
            LocalDate.class,
            LocalDateTime::toLocalDate,
            java.sql.Date.class,
            time -> java.sql.Date.valueOf(time.toLocalDate()),
            LocalDateTime.class,
            time -> time,
            java.sql.Timestamp.class,
            java.sql.Timestamp::valueOf);
    private static final Map<Class<?>, Function<Instant, Object>> INSTANTS = Map.of(
            java.sql.Timestamp.class, java.sql.Timestamp::from,
            Date.class, Date::from,
            Instant.class, time -> time,
            OffsetDateTime.class, time -> time.atZone(ZoneId.systemDefault()).toOffsetDateTime(),
            ZonedDateTime.class, time -> time.atZone(ZoneId.systemDefault()));

    Term compare(Kind kind, Term left, Term right) {
        if (left.kind() == Kind.CONSTANT && right.kind() != Kind.CONSTANT) {
            return compare(MIRRORED.getOrDefault(kind, kind), right, left);
        }
        Object constant = right.kind() == Kind.CONSTANT ? right.value() : null;
        if (constant != null
                && (left.type() == LocalDate.class || left.type() == java.sql.Date.class)
                && !FilterValues.asDateTime(constant).toLocalTime().equals(LocalTime.MIDNIGHT)) {
            // A day counts as its midnight, so it is never equal to a later time, and no bound falls on it.
            return switch (kind) {
                case EQUAL -> Term.condition(Kind.NOT_EQUAL, left, left);
                case NOT_EQUAL -> Term.condition(Kind.EQUAL, left, left);
                case LESS, LESS_OR_EQUAL -> Term.condition(Kind.LESS_OR_EQUAL, left, suiting(left, right));
                default -> Term.condition(Kind.GREATER, left, suiting(left, right));
            };
        }
        Term other = suiting(left, right);
        return kind == Kind.EQUAL || kind == Kind.NOT_EQUAL
                ? Term.condition(kind, matchKey(left), matchKey(other))
                : Term.condition(kind, left.sortKey(folded), other.sortKey(folded));
    }

    /** What to test for equality, or against a pattern. */
    Term matchKey(Term term) {
        return folded && term.isText() ? term.then(Kind.FOLD).then(Kind.EXACT) : term;
    }

    /** A term that can stand beside a model: a constant is read as its type, and anything else must be of its kind. */
    static Term suiting(Term model, Term term) {
        if (term.isNothing()) {
            return Term.nothing(model.type());
        }
        if (term.kind() == Kind.CONSTANT) {
            return Term.constant(asType(requireNonNull(term.value()), model));
        }
        if (model.type() == term.type()
                || (model.isNumber() && term.isNumber())
                || (model.isText() && term.isText())
                || (isDate(model.type()) && isDate(term.type()))) {
            return term;
        }
        throw mixed(model, term.type());
    }

    private static Object asType(Object value, Term model) {
        Class<?> type = model.type();
        if (model.isNumber()) {
            BigDecimal number = Arithmetic.decimal(FilterValues.number(value));
            return TypedValues.fit(number, type).orElse(number); // in the column's own type, an index serves
        } else if (model.isText()) {
            if (!FilterValues.isText(value)) {
                throw mixed(model, value.getClass());
            }
            return value.toString();
        } else if (type == Boolean.class) {
            return FilterValues.condition(value);
        } else if (isDate(type)) {
            return asDate(value, type);
        }
        return type.isInstance(value)
                ? value
                : TypedValues.parse(FilterValues.text(value), type, Locale.US)
                        .orElseThrow(() -> FilterValues.refused(value, "a " + type.getSimpleName()));
    }

    private static boolean isDate(Class<?> type) {
        return LOCAL_DATES.containsKey(type) || INSTANTS.containsKey(type);
    }

    /** A timestamp holds either a local time or an instant, so it takes the value as whichever that is. */
    private static Object asDate(Object value, Class<?> type) {
        Instant instant = FilterValues.instant(value);
        if (instant != null && INSTANTS.containsKey(type)) {
            return INSTANTS.get(type).apply(instant);
        }
        LocalDateTime local = FilterValues.asDateTime(value);
        return LOCAL_DATES.containsKey(type)
                ? LOCAL_DATES.get(type).apply(local)
                : requireNonNull(INSTANTS.get(type))
                        .apply(local.atZone(ZoneId.systemDefault()).toInstant());
    }

    private static IllegalArgumentException mixed(Term model, Class<?> other) {
        return new IllegalArgumentException(
                "the database cannot mix a " + model.type().getSimpleName() + " with a " + other.getSimpleName());
    }
}
