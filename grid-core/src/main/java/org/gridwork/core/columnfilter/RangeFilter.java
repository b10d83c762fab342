package org.gridwork.core.columnfilter;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.Coverage;
import org.gridwork.core.format.Coverage.Span;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.text.TextFolding;

/** The filter of a column of numbers or dates: a value, a comparison or a range. A text covers all values that show as it. */
record RangeFilter(ColumnFilter column) {
    private static final Pattern COMPARISON = Pattern.compile("(?s)(>=|<=|<>|!=|[<>=\u2264\u2265])(.*)");
    private static final Pattern BETWEEN = Pattern.compile("(?=(\\.\\.\\.?|[-\u2013\u2026]))");
    private static final Set<Class<?>> WHOLE =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

    /** The whole text is tried first, since a cell's own may hold a hyphen or start with a sign. */
    RowFilter parse(String text) {
        if (attempt(() -> coverage(text))
                .filter(whole -> !whole.spans().isEmpty())
                .isPresent()) {
            return equalTo(text);
        }
        Matcher comparison = COMPARISON.matcher(text);
        Optional<RowFilter> bounded =
                comparison.matches() ? Optional.of(compare(comparison.group(1), comparison.group(2))) : range(text);
        if (bounded.isEmpty()) {
            return equalTo(text);
        }
        return column.inMemory() && column.presentation().isConverted()
                ? bounded.get().or(shownAs(text))
                : bounded.get();
    }

    private Coverage coverage(String text) {
        return column.presentation().notation().coverage(TypedValues.stripped(text), column.type());
    }

    private static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (UnreadableTextException another) {
            return Optional.empty();
        }
    }

    RowFilter equalTo(String text) {
        Coverage coverage = coverage(text);
        RowFilter within = ColumnFilter.anyOf(coverage.spans().stream().map(this::within));
        if (coverage.complete() && !(column.inMemory() && column.presentation().isConverted())) {
            return within;
        } else if (!column.inMemory()) {
            throw new UnreadableTextException("filterCannot");
        }
        return ColumnFilter.anyOf(Stream.of(within, shownAs(text)));
    }

    /** A part of a text is enough for words, as a converter may show for a code, but 1 does not find 10. */
    private RowFilter shownAs(String text) {
        if (column.presentation().isConverted() && text.codePoints().noneMatch(Character::isDigit)) {
            return column.matching(text);
        }
        TextFolding folding = TextFolding.of(column.locale());
        String wanted = folding.fold(text);
        return column.where(value ->
                folding.fold(column.shown().presentation().label(value)).equals(wanted));
    }

    /** A hyphen may also be a minus or part of a date, so each place is tried. Only two dots may have an open end. */
    private Optional<RowFilter> range(String text) {
        List<MatchResult> places = BETWEEN.matcher(text).results().toList();
        Optional<RowFilter> found = places.stream()
                .flatMap(at -> attempt(() -> range(text, at)).stream())
                .findFirst();
        // Two dots leave no doubt that a range is meant, so the fault is in one of its ends.
        return found.or(() -> places.stream()
                .filter(at -> at.group(1).startsWith(".")
                        && attempt(() -> coverage(text)).isEmpty())
                .findFirst()
                .map(at -> range(text, at)));
    }

    private RowFilter range(String text, MatchResult at) {
        String low = text.substring(0, at.start(1));
        String high = text.substring(at.end(1));
        boolean dots = at.group(1).startsWith(".") && !(low + high).isBlank();
        return (dots && low.isBlank() ? RowFilter.all() : compare(">=", low))
                .and(dots && high.isBlank() ? RowFilter.all() : compare("<=", high));
    }

    private RowFilter compare(String operator, String text) {
        if (operator.equals("=")) {
            return equalTo(text);
        } else if (operator.equals("<>") || operator.equals("!=")) {
            return equalTo(text).not();
        }
        List<Span> spans = coverage(text).spans();
        if (spans.isEmpty()) {
            throw new UnreadableTextException("notValid");
        }
        Span first = narrowed(spans.get(0));
        Span last = narrowed(spans.get(spans.size() - 1));
        return switch (operator) {
            case ">=", "\u2265" -> from(first.low(), first.withLow());
            case "<" -> upTo(first.low(), !first.withLow());
            case ">" -> from(last.high(), !last.withHigh());
            default -> upTo(last.high(), last.withHigh());
        };
    }

    private RowFilter within(Span given) {
        Span span = narrowed(given);
        return span.low().equals(span.high()) && span.withLow() && span.withHigh()
                ? column.operand().is(bound(span.low()))
                : from(span.low(), span.withLow()).and(upTo(span.high(), span.withHigh()));
    }

    /** To what a database can hold: whole numbers where the column has no others, so that 12 is asked for as just that. */
    private Span narrowed(Span span) {
        if (!span.withHigh()
                && span.high() instanceof Temporal end
                && end.isSupported(ChronoField.NANO_OF_SECOND)
                && end.get(ChronoField.NANO_OF_SECOND) % 1_000 != 0) {
            // A database rounds to microseconds, which would leave nothing before this end.
            return new Span(span.low(), span.withLow(), end.minus(Duration.ofNanos(1)), true);
        }
        if (!WHOLE.contains(column.type())
                || column.inMemory()
                || !(span.low() instanceof BigDecimal low && span.high() instanceof BigDecimal high)) {
            return span;
        }
        BigDecimal least = span.withLow()
                ? low.setScale(0, RoundingMode.CEILING)
                : low.setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE);
        BigDecimal most = span.withHigh()
                ? high.setScale(0, RoundingMode.FLOOR)
                : high.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
        return new Span(least, true, most, true);
    }

    private RowFilter from(Object low, boolean included) {
        return included
                ? column.operand().isAtLeast(bound(low))
                : column.operand().isGreaterThan(bound(low));
    }

    private RowFilter upTo(Object high, boolean included) {
        if (included && high.equals(LocalTime.MAX) && !column.inMemory()) {
            // A driver may round the day's last instant to its first.
            return column.operand().isNull().not();
        }
        return included
                ? column.operand().isAtMost(bound(high))
                : column.operand().isLessThan(bound(high));
    }

    /** An application's own source gets dates as a filter's text would give them: local to the JVM, and a midnight as its day. */
    private Object bound(Object value) {
        if (column.source() != SourceKind.OTHER) {
            return value;
        }
        Object local =
                value instanceof Instant instant ? LocalDateTime.ofInstant(instant, ZoneId.systemDefault()) : value;
        return local instanceof LocalDateTime time && time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate()
                : local;
    }
}
