package org.gridwork.core.format;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridwork.core.format.Coverage.Span;
import org.gridwork.core.format.DateReading.Meaning;
import org.gridwork.core.format.WallClock.Stretch;

/** The values that one reading of a filter's text stands for. */
record DateCoverage(DateReading reading) {
    /** Most databases take no later year, and none before the year 1. */
    private static final int LAST_YEAR = 9999;

    private static final Coverage UNKNOWN = new Coverage(List.of(), false);

    /** @throws UnreadableTextException with the cause */
    Coverage coverage() {
        TypedFields fields = reading.fields();
        DateColumn column = reading.column();
        boolean dateless = column.type().hasDate() && fields.dateUnits().isEmpty();
        if (dateless && !reading.own()) {
            throw column.refusal("notDate");
        } else if (reading.own() && fields.get(DateField.DOUBTFUL_YEAR, 0) > LAST_YEAR) {
            return UNKNOWN;
        }
        DateCandidates candidates = new DateCandidates(column, fields, null, false);
        List<LocalDateTime> starts = reading.meanings(candidates, null).stream()
                .map(Meaning::shown)
                .distinct()
                .toList();
        int year = starts.get(0).getYear();
        if (dateless || year < 1 || year > LAST_YEAR || (fields.finestUnit() == ChronoUnit.FOREVER)) {
            return UNKNOWN;
        }
        boolean byDay = candidates.triesEveryDay();
        List<Span> spans = starts.stream()
                .limit(reading.needsProof() || byDay ? starts.size() : 1)
                .flatMap(start ->
                        spans(start, byDay && fields.finestUnit().isDateBased() ? start.plusDays(1) : end(start))
                                .stream())
                .toList();
        return union(List.of(new Coverage(spans, isComplete(byDay, starts.get(0)))));
    }

    /** Whether the text has every field from the largest that the values hold down to its own smallest. */
    private boolean isComplete(boolean byDay, LocalDateTime start) {
        TypedFields fields = reading.fields();
        DateType type = reading.column().type();
        Stream<ChronoUnit> units = Stream.concat(
                type.dateUnits().stream().filter(unit -> !byDay || unit == ChronoUnit.YEARS),
                type.hasTime() ? Stream.of(ChronoUnit.HOURS, ChronoUnit.MINUTES, ChronoUnit.SECONDS) : Stream.empty());
        boolean century = !type.dateUnits().contains(ChronoUnit.YEARS)
                || fields.has(DateField.YEAR)
                || (fields.has(DateField.YEAR_OF_ERA) && fields.has(DateField.ERA));
        boolean half = !type.hasTime() || !fields.lacksHalf();
        // Around a change of the clocks, two local times may be the same in UTC.
        boolean oneOffset = !reading.column().layout().movesToUtc()
                || type == DateType.INSTANT
                || new WallClock(reading.column().home(), false)
                                .offsetsAround(start)
                                .size()
                        == 1;
        // Times with offsets are ordered by what they are in UTC, so those of one hour are no range.
        return century
                && half
                && oneOffset
                && type != DateType.OFFSET_TIME
                && units.filter(unit -> unit.compareTo(fields.finestUnit()) >= 0)
                        .allMatch(fields::tells);
    }

    private LocalDateTime end(LocalDateTime start) {
        TypedFields fields = reading.fields();
        return fields.finestUnit().isDateBased() ? start.plus(1, fields.finestUnit()) : start.plus(fields.precision());
    }

    private List<Span> spans(LocalDateTime from, LocalDateTime until) {
        DateType type = reading.column().type();
        if (type == DateType.INSTANT) {
            return stretches(from, until).stream()
                    .map(part -> until.getYear() > LAST_YEAR
                            ? new Span(part.from(), true, part.until().minusNanos(1), true)
                            : new Span(part.from(), true, part.until(), false))
                    .toList();
        } else if (type == DateType.OFFSET_TIME) {
            ZoneOffset offset = ((OffsetTime) reading.value(null)).getOffset();
            return List.of(new Span(
                    from.toLocalTime().atOffset(offset),
                    true,
                    until.minusNanos(1).toLocalTime().atOffset(offset),
                    true));
        }
        LocalDateTime start = reading.atHome(from);
        LocalDateTime end = start.plus(Duration.between(from, until));
        // No time of day comes after the last one, so a span that reaches it includes its end.
        boolean open = type == DateType.DATE_TIME
                ? end.getYear() <= LAST_YEAR
                : type == DateType.TIME && !end.toLocalTime().equals(LocalTime.MIDNIGHT);
        return List.of(new Span(type.cut(start), true, type.cut(open ? end : end.minusNanos(1)), !open));
    }

    /** An offset or a zone's name picks one of the two times that the clocks show the same. */
    private List<Stretch> stretches(LocalDateTime from, LocalDateTime until) {
        WallClock clock = reading.clock();
        TypedFields fields = reading.fields();
        List<Stretch> all = clock.stretches(from, until).stream()
                .filter(part -> fields.allows(clock.offsetAt(part.from())))
                .toList();
        if (all.isEmpty() && fields.has(DateField.OFFSET)) {
            ZoneOffset offset = reading.typedOffset();
            return List.of(new Stretch(clock.instantOf(from, offset), clock.instantOf(until, offset)));
        }
        List<Stretch> named = all.stream()
                .filter(part -> reading.own() && reading.column().shows(part.from(), reading.text()))
                .toList();
        return named.isEmpty() ? all : named;
    }

    /** The spans of all in ascending order, with those that touch as one. */
    static Coverage union(List<Coverage> coverages) {
        List<Span> sorted = coverages.stream()
                .flatMap(coverage -> coverage.spans().stream())
                .distinct()
                .sorted((a, b) -> compare(a.low(), b.low()))
                .toList();
        List<Span> joined = new ArrayList<>();
        for (Span span : sorted) {
            Span last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && touches(last, span.low())) {
                joined.set(joined.size() - 1, new Span(last.low(), true, span.high(), span.withHigh()));
            } else {
                joined.add(span);
            }
        }
        return new Coverage(List.copyOf(joined), coverages.stream().allMatch(Coverage::complete));
    }

    private static boolean touches(Span span, Object next) {
        return next.equals(span.high() instanceof LocalDate day ? day.plusDays(1) : span.high());
    }

    @SuppressWarnings("unchecked") // the bounds of one column are of one comparable class
    private static int compare(Object a, Object b) {
        return ((Comparable<Object>) a).compareTo(b);
    }
}
