package org.gridwork.core.store;

import java.time.Duration;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.RowFilter;

/**
 * What an application can set on a database source.
 *
 * @param folded whether text and nulls compare as in memory
 * @param base the condition that every row of the source meets
 * @hidden
 */
@Internal
public record StoreSettings(boolean counted, boolean folded, RowFilter base, Duration timeout) {
    public static final StoreSettings DEFAULT = new StoreSettings(true, true, RowFilter.all(), Duration.ofSeconds(30));

    /** Refuses a timeout that is not positive. */
    public StoreSettings {
        if (timeout.isNegative() || timeout.isZero() || timeout.toDays() > 1) {
            throw new IllegalArgumentException("a timeout must be more than nothing and at most a day, not " + timeout);
        }
    }

    public StoreSettings uncounted() {
        return new StoreSettings(false, folded, base, timeout);
    }

    public StoreSettings unfolded() {
        return new StoreSettings(counted, false, base, timeout);
    }

    public StoreSettings where(RowFilter more) {
        return new StoreSettings(counted, folded, base.and(more), timeout);
    }

    public StoreSettings timingOutAfter(Duration limit) {
        return new StoreSettings(counted, folded, base, limit);
    }

    /** Rounded up, since JDBC takes 0 for no limit. */
    public int timeoutSeconds() {
        return (int) timeout.plusSeconds(1).minusNanos(1).toSeconds();
    }
}
