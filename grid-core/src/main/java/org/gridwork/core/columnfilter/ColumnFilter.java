package org.gridwork.core.columnfilter;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/**
 * The filter above one column.
 *
 * @param type that of the field's values
 * @hidden
 */
@Internal
public record ColumnFilter(String field, String label, Class<?> type) {
    /** The longest text of a filter or a search. */
    public static final int MAX_LENGTH = 200;

    private static final Pattern COMPARISON = Pattern.compile("(?s)(>=|<=|<>|!=|[<>=\u2264\u2265])?(.*)");
    private static final Pattern BETWEEN = Pattern.compile("(?=(\\.\\.\\.?|[-\u2013\u2026]))");
    private static final Set<Class<?>> MOMENTS = Set.of(
            LocalDateTime.class,
            Instant.class,
            OffsetDateTime.class,
            ZonedDateTime.class,
            Date.class,
            java.sql.Timestamp.class);

    /** A value; or from a value up to but not including another, as a day is among moments. */
    private record Span(Object start, @Nullable Object end) {}

    public static boolean suits(Class<?> type) {
        return TypedValues.reads(type);
    }

    public boolean isText() {
        return type == String.class || type == Character.class;
    }

    /** The values to pick from; empty if the filter is typed. */
    public List<?> choices() {
        return type.isEnum()
                ? List.of(type.getEnumConstants())
                : type == Boolean.class ? List.of(true, false) : List.of();
    }

    /** A value as the user might type it; empty for a type that has no order. */
    public String example(Locale locale) {
        if (Number.class.isAssignableFrom(type)) {
            return "10";
        }
        return MOMENTS.contains(type) || type == LocalDate.class || type == java.sql.Date.class
                ? TypedValues.text(LocalDate.of(2030, 12, 31), locale)
                : type == LocalTime.class ? "14:30" : "";
    }

    /** The condition that a text stands for, which for blank text keeps every row; empty if it stands for none. */
    public Optional<RowFilter> parse(String typed, Locale locale) {
        String text = TypedValues.stripped(typed);
        if (text.isEmpty()) {
            return Optional.of(RowFilter.all());
        }
        if (!isAcceptable(text)) {
            return Optional.empty();
        }
        RowFilter column = RowFilter.field(field);
        if (isText()) {
            return Optional.of(column.contains(text));
        }
        if (example(locale).isEmpty()) {
            return TypedValues.parse(text, type, locale).map(column::is);
        }
        Matcher comparison = COMPARISON.matcher(text);
        return Optional.of(comparison)
                .filter(Matcher::matches)
                .flatMap(parts ->
                        span(parts.group(2), locale).map(span -> compare(Objects.toString(parts.group(1), "="), span)))
                .or(() -> range(text, locale));
    }

    /** Databases refuse some control characters. */
    static boolean isAcceptable(String text) {
        return text.length() <= MAX_LENGTH && text.chars().noneMatch(Character::isISOControl);
    }

    /** A hyphen may also be a minus or part of a date, so each place is tried. Only two dots may have an open end. */
    private Optional<RowFilter> range(String text, Locale locale) {
        return BETWEEN.matcher(text)
                .results()
                .flatMap(at -> {
                    String low = text.substring(0, at.start(1));
                    String high = text.substring(at.end(1));
                    boolean dots = at.group(1).startsWith(".") && !(low + high).isBlank();
                    Optional<RowFilter> from = (dots && low.isBlank())
                            ? Optional.of(RowFilter.all())
                            : span(low, locale).map(span -> compare(">=", span));
                    Optional<RowFilter> to = (dots && high.isBlank())
                            ? Optional.of(RowFilter.all())
                            : span(high, locale).map(span -> compare("<=", span));
                    return from.flatMap(first -> to.map(first::and)).stream();
                })
                .findFirst();
    }

    private Optional<Span> span(String text, Locale locale) {
        if (!MOMENTS.contains(type)) {
            return TypedValues.parse(text, Number.class.isAssignableFrom(type) ? BigDecimal.class : type, locale)
                    .map(value -> new Span(value, null));
        }
        return TypedValues.parse(text, LocalDate.class, locale)
                .map(day -> new Span(day, ((LocalDate) day).plusDays(1)))
                .or(() -> TypedValues.parse(text, LocalDateTime.class, locale).map(moment -> new Span(moment, null)));
    }

    private RowFilter compare(String operator, Span span) {
        RowFilter column = RowFilter.field(field);
        Object end = span.end();
        return switch (operator) {
            case ">=", "\u2265" -> column.isAtLeast(span.start());
            case "<" -> column.isLessThan(span.start());
            case ">" -> end == null ? column.isGreaterThan(span.start()) : column.isAtLeast(end);
            case "<=", "\u2264" -> end == null ? column.isAtMost(span.start()) : column.isLessThan(end);
            case "=" ->
                end == null
                        ? column.is(span.start())
                        : column.isAtLeast(span.start()).and(column.isLessThan(end));
            default -> compare("=", span).not();
        };
    }
}
