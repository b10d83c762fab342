package org.gridwork.core.aggregate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.gridwork.core.Internal;
import org.gridwork.core.format.Decimals;
import org.jspecify.annotations.Nullable;

/** One function of one field. */
public record Total(Aggregate function, String field) {
    /**
     * Every source divides here, so that all give the same digits: two decimals more than the sum has.
     *
     * @hidden
     */
    @Internal
    public static @Nullable BigDecimal average(Number sum, long count) {
        BigDecimal exact = Decimals.of(sum);
        return count == 0
                ? null
                : exact.divide(BigDecimal.valueOf(count), Math.max(0, exact.scale()) + 2, RoundingMode.HALF_UP);
    }
}
