package org.gridwork.core.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridwork.core.format.Coverage.Span;

/**
 * The numbers around one that show as it does. Every format rounds to the nearest of its digits, so each bound is a
 * five in some decimal place. The format is asked for the place and for its way with a tie, and so sections,
 * significant digits and binary fractions need no rule here.
 *
 * @param centre a number that the format need not round
 * @param alike whether a number shows as the centre does
 */
record RoundingRange(BigDecimal centre, Predicate<Number> alike) {
    /** More places than any format rounds at. */
    private static final int FAR = 400;

    private static final int MAX_WHOLE_PLACES = 40;

    /** Whether the centre has a place that the format does not show. */
    boolean isTooExact() {
        return isAlikeAt(1, -centre.scale()) || isAlikeAt(-1, -centre.scale());
    }

    /** Whether the format leaves out leading digits, or all of them. */
    boolean recurs() {
        int beyond = Math.max(0, NumberPattern.exponent(centre)) + FAR;
        return isAlikeAt(1, beyond) || isAlikeAt(-1, beyond);
    }

    /** The span, with bounds that the type holds, so that binding them as that type changes nothing. */
    Span span(NumberType type) {
        BigDecimal low = bound(-1);
        BigDecimal high = bound(1);
        boolean withLow = alike.test(low);
        boolean withHigh = alike.test(high);
        if (type.isWhole()) {
            low = type.clamp(withLow ? low.setScale(0, RoundingMode.CEILING) : next(low, RoundingMode.FLOOR, 1));
            high = type.clamp(withHigh ? high.setScale(0, RoundingMode.FLOOR) : next(high, RoundingMode.CEILING, -1));
            return low.compareTo(high) <= 0 && alike.test(low) ? new Span(low, true, high, true) : Span.only(centre);
        } else if (type.isBinary()) {
            Optional<BigDecimal> lowest = outermost(type.around(low, -1));
            Optional<BigDecimal> highest = outermost(type.around(high, 1));
            return lowest.isPresent() && highest.isPresent()
                    ? new Span(lowest.get(), true, highest.get(), true)
                    : Span.only(type.rounded(centre));
        }
        return new Span(low, withLow, high, withHigh);
    }

    private Optional<BigDecimal> outermost(List<Number> binaries) {
        return binaries.stream()
                .filter(binary -> binary.doubleValue() == 0 ? isZeroAlike() : alike.test(binary))
                .findFirst()
                .map(Decimals::of);
    }

    /** No comparison tells minus zero from zero. */
    private boolean isZeroAlike() {
        return alike.test(0.0) || alike.test(-0.0);
    }

    private static BigDecimal next(BigDecimal bound, RoundingMode outwards, int step) {
        return bound.setScale(0, outwards).add(BigDecimal.valueOf(step));
    }

    private BigDecimal bound(int direction) {
        int place = -centre.scale() - 1;
        int finest = Math.min(place, 0) - FAR;
        if (!reaches(direction, place)) {
            if (!reaches(direction, finest)) {
                return centre;
            }
            do {
                place--;
            } while (!reaches(direction, place));
        } else {
            int coarsest = place + MAX_WHOLE_PLACES;
            while (place < coarsest && reaches(direction, place + 1)) {
                place++;
            }
        }
        return moved(5 * direction, place);
    }

    /** Two steps are tried, since one may land on the centre's twin of the other sign. */
    private boolean reaches(int direction, int place) {
        return isAlikeAt(4 * direction, place) && isAlikeAt(direction, place);
    }

    private boolean isAlikeAt(int digit, int place) {
        return alike.test(moved(digit, place));
    }

    private BigDecimal moved(int digit, int place) {
        return centre.add(BigDecimal.valueOf(digit, -place));
    }

    static boolean contains(Span span, BigDecimal number) {
        return number.compareTo((BigDecimal) span.low()) >= (span.withLow() ? 0 : 1)
                && number.compareTo((BigDecimal) span.high()) <= (span.withHigh() ? 0 : -1);
    }
}
