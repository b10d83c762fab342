package org.gridwork.core.format;

import java.time.temporal.ChronoUnit;

/** What a piece of a date's text tells. */
enum DateField {
    /** Words and punctuation, which tell nothing. */
    LITERAL(ChronoUnit.FOREVER),
    /** A quarter, a week or the like. It is not read: values are tried until one shows as the text. */
    OTHER(ChronoUnit.FOREVER),
    ERA(ChronoUnit.FOREVER),
    YEAR(ChronoUnit.YEARS),
    /** The last two digits, where the column writes no more. */
    SHORT_YEAR(ChronoUnit.YEARS),
    /** A year that was typed with too few or too many digits to be trusted. */
    DOUBTFUL_YEAR(ChronoUnit.YEARS),
    /** In the Japanese calendar. */
    YEAR_OF_ERA(ChronoUnit.YEARS),
    /** Around New Year, the year of a day's week may be the next or the last. */
    WEEK_YEAR(ChronoUnit.FOREVER),
    MONTH(ChronoUnit.MONTHS),
    DAY(ChronoUnit.DAYS),
    WEEKDAY(ChronoUnit.DAYS),
    /** 0 before noon, and 1 from then. */
    HALF(ChronoUnit.HALF_DAYS),
    HOUR(ChronoUnit.HOURS),
    HOUR_OF_HALF(ChronoUnit.HOURS),
    MINUTE(ChronoUnit.MINUTES),
    SECOND(ChronoUnit.SECONDS),
    /** In nanoseconds. */
    FRACTION(ChronoUnit.SECONDS),
    /** The nanoseconds that the fraction's last digit counts. */
    FRACTION_STEP(ChronoUnit.FOREVER),
    /** In seconds. */
    OFFSET(ChronoUnit.FOREVER),
    ZONE_NAME(ChronoUnit.FOREVER),
    ZONE_ID(ChronoUnit.FOREVER);

    private final ChronoUnit unit;

    DateField(ChronoUnit unit) {
        this.unit = unit;
    }

    /** The stretch of time that the field counts; {@code FOREVER} if it counts none. */
    ChronoUnit unit() {
        return unit;
    }

    boolean isOfDate() {
        return unit.isDateBased() && (unit != ChronoUnit.FOREVER || this == ERA);
    }

    boolean isOfTime() {
        return unit.isTimeBased();
    }
}
