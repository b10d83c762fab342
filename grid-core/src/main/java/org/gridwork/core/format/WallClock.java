package org.gridwork.core.format;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.SortedSet;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the calendars and clocks of a zone show at each instant.
 *
 * @param legacy whether to count as {@code SimpleDateFormat} does: by the Julian calendar until 1582, and in standard
 *     time before 1900
 */
record WallClock(ZoneId zone, boolean legacy) {
    private static final Duration DAY = Duration.ofDays(1);
    private static final int FIRST_GREGORIAN_YEAR = 1583;

    /** The instants from one up to but not including another. */
    record Stretch(Instant from, Instant until) {}

    ZoneOffset offsetAt(Instant instant) {
        return legacy
                ? ZoneOffset.ofTotalSeconds(TimeZone.getTimeZone(zone).getOffset(instant.toEpochMilli()) / 1000)
                : zone.getRules().getOffset(instant);
    }

    LocalDateTime shownAt(Instant instant) {
        LocalDateTime shown = LocalDateTime.ofInstant(instant, offsetAt(instant));
        if (!isJulian(shown)) {
            return shown;
        }
        Calendar julian = new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC));
        julian.setTimeInMillis(shown.toInstant(ZoneOffset.UTC).toEpochMilli());
        return LocalDate.of(julian.get(Calendar.YEAR), julian.get(Calendar.MONTH) + 1, 1)
                .plusDays(julian.get(Calendar.DAY_OF_MONTH) - 1L)
                .atTime(shown.toLocalTime());
    }

    Instant instantOf(LocalDateTime shown, ZoneOffset offset) {
        if (!isJulian(shown)) {
            return shown.toInstant(offset);
        }
        Calendar julian = new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC));
        julian.clear();
        julian.set(shown.getYear(), shown.getMonthValue() - 1, shown.getDayOfMonth());
        return LocalDate.ofInstant(julian.toInstant(), ZoneOffset.UTC)
                .atTime(shown.toLocalTime())
                .toInstant(offset);
    }

    private boolean isJulian(LocalDateTime shown) {
        return legacy && shown.getYear() > 0 && shown.getYear() < FIRST_GREGORIAN_YEAR;
    }

    /** In ascending order: none for a time that the clocks skip, and two for one that they repeat. */
    List<Instant> instantsOf(LocalDateTime shown) {
        return offsetsAround(shown).stream()
                .filter(offset -> offsetAt(instantOf(shown, offset)).equals(offset))
                .map(offset -> instantOf(shown, offset))
                .sorted()
                .toList();
    }

    /** A time that the clocks skip is moved on by as much as they were. */
    Instant firstInstantOf(LocalDateTime shown) {
        return instantsOf(shown).stream()
                .findFirst()
                .orElseGet(() -> instantOf(shown, offsetsAround(shown).get(0)));
    }

    /** The offsets of the day before, of then, and of the day after, without repeats. */
    List<ZoneOffset> offsetsAround(LocalDateTime shown) {
        Instant about = instantOf(shown, ZoneOffset.UTC);
        return Stream.of(about.minus(DAY), about, about.plus(DAY))
                .map(this::offsetAt)
                .distinct()
                .toList();
    }

    /** When the clocks show from one time up to another, in ascending order and cut where they change near either. */
    List<Stretch> stretches(LocalDateTime from, LocalDateTime until) {
        SortedSet<Instant> cuts = new TreeSet<>();
        for (LocalDateTime edge : List.of(from, until)) {
            offsetsAround(edge).forEach(offset -> cuts.add(instantOf(edge, offset)));
            Instant about = instantOf(edge, ZoneOffset.UTC);
            ZoneOffsetTransition change = zone.getRules().nextTransition(about.minus(DAY));
            if (change != null && change.getInstant().isBefore(about.plus(DAY))) {
                cuts.add(change.getInstant());
            }
        }
        List<Instant> points = List.copyOf(cuts);
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Stretch(points.get(i - 1), points.get(i)))
                .filter(part -> !shownAt(part.from()).isBefore(from)
                        && shownAt(part.from()).isBefore(until))
                .toList();
    }
}
