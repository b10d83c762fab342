package org.gridwork.core.format;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.chrono.JapaneseDate;
import java.time.chrono.JapaneseEra;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The dates and times that typed fields may stand for, the likeliest first.
 *
 * @param before what the edited value shows, which supplies the fields that were not typed
 * @param keepsRest whether it also supplies what is smaller than the smallest typed field
 */
record DateCandidates(
        DateColumn column, TypedFields fields, @Nullable LocalDateTime before, boolean keepsRest) {
    /** Weekdays and leap days come round again within this many years. */
    private static final int CYCLE = 28;

    /** The year in which formats write a {@code MonthDay}. */
    private static final int LEAP_YEAR = 2000;

    /**
     * Never empty.
     *
     * @throws UnreadableTextException if the fields name no date or time
     */
    List<LocalDateTime> all() {
        List<LocalDate> dates = dates();
        List<LocalTime> times = times();
        return dates.stream().flatMap(date -> times.stream().map(date::atTime)).toList();
    }

    /** Whether the day is known only by a weekday, a week or the like, so that every day is a candidate. */
    boolean triesEveryDay() {
        boolean byWeekday =
                fields.has(DateField.WEEKDAY) && column.type().dateUnits().contains(ChronoUnit.DAYS);
        return column.type().hasDate()
                && !fields.has(DateField.DAY)
                && (byWeekday
                        || (fields.has(DateField.OTHER) && !fields.finestUnit().isTimeBased()));
    }

    private List<LocalDate> dates() {
        LocalDate base = baseDate();
        int month = fields.get(DateField.MONTH, base.getMonthValue());
        if (month < 1 || month > 12) {
            throw column.refusal("noSuchMonth", month);
        }
        if (before == null
                && fields.dateUnits().isEmpty()
                && (fields.has(DateField.ZONE_NAME) || fields.has(DateField.OFFSET))) {
            return inBothSeasons(base);
        }
        List<Integer> years = years(base);
        if (triesEveryDay()) {
            LocalDate near = base.withYear(years.get(0));
            return years.stream()
                    .limit(fields.has(DateField.WEEK_YEAR) ? 3 : 1)
                    .flatMap(year ->
                            IntStream.rangeClosed(1, Year.of(year).length()).mapToObj(Year.of(year)::atDay))
                    .filter(date -> fields.get(DateField.MONTH, date.getMonthValue()) == date.getMonthValue())
                    .sorted(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(near, date))))
                    .toList();
        }
        List<LocalDate> dates = new ArrayList<>();
        for (int year : years) {
            YearMonth within = YearMonth.of(year, month);
            int day = fields.get(DateField.DAY, Math.min(base.getDayOfMonth(), within.lengthOfMonth()));
            if (within.isValidDay(day)) {
                dates.add(within.atDay(day));
            }
        }
        if (dates.isEmpty()) {
            int day = fields.get(DateField.DAY, 0);
            String name = Month.of(month).getDisplayName(TextStyle.FULL, column.locale());
            throw day == 29 ? column.refusal("noLeapDay", years.get(0)) : column.refusal("noSuchDay", day, name);
        }
        return dates;
    }

    /** A time alone may name summer time, which the usual day does not have. */
    private List<LocalDate> inBothSeasons(LocalDate base) {
        ZoneId zone = column.clock().zone();
        Stream<LocalDate> afterChanges = Stream.iterate(
                        zone.getRules().nextTransition(base.atStartOfDay(zone).toInstant()),
                        Objects::nonNull,
                        change -> zone.getRules().nextTransition(change.getInstant()))
                .limit(4)
                .map(change -> change.getDateTimeAfter().toLocalDate().plusDays(1));
        return Stream.concat(Stream.of(base), afterChanges).toList();
    }

    private LocalDate baseDate() {
        if (before != null) {
            return before.toLocalDate();
        } else if (column.type() == DateType.MONTH_DAY) {
            return LocalDate.of(LEAP_YEAR, 1, 1);
        }
        // A converter of java.util.Date has always put a time alone on the first day of 1970.
        boolean dateless = fields.dateUnits().isEmpty();
        LocalDate today = LocalDate.now(column.clock().zone());
        return !dateless
                ? today.withDayOfYear(1)
                : column.clock().legacy() || !column.type().hasDate() ? LocalDate.EPOCH : today;
    }

    private List<Integer> years(LocalDate base) {
        List<Integer> years = writtenYears(base);
        int first = years.get(0);
        return fields.has(DateField.WEEK_YEAR) ? List.of(first, first - 1, first + 1) : years;
    }

    private List<Integer> writtenYears(LocalDate base) {
        int known = base.getYear();
        if (fields.has(DateField.YEAR)) {
            return List.of(fields.get(DateField.YEAR, known));
        } else if (fields.has(DateField.DOUBTFUL_YEAR)
                && (before == null || fields.get(DateField.DOUBTFUL_YEAR, 0) != known)) {
            throw column.refusal("yearDigits");
        } else if (fields.has(DateField.YEAR_OF_ERA)) {
            LocalDate inEra =
                    before != null && base.isAfter(LocalDate.of(1873, 1, 1)) ? base : LocalDate.now(column.home());
            int era =
                    fields.get(DateField.ERA, JapaneseDate.from(inEra).getEra().getValue());
            int earliest = before == null && !fields.has(DateField.ERA) ? JapaneseEra.MEIJI.getValue() : era;
            return IntStream.iterate(era, one -> one >= earliest, one -> one - 1)
                    .mapToObj(one -> DateNames.firstYearOf(one) + fields.get(DateField.YEAR_OF_ERA, 1) - 1)
                    .toList();
        } else if (fields.has(DateField.SHORT_YEAR) && column.type() != DateType.MONTH_DAY) {
            int first = before == null ? column.firstShortYear() : known - 50;
            int year = first + Math.floorMod(fields.get(DateField.SHORT_YEAR, 0) - first, 100);
            return before != null && year == known ? List.of(year) : List.of(year, year - 100, year + 100);
        }
        boolean open = before == null
                && (fields.has(DateField.DAY) || fields.has(DateField.WEEKDAY))
                && column.type() != DateType.MONTH_DAY;
        return IntStream.range(0, open ? CYCLE : 1)
                .mapToObj(ahead -> known + ahead)
                .toList();
    }

    private List<LocalTime> times() {
        LocalTime kept = before == null ? LocalTime.MIDNIGHT : before.toLocalTime();
        LocalTime base = keepsRest ? kept : LocalTime.MIDNIGHT;
        int minute = fields.get(DateField.MINUTE, base.getMinute());
        int second = fields.get(DateField.SECOND, base.getSecond());
        if (minute > 59 || second > 59) {
            throw column.refusal(minute > 59 ? "noSuchMinute" : "noSuchSecond", minute > 59 ? minute : second);
        }
        int nanos =
                fields.get(DateField.FRACTION, 0) + base.getNano() % fields.get(DateField.FRACTION_STEP, 1_000_000_000);
        return hours(base.getHour()).stream()
                .map(hour -> LocalTime.of(hour, minute, second, nanos))
                .toList();
    }

    private List<Integer> hours(int base) {
        int ofHalf = fields.get(DateField.HOUR_OF_HALF, base % 12);
        int hour = fields.get(DateField.HOUR, ofHalf % 12 + 12 * fields.get(DateField.HALF, base / 12));
        if (hour > 23 || ofHalf > 23) {
            throw column.refusal("noSuchHour", Math.max(hour, ofHalf));
        } else if (ofHalf > 12 || fields.get(DateField.HALF, hour / 12) != hour / 12) {
            throw column.refusal("hourOfHalf", ofHalf > 12 ? ofHalf : hour);
        }
        // A period such as "in the evening" tells the half of the day.
        boolean open = fields.has(DateField.OTHER) && fields.has(DateField.HOUR_OF_HALF) && !fields.has(DateField.HALF);
        return open ? List.of(hour, (hour + 12) % 24) : List.of(hour);
    }
}
