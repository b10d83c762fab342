package org.gridwork.core.format;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the texts of one column: tries each form in turn, and refuses what one form can take in two ways. */
final class DateReader {
    /** Its day could be a month, its hour a minute and its year a time, so it shows up every mix-up. */
    private static final LocalDateTime PROBE = LocalDateTime.of(2011, 3, 4, 14, 30);

    /** These causes prove that the form was the right one, so no other may make something else of the text. */
    private static final Set<String> FINAL_CAUSES = Set.of("skippedTime", "wrongWeekday", "noLeapDay");

    private final DateColumn column;
    private final DateForm own;
    private final DateForms known;
    private final List<DateForm> forms = new ArrayList<>();

    DateReader(DateColumn column) {
        this.column = column;
        known = new DateForms(
                column.layout(), column.type(), column.locale(), column.clock().zone());
        own = known.own();
        DateForm iso = known.iso();
        // A cell's text keeps its meaning even where it looks like ISO 8601, as with yyyy-dd-MM.
        boolean looksLikeIso = !iso.readings(DateForm.folded(column.writer().apply(column.valueAt(PROBE))))
                .isEmpty();
        forms.addAll(looksLikeIso ? List.of(own, iso) : List.of(iso, own));
    }

    Object value(String typed, @Nullable Object before) {
        List<Object> values = read(typed, reading -> reading.value(before));
        if (before != null && values.contains(before)) {
            return before;
        } else if (values.size() > 1
                && values.stream().map(column.writer()).distinct().count() > 1) {
            throw column.refusal("notDate");
        }
        // They show the same, as where AM and PM begin with one letter, so the smallest change is meant.
        LocalDateTime old = column.shown(before == null ? values.get(0) : before);
        return Collections.min(
                values,
                Comparator.comparing(
                        value -> Duration.between(old, column.shown(value)).abs()));
    }

    Coverage coverage(String typed) {
        return DateCoverage.union(read(typed, reading -> new DateCoverage(reading).coverage()));
    }

    /** Whether texts that are written in some way are read as they were meant. */
    boolean understands(Function<LocalDateTime, String> writing, LocalDateTime shown) {
        try {
            return Stream.of(PROBE, shown).allMatch(time -> {
                Object value = column.valueAt(time);
                return column.shown(value(writing.apply(time), value)).equals(column.shown(value));
            });
        } catch (UnreadableTextException refused) {
            return false;
        }
    }

    boolean understands(Function<LocalDateTime, String> writing) {
        return understands(writing, PROBE);
    }

    /** What the first form that makes sense of a text gives: one result for each way in which it does. */
    private <T> List<T> read(String typed, Function<DateReading, T> meaning) {
        String text = typed.length() > TypedValues.MAX_LENGTH ? "" : DateForm.folded(typed);
        UnreadableTextException cause = null;
        for (int i = 0; !text.isEmpty() && hasForm(i); i++) {
            List<T> results = new ArrayList<>();
            for (DateReading reading : readings(forms.get(i), text, typed)) {
                try {
                    results.add(meaning.apply(reading));
                } catch (UnreadableTextException refused) {
                    cause = cause == null
                                    || cause.caption().equals("notDate")
                                    || FINAL_CAUSES.contains(refused.caption())
                            ? refused
                            : cause;
                }
            }
            if (!results.isEmpty()) {
                return results;
            } else if (cause != null && FINAL_CAUSES.contains(cause.caption())) {
                throw cause;
            }
        }
        throw cause == null ? column.refusal("notDate") : cause;
    }

    /** The common forms are made only for a text that is neither the column's own nor ISO 8601. */
    private boolean hasForm(int index) {
        if (index == 2 && forms.size() == 2) {
            forms.addAll(known.common());
        }
        return index < forms.size();
    }

    /** Where some of them lead back to the very text, the others are chance. */
    private List<DateReading> readings(DateForm form, String text, String typed) {
        List<DateReading> all = form.readings(text).stream()
                .map(fields -> new DateReading(column, text, fields, form.equals(own)))
                .toList();
        List<DateReading> exact = all.size() > 1
                ? all.stream().filter(one -> leadsBack(one, typed)).toList()
                : all;
        return exact.isEmpty() ? all : exact;
    }

    private boolean leadsBack(DateReading reading, String typed) {
        try {
            return TypedDates.plain(column.writer().apply(reading.value(null))).equals(TypedDates.plain(typed));
        } catch (UnreadableTextException refused) {
            return false;
        }
    }
}
