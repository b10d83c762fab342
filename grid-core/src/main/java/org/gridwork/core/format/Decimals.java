package org.gridwork.core.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.gridwork.core.Internal;

/**
 * Reads any {@link Number} as the decimal that it prints as.
 *
 * @hidden
 */
@Internal
public final class Decimals {
    private Decimals() {}

    /** Whether the number's type holds whole numbers that fit a {@code long}. */
    public static boolean isLong(Number n) {
        return n instanceof Integer
                || n instanceof Long
                || n instanceof Short
                || n instanceof Byte
                || n instanceof AtomicInteger
                || n instanceof AtomicLong
                || n instanceof java.util.concurrent.atomic.LongAdder
                || n instanceof java.util.concurrent.atomic.LongAccumulator;
    }

    /** False for NaN and the infinities, which have no decimal. */
    public static boolean isFinite(Number n) {
        return n instanceof BigDecimal || n instanceof BigInteger || Double.isFinite(n.doubleValue());
    }

    /** The decimal of a finite number. The double 2.675 gives 2.675, not the binary fraction just below it. */
    public static BigDecimal of(Number n) {
        if (n instanceof BigDecimal decimal) {
            return decimal;
        }
        if (n instanceof BigInteger integer) {
            return new BigDecimal(integer);
        }
        if (isLong(n)) {
            return BigDecimal.valueOf(n.longValue());
        }
        BigDecimal printed = n instanceof Float ? new BigDecimal(n.toString()) : BigDecimal.valueOf(n.doubleValue());
        return printed.stripTrailingZeros();
    }
}
