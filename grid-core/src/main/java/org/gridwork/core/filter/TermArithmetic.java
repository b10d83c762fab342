package org.gridwork.core.filter;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.filter.Term.Kind;

/** {@link Arithmetic} for a database, whose own integers overflow and divide without a fraction. */
final class TermArithmetic {
    private static final Set<Class<?>> WHOLE =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);
    /** Stands in for infinity, which not every database has. */
    private static final double HUGE = 1e100;

    private TermArithmetic() {}

    static Term apply(Operator operator, Term left, Term right) {
        if (operator == Operator.ADD && (left.isText() || right.isText())) {
            return Term.of(Kind.CONCAT, String.class, List.of(text(left), text(right)));
        }
        Term a = number(left);
        Term b = number(right);
        Class<?> type = wider(a, b);
        Kind kind = Kind.valueOf(operator.name());
        if (operator == Operator.MODULO && type != BigInteger.class) {
            throw new IllegalArgumentException("% takes whole numbers");
        }
        boolean zero = b.value() instanceof Number divisor && divisor.doubleValue() == 0;
        if (type == Double.class || (type == BigInteger.class && operator == Operator.DIVIDE)) {
            Term result = Term.of(kind, Double.class, List.of(floating(a), floating(b)));
            return operator == Operator.DIVIDE && (zero || b.kind() != Kind.CONSTANT)
                    ? infiniteForZero(a, b, result)
                    : result;
        }
        if (zero && (operator == Operator.DIVIDE || operator == Operator.MODULO)) {
            throw new IllegalArgumentException("division by zero");
        }
        return Term.of(kind, type, operator == Operator.MODULO ? List.of(a, b) : List.of(wide(a), wide(b)));
    }

    private static Term infiniteForZero(Term a, Term b, Term quotient) {
        Term zero = Term.constant(0);
        Term infinite = Term.of(
                Kind.CASE,
                Double.class,
                List.of(
                        Term.condition(Kind.LESS, a, zero),
                        Term.constant(-HUGE),
                        Term.condition(Kind.GREATER_OR_EQUAL, a, zero),
                        Term.constant(HUGE),
                        Term.nothing(Double.class)));
        return b.kind() == Kind.CONSTANT
                ? infinite
                : Term.of(Kind.CASE, Double.class, List.of(b.is(0), infinite, quotient));
    }

    /** The type of a result: whole, decimal or floating. */
    static Class<?> wider(Term a, Term b) {
        if (Stream.of(a, b).anyMatch(term -> term.type() == Double.class || term.type() == Float.class)) {
            return Double.class;
        }
        return WHOLE.contains(a.type()) && WHOLE.contains(b.type()) ? BigInteger.class : BigDecimal.class;
    }

    static Term number(Term term) {
        if (term.kind() == Kind.CONSTANT) {
            Number number = FilterValues.number(requireNonNull(term.value()));
            Arithmetic.decimal(number); // refuses what is not finite
            return Term.constant(number);
        }
        if (!term.isNumber()) {
            throw new IllegalArgumentException(
                    "the database cannot calculate with a " + term.type().getSimpleName());
        }
        return term;
    }

    private static Term text(Term term) {
        if (term.kind() == Kind.CONSTANT) {
            return Term.constant(FilterValues.text(requireNonNull(term.value())));
        }
        if (!term.isText()) {
            throw new IllegalArgumentException(
                    "the database cannot join text with a " + term.type().getSimpleName());
        }
        return term;
    }

    private static Term floating(Term term) {
        if (term.value() instanceof Number number) {
            return Term.constant(number.doubleValue());
        }
        return term.type() == Double.class ? term : Term.of(Kind.AS_DOUBLE, Double.class, List.of(term));
    }

    private static Term wide(Term term) {
        return term.kind() == Kind.COLUMN ? term.then(Kind.AS_DECIMAL) : term;
    }
}
