package org.gridwork.core.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The numbers that a class holds. */
record NumberType(Class<?> type) {
    /** No column holds a number with more places on either side of the point, and writing one out would cost. */
    private static final int MAX_PLACES = 1_000;

    private static final int NEIGHBOURS = 2;

    private static final Map<Class<?>, List<Number>> LIMITS = Map.of(
            Byte.class, List.of(Byte.MIN_VALUE, Byte.MAX_VALUE),
            Short.class, List.of(Short.MIN_VALUE, Short.MAX_VALUE),
            Integer.class, List.of(Integer.MIN_VALUE, Integer.MAX_VALUE),
            Long.class, List.of(Long.MIN_VALUE, Long.MAX_VALUE),
            Float.class, List.of(-Float.MAX_VALUE, Float.MAX_VALUE),
            Double.class, List.of(-Double.MAX_VALUE, Double.MAX_VALUE));

    boolean isBinary() {
        return type == Double.class || type == Float.class;
    }

    boolean isWhole() {
        return type == BigInteger.class || (LIMITS.containsKey(type) && !isBinary());
    }

    /** The least and the greatest value; empty if there are none. */
    List<Number> limits() {
        return LIMITS.getOrDefault(type, List.of());
    }

    BigDecimal clamp(BigDecimal number) {
        List<Number> limits = limits();
        return limits.isEmpty()
                ? number
                : number.max(Decimals.of(limits.get(0))).min(Decimals.of(limits.get(1)));
    }

    /** The decimal that a number prints as once it is a float or a double; of any other type, the number. */
    BigDecimal rounded(BigDecimal number) {
        return isBinary() ? holding(number).map(Decimals::of).orElse(number) : number;
    }

    /**
     * The finite floats or doubles closest to a number, from the side of {@code direction} to the other. A format that
     * multiplies in binary may be off by that much.
     */
    List<Number> around(BigDecimal number, int direction) {
        Number outermost = holding(clamp(number)).orElse(0.0);
        for (int i = 0; i < NEIGHBOURS; i++) {
            outermost = next(outermost, direction);
        }
        return Stream.iterate(outermost, binary -> next(binary, -direction))
                .limit(2 * NEIGHBOURS + 1)
                .filter(Decimals::isFinite)
                .toList();
    }

    private static Number next(Number binary, int direction) {
        double towards = direction * Double.POSITIVE_INFINITY;
        if (binary instanceof Float single) {
            return Math.nextAfter(single, towards);
        }
        return Math.nextAfter(binary.doubleValue(), towards);
    }

    static boolean isModest(BigDecimal number) {
        return number.precision() - number.scale() <= MAX_PLACES && number.scale() <= MAX_PLACES;
    }

    /** A decimal, or a double that has none such as NaN or minus zero, as this type; empty if it holds no such value. */
    Optional<Number> holding(Number number) {
        if (number instanceof BigDecimal decimal) {
            return isModest(decimal)
                    ? TypedNumbers.fit(decimal.scale() < 0 ? decimal.setScale(0) : decimal, type)
                            .map(Number.class::cast)
                    : Optional.empty();
        }
        return type == Float.class
                ? Optional.of(number.floatValue())
                : Optional.of(number).filter(type::isInstance);
    }

    /** Why this type does not hold a number. */
    UnreadableTextException refusal(BigDecimal number) {
        boolean large = NumberPattern.exponent(number) > 0;
        if (isWhole() && number.stripTrailingZeros().scale() > 0) {
            return new UnreadableTextException("notWhole");
        } else if (isWhole() && !limits().isEmpty()) {
            return new UnreadableTextException("outOfRange", limits().toArray());
        } else if (isModest(number) && !isBinary()) {
            return new UnreadableTextException("notValid");
        }
        return new UnreadableTextException(large && number.scale() <= MAX_PLACES ? "tooLarge" : "tooManyPlaces");
    }
}
