package org.gridwork.core.filter;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.gridwork.core.format.Decimals;
import org.jspecify.annotations.Nullable;

/** A filter's arithmetic. Whole numbers and decimals are exact; a double on either side makes the result one. */
final class Arithmetic {
    /** As many digits as a .NET decimal has and more, but not without end. */
    private static final MathContext DIGITS = MathContext.DECIMAL128;

    private Arithmetic() {}

    static Object apply(Operator operator, Object left, Object right) {
        if (operator == Operator.ADD && (FilterValues.isText(left) || FilterValues.isText(right))) {
            return FilterValues.text(left) + FilterValues.text(right);
        }
        Number a = FilterValues.number(left);
        Number b = FilterValues.number(right);
        boolean whole = isWhole(a) && isWhole(b);
        if (operator == Operator.MODULO && !whole) {
            throw FilterValues.refused(isWhole(a) ? b : a, "a whole number, as % needs");
        }
        if (isFloating(a) || isFloating(b) || (whole && operator == Operator.DIVIDE)) {
            return floating(operator, a.doubleValue(), b.doubleValue());
        }
        BigDecimal x = decimal(a);
        BigDecimal y = decimal(b);
        if (y.signum() == 0 && (operator == Operator.DIVIDE || operator == Operator.MODULO)) {
            throw new IllegalArgumentException("division by zero");
        }
        BigDecimal result = switch (operator) {
            case ADD -> x.add(y, DIGITS);
            case SUBTRACT -> x.subtract(y, DIGITS);
            case MULTIPLY -> x.multiply(y, DIGITS);
            case DIVIDE -> x.divide(y, DIGITS);
            default -> x.remainder(y);
        };
        return whole ? result.toBigInteger() : result;
    }

    private static double floating(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            default -> a / b;
        };
    }

    static Number negate(Number n) {
        if (isFloating(n)) {
            return -n.doubleValue();
        }
        if (Decimals.isLong(n) && n.longValue() != Long.MIN_VALUE) {
            return -n.longValue();
        }
        return isWhole(n) ? decimal(n).toBigInteger().negate() : decimal(n).negate();
    }

    static BigDecimal decimal(Number n) {
        if (!Decimals.isFinite(n)) {
            throw FilterValues.refused(n, "a finite number");
        }
        return Decimals.of(n);
    }

    private static boolean isWhole(Number n) {
        return Decimals.isLong(n) || n instanceof BigInteger;
    }

    private static boolean isFloating(Number n) {
        return n instanceof Double || n instanceof Float;
    }

    /** Sum, Avg, Var or StDev of values that are not null; null where there are too few. */
    static @Nullable Object aggregate(Operator function, List<Object> values) {
        if (values.size() < (function == Operator.SUM || function == Operator.AVG ? 1 : 2)) {
            return null;
        }
        Object sum = values.stream()
                .<Object>map(FilterValues::number)
                .reduce((a, b) -> apply(Operator.ADD, a, b))
                .orElseThrow();
        Number mean = (Number) apply(Operator.DIVIDE, sum, values.size());
        if (function == Operator.SUM || function == Operator.AVG) {
            return function == Operator.SUM ? sum : mean;
        }
        double variance = values.stream()
                        .mapToDouble(
                                value -> Math.pow(FilterValues.number(value).doubleValue() - mean.doubleValue(), 2))
                        .sum()
                / (values.size() - 1);
        return function == Operator.VAR ? variance : Math.sqrt(variance);
    }
}
