package org.gridwork.core.format;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneRules;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a text as a value.
 *
 * @param text folded
 * @param own whether the text is in the column's own form
 */
record DateReading(DateColumn column, String text, TypedFields fields, boolean own) {
    /** A value, and what a calendar and a clock showed for it in the text. */
    record Meaning(LocalDateTime shown, Object value) {}

    /** Whether only writing a value tells if the text means it. */
    boolean needsProof() {
        return fields.has(DateField.OTHER) || fields.has(DateField.WEEK_YEAR);
    }

    /**
     * The value for an editor.
     *
     * @throws UnreadableTextException with the cause
     */
    Object value(@Nullable Object before) {
        List<ChronoUnit> told = fields.dateUnits();
        TypedFields written = column.layout().fields();
        if (!own
                && !told.containsAll(column.type().dateUnits())
                && !told.equals(written.dateUnits())
                && !(told.isEmpty() && before != null)) {
            throw column.refusal("notDate");
        }
        // A text that stops where the cell's does says nothing of the rest. Any other is meant as it stands.
        boolean keepsRest = own || fields.precision().equals(written.precision());
        DateCandidates candidates =
                new DateCandidates(column, fields, before == null ? null : column.shown(before), keepsRest);
        return meanings(candidates, before).get(0).value();
    }

    /**
     * The likeliest first. Where some show as the text, only those.
     *
     * @throws UnreadableTextException if there is none
     */
    List<Meaning> meanings(DateCandidates candidates, @Nullable Object before) {
        List<LocalDateTime> times = candidates.all();
        List<Meaning> all = times.stream()
                .flatMap(shown -> valuesAt(shown, before).stream().map(value -> new Meaning(shown, value)))
                .toList();
        if (all.isEmpty()) {
            throw column.type() == DateType.INSTANT
                    ? column.refusal(
                            "skippedTime",
                            times.get(0).toLocalTime(),
                            column.clock().zone())
                    : column.refusal("notDate");
        }
        List<Meaning> proven = own
                ? all.stream().filter(one -> column.shows(one.value(), text)).toList()
                : List.of();
        if (!proven.isEmpty()) {
            return proven;
        } else if (fields.has(DateField.OTHER)) {
            throw column.refusal("notDate");
        }
        List<Meaning> fitting =
                all.stream().filter(one -> fitsWeekday(one.shown())).toList();
        if (fitting.isEmpty()) {
            throw column.refusal(
                    "wrongWeekday", all.get(0).shown().getDayOfWeek().getDisplayName(TextStyle.FULL, column.locale()));
        }
        return fitting;
    }

    private boolean fitsWeekday(LocalDateTime shown) {
        int weekday = shown.getDayOfWeek().getValue();
        return fields.get(DateField.WEEKDAY, weekday) == weekday;
    }

    private List<Object> valuesAt(LocalDateTime shown, @Nullable Object before) {
        if (column.type() == DateType.INSTANT) {
            return instantsAt(shown, before).stream()
                    .map(instant ->
                            DateType.holding(instant.atZone(zoneToKeep(instant, before)), column.valueClass(), before))
                    .toList();
        } else if (column.type() == DateType.OFFSET_TIME) {
            ZoneOffset kept =
                    ((OffsetTime) (before instanceof OffsetTime ? before : column.valueAt(shown))).getOffset();
            return List.of(shown.toLocalTime().atOffset(fields.allows(kept) ? kept : typedOffset()));
        }
        LocalDateTime local = atHome(shown);
        Object value = column.valueAt(local);
        return holdsAllTyped(column.shown(value), local) ? List.of(value) : List.of();
    }

    /** A value without an offset is in the column's zone, so a time with another offset is moved there. */
    LocalDateTime atHome(LocalDateTime shown) {
        ZoneRules home = column.home().getRules();
        boolean inUtc = column.layout().movesToUtc() && own;
        if (!inUtc && fields.allows(home.getOffset(shown))) {
            return shown;
        }
        // A day may begin with a time that the clocks skip, which is written with the offset from before the change.
        Instant instant = shown.toInstant(typedOffset());
        ZoneOffset earlier = home.getOffset(instant.minus(Duration.ofDays(1)));
        LocalDateTime unchanged = LocalDateTime.ofInstant(instant, earlier);
        return !column.type().hasTime() && home.getOffset(unchanged).equals(earlier)
                ? unchanged
                : LocalDateTime.ofInstant(instant, column.home());
    }

    /** A time that is typed for a date, or a day for a month, is refused rather than dropped. */
    private boolean holdsAllTyped(LocalDateTime held, LocalDateTime typed) {
        return (column.type().hasTime() || held.toLocalTime().equals(typed.toLocalTime()))
                && (!fields.has(DateField.DAY) || held.getDayOfMonth() == typed.getDayOfMonth())
                && (!fields.has(DateField.MONTH) || held.getMonth() == typed.getMonth())
                && (!fields.has(DateField.YEAR) || held.getYear() == typed.getYear());
    }

    private List<Instant> instantsAt(LocalDateTime shown, @Nullable Object before) {
        WallClock clock = clock();
        List<Instant> instants = clock.instantsOf(shown).stream()
                .filter(instant -> fields.allows(clock.offsetAt(instant)))
                .toList();
        if (instants.isEmpty() && fields.has(DateField.OFFSET)) {
            return List.of(clock.instantOf(shown, typedOffset()));
        } else if (instants.isEmpty() && !fields.tells(ChronoUnit.HOURS)) {
            // The user chose only the day, so a time that it lacks moves on as the clocks did.
            Instant later = clock.firstInstantOf(shown);
            return clock.shownAt(later).toLocalDate().equals(shown.toLocalDate()) ? List.of(later) : List.of();
        }
        Instant old = before == null ? null : DateType.instantOf(before);
        return instants.stream()
                .sorted(Comparator.comparing(
                        instant -> old != null && !clock.offsetAt(instant).equals(clock.offsetAt(old))))
                .toList();
    }

    /** The clock by which the text was written: the column's, unless it names a zone. */
    WallClock clock() {
        ZoneId named = fields.zone();
        return named == null
                ? column.clock()
                : new WallClock(named, column.clock().legacy());
    }

    ZoneOffset typedOffset() {
        return ZoneOffset.ofTotalSeconds(fields.get(DateField.OFFSET, 0));
    }

    /** A zone or offset that only repeats the cell's is no change to the value's own. */
    private ZoneId zoneToKeep(Instant instant, @Nullable Object before) {
        WallClock cell = column.clock();
        boolean asInCell = own && clock().equals(cell) && fields.allows(cell.offsetAt(instant));
        if (asInCell || (fields.zone() == null && !fields.has(DateField.OFFSET))) {
            return Objects.requireNonNullElse(DateType.zoneOf(before), cell.zone());
        }
        return Objects.requireNonNullElse(fields.zone(), typedOffset());
    }
}
