package org.gridwork.core.columnfilter;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;

/**
 * What a user has put into a grid's filters.
 *
 * @param byField without blank ones; the search is under {@link #SEARCH}
 * @hidden
 */
@Internal
public record FilterTexts(Map<String, String> byField) {
    /** No field has this name. */
    public static final String SEARCH = "";

    public static final FilterTexts NONE = new FilterTexts(Map.of());

    private static final int MAX_WORDS = 10;

    /** Drops blank texts, and cuts one that is too long to where it still counts as that. */
    public FilterTexts {
        Map<String, String> kept = new TreeMap<>();
        byField.forEach((field, text) ->
                kept.put(field, text.substring(0, Math.min(text.length(), ColumnFilter.MAX_LENGTH + 1))));
        kept.values().removeIf(text -> TypedValues.stripped(text).isEmpty());
        byField = Collections.unmodifiableMap(kept);
    }

    /** The texts that a function gives for the search and for these columns. */
    public static FilterTexts read(List<ColumnFilter> columns, UnaryOperator<String> textOf) {
        Map<String, String> texts = new HashMap<>(Map.of(SEARCH, textOf.apply(SEARCH)));
        columns.forEach(column -> texts.put(column.field(), textOf.apply(column.field())));
        return new FilterTexts(texts);
    }

    public String of(String field) {
        return byField.getOrDefault(field, "");
    }

    /** Rows must pass each column's filter and the search. A text that cannot be read, or that no column is there for, is ignored. */
    public RowFilter condition(List<ColumnFilter> columns) {
        Map<String, String> left = new HashMap<>(byField);
        RowFilter all = RowFilter.all();
        for (ColumnFilter column : columns) {
            String text = left.remove(column.field());
            all = text == null ? all : all.and(orAll(() -> column.parse(text)));
        }
        return all.and(orAll(() -> search(columns)));
    }

    private static RowFilter orAll(Supplier<RowFilter> condition) {
        try {
            return condition.get();
        } catch (UnreadableTextException shownBesideItsField) {
            return RowFilter.all();
        }
    }

    /**
     * Each word must stand in one of the columns.
     *
     * @throws UnreadableTextException if the search is too long
     */
    public RowFilter search(List<ColumnFilter> columns) {
        String text = ColumnFilter.acceptable(of(SEARCH));
        List<ColumnFilter> searched =
                columns.stream().filter(ColumnFilter::isSearched).toList();
        List<String> words = Arrays.stream(text.split("\\p{Z}+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.size() > MAX_WORDS) {
            throw new UnreadableTextException("ignoredFilter");
        } else if (searched.isEmpty()) {
            return RowFilter.all();
        }
        RowFilter eachWord = words.stream()
                .map(word -> ColumnFilter.anyOf(searched.stream().map(column -> column.showing(word))))
                .reduce(RowFilter.all(), RowFilter::and);
        // A database finds "March 4, 2031", or a text with its format's words, only as a whole.
        return ColumnFilter.anyOf(Stream.concat(
                Stream.of(eachWord),
                searched.stream()
                        .filter(column -> words.size() > 1
                                && !column.inMemory()
                                && (column.presentation().hasOrder()
                                        || !column.presentation()
                                                .withoutWords(text)
                                                .equals(text)))
                        .map(column -> column.showing(text))));
    }

    /** Each field followed by its text. */
    public List<String> save() {
        return byField.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    public static FilterTexts restore(List<String> saved) {
        return new FilterTexts(IntStream.range(0, saved.size() / 2)
                .boxed()
                .collect(Collectors.toMap(i -> saved.get(2 * i), i -> saved.get(2 * i + 1))));
    }
}
