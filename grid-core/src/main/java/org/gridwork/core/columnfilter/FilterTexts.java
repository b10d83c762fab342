package org.gridwork.core.columnfilter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.column.FilterMode;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;

/**
 * What a user has put into a grid's filters.
 *
 * @param byField without blank ones; the search is under {@link #SEARCH}
 * @param ticks by field, without empty ones
 * @hidden
 */
@Internal
public record FilterTexts(Map<String, String> byField, Map<String, Ticks> ticks) {
    /** No field has this name. */
    public static final String SEARCH = "";

    public static final FilterTexts NONE = new FilterTexts(Map.of());

    private static final int MAX_WORDS = 10;

    /** Stands before the field of saved ticks, and gives the version of their text. */
    private static final String SAVED_TICKS = "[ticks 1]";

    /** Drops blank texts, and cuts one that is too long to where it still counts as that. */
    public FilterTexts {
        Map<String, String> kept = new TreeMap<>();
        byField.forEach((field, text) ->
                kept.put(field, text.substring(0, Math.min(text.length(), ColumnFilter.MAX_LENGTH + 1))));
        kept.values().removeIf(text -> TypedValues.stripped(text).isEmpty());
        byField = Collections.unmodifiableMap(kept);
        Map<String, Ticks> ticked = new TreeMap<>(ticks);
        ticked.values().removeIf(Ticks::isEmpty);
        ticks = Collections.unmodifiableMap(ticked);
    }

    /** With nothing ticked. */
    public FilterTexts(Map<String, String> byField) {
        this(byField, Map.of());
    }

    /** The texts that a function gives for the search and for these columns. */
    public static FilterTexts read(List<ColumnFilter> columns, UnaryOperator<String> textOf) {
        Map<String, String> texts = new HashMap<>(Map.of(SEARCH, textOf.apply(SEARCH)));
        columns.forEach(column -> texts.put(column.field(), textOf.apply(column.field())));
        return new FilterTexts(texts);
    }

    /** These texts, with the ticks that a function gives for those of the columns that have a list. */
    public FilterTexts ticking(List<ColumnFilter> columns, Function<String, Ticks> ticksOf) {
        Map<String, Ticks> ticked = new HashMap<>();
        columns.stream()
                .filter(column -> column.mode() == FilterMode.CHOICES)
                .forEach(column -> ticked.put(column.field(), ticksOf.apply(column.field())));
        return new FilterTexts(byField, ticked);
    }

    public Ticks ticksOf(String field) {
        return ticks.getOrDefault(field, Ticks.NONE);
    }

    /** The condition for one column: what is typed there, and what is ticked. */
    public RowFilter condition(ColumnFilter column) {
        Ticks ticked = column.mode() == FilterMode.CHOICES ? ticksOf(column.field()) : Ticks.NONE;
        return typedFor(column).and(orAll(() -> new TickFilter(column).condition(ticked)));
    }

    /** The condition for what is typed above one column. */
    public RowFilter typedFor(ColumnFilter column) {
        return byField.containsKey(column.field()) ? orAll(() -> column.parse(of(column.field()))) : RowFilter.all();
    }

    public String of(String field) {
        return byField.getOrDefault(field, "");
    }

    /** Rows must pass each column's filter and the search. A text that cannot be read, or that no column is there for, is ignored. */
    public RowFilter condition(List<ColumnFilter> columns) {
        Set<String> seen = new HashSet<>();
        RowFilter all = RowFilter.all();
        for (ColumnFilter column : columns) {
            all = seen.add(column.field()) ? all.and(condition(column)) : all;
        }
        return all.and(orAll(() -> search(columns)));
    }

    /** These, with each text that cannot be read replaced by the one from before, or if that could not be read either, by none. */
    public FilterTexts whereReadable(List<ColumnFilter> columns, FilterTexts before) {
        Map<String, String> texts = new HashMap<>(byField);
        texts.replaceAll((field, text) ->
                isReadable(field, columns) ? text : before.isReadable(field, columns) ? before.of(field) : "");
        return new FilterTexts(texts, ticks);
    }

    private boolean isReadable(String field, List<ColumnFilter> columns) {
        try {
            if (field.equals(SEARCH)) {
                search(columns);
            }
            columns.stream()
                    .filter(column -> column.field().equals(field))
                    .limit(1)
                    .forEach(column -> column.parse(of(field)));
            return true;
        } catch (UnreadableTextException unreadable) {
            return false;
        }
    }

    /** Whether a column's filter, or the search, is set and is not ignored. */
    public boolean narrows(String field, List<ColumnFilter> columns) {
        return (!ticksOf(field).isEmpty() && !ticksOf(field).isTooMuch())
                || (byField.containsKey(field) && isReadable(field, columns));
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
        List<String> saved = new ArrayList<>();
        byField.forEach((field, text) -> saved.addAll(List.of(field, text)));
        ticks.forEach((field, ticked) -> saved.addAll(List.of(SAVED_TICKS + field, ticked.text())));
        return saved;
    }

    public static FilterTexts restore(List<String> saved) {
        Map<String, String> texts = new HashMap<>();
        Map<String, Ticks> ticks = new HashMap<>();
        for (int i = 0; i + 1 < saved.size(); i += 2) {
            String name = saved.get(i);
            if (name.startsWith(SAVED_TICKS)) {
                ticks.put(name.substring(SAVED_TICKS.length()), Ticks.read(saved.get(i + 1)));
            } else {
                texts.put(name, saved.get(i + 1));
            }
        }
        return new FilterTexts(texts, ticks);
    }
}
