package org.gridwork.core.aggregate;

import java.math.BigDecimal;
import java.util.Locale;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.format.Decimals;
import org.gridwork.core.sort.ValueOrder;
import org.jspecify.annotations.Nullable;

/**
 * Computes one total from rows that are handed to it one by one.
 *
 * @hidden
 */
@Internal
public final class Accumulator {
    private final Total total;
    private final FieldPath path;
    private final ValueOrder order;
    private BigDecimal sum = BigDecimal.ZERO;
    /** NaN and the infinities, which have no decimal. */
    private double beyond;

    private long count;
    private @Nullable Object extreme;

    public Accumulator(Total total, FieldPath path, Locale locale) {
        this.total = total;
        this.path = path;
        order = new ValueOrder(locale);
    }

    /** Throws an illegal argument for a sum or an average of something that is no number. */
    public void add(@Nullable Object row) {
        Object value = path.read(row);
        if (value == null) {
            return;
        }
        count++;
        if (total.function() == Aggregate.SUM || total.function() == Aggregate.AVG) {
            if (!(value instanceof Number number)) {
                throw new IllegalArgumentException(
                        "'" + total.field() + "' holds no numbers. Valid choices: min, max, count");
            }
            if (Decimals.isFinite(number)) {
                sum = sum.add(Decimals.of(number));
            } else {
                beyond += number.doubleValue();
            }
        } else if (total.function() != Aggregate.COUNT
                && (extreme == null
                        || (order.compareValues(value, extreme) < 0) == (total.function() == Aggregate.MIN))) {
            extreme = value;
        }
    }

    /** Of no values, the sum and the count are 0, and the others null. */
    public @Nullable Object result() {
        if (beyond != 0) {
            return beyond;
        }
        return switch (total.function()) {
            case SUM -> sum;
            case AVG -> Total.average(sum, count);
            case COUNT -> count;
            default -> extreme;
        };
    }
}
