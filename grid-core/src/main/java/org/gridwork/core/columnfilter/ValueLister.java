package org.gridwork.core.columnfilter;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.columnfilter.ValueList.Entry;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.presentation.Choices.Choice;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.core.sort.ValueOrder;
import org.jspecify.annotations.Nullable;

/**
 * Asks a source for the values of one column, and makes the entries of its list.
 *
 * @hidden
 */
@Internal
public final class ValueLister {
    /** Many numbers or dates may show as one, so more of them are read. */
    private static final int MAX_ORDERED = Ticks.MAX_KEYS;

    private static final String NO_VALUE = "";

    private final ColumnFilter column;
    private final TickFilter keys;
    private final RowSource<?> source;
    private final Query within;

    /** A value with what it shows as, and what it is ordered by. */
    private record Value(String key, String label, Object order) {
        /** A source in memory orders these by their text. */
        @Override
        public String toString() {
            return label;
        }
    }

    /** The filter of {@code within} gives the rows that the user may know of. */
    public ValueLister(ColumnFilter column, RowSource<?> source, Query within) {
        this.column = column;
        this.source = source;
        this.within = within;
        keys = new TickFilter(column);
    }

    /**
     * The list, as a rule from one query. What is ticked is always in it.
     *
     * @param typed the condition that the user has typed for this column, which narrows the list too
     * @return empty if the source cannot list values, the column has no choices of its own, and nothing is ticked
     */
    public Optional<ValueList> list(RowFilter typed, Ticks ticked) {
        int most = column.matchesText() ? ValueList.MAX_ENTRIES : MAX_ORDERED;
        Optional<List<@Nullable Object>> answer = read(typed, most + 2);
        if (answer.isEmpty() && !column.presentation().hasChoices() && ticked.isEmpty()) {
            return Optional.empty();
        }
        List<@Nullable Object> found = answer.orElseGet(this::ownChoices);
        List<Value> values = described(found);
        boolean allRead = values.size() <= most && found.size() < most + 2 && (answer.isPresent() || !values.isEmpty());
        List<List<Value>> groups = grouped(values);
        // An entry would stand for only some of the values that show as it.
        boolean partial = !allRead && groups.stream().anyMatch(this::needsEachKey);
        List<List<Value>> listed = groups.stream()
                .filter(group -> !partial && !ticksOf(group).isTooMuch() && canBeAskedFor(group))
                .limit(ValueList.MAX_ENTRIES)
                .toList();
        boolean complete = allRead && listed.size() == groups.size();
        Map<String, Entry> entries = new LinkedHashMap<>();
        // A database may have its nulls beyond the bound.
        if (!allRead || ticked.withNull() || found.stream().anyMatch(Objects::isNull)) {
            entries.put(
                    NO_VALUE,
                    new Entry("", Ticks.of(true, !allRead && column.isText() ? List.of("") : List.of()), false));
        }
        for (List<Value> group : listed) {
            Value first = group.get(0);
            entries.merge(groupOf(first), entry(first, ticksOf(group), false), ValueLister::joined);
        }
        tick(entries, ticked, values, !allRead || !typed.equals(RowFilter.all()));
        return Optional.of(new ValueList(
                entries.values().stream()
                        .sorted(Comparator.comparing(entry -> !entry.label().isEmpty()))
                        .toList(),
                complete));
    }

    private Optional<List<@Nullable Object>> read(RowFilter condition, int limit) {
        Query query = within.filteredBy(within.filter().and(condition)).window(0, limit);
        if (!column.inMemory()) {
            return source.distinctValues(query, column.storedField());
        }
        // Other objects need not be equal to their like, and a converter may want their row.
        FieldPath comparable =
                column.shown().derived(value -> Field.isSimple(value.getClass()) ? value : described(value));
        return source.distinctValues(query.presenting(Map.of(column.field(), comparable), Map.of()), column.field());
    }

    /** What the usual filter of such a column would offer. */
    private List<@Nullable Object> ownChoices() {
        return column.presentation().choices().all().stream()
                .<@Nullable Object>map(Choice::value)
                .toList();
    }

    private List<Value> described(List<@Nullable Object> found) {
        return found.stream().flatMap(Stream::ofNullable).map(this::described).toList();
    }

    private Value described(Object value) {
        if (value instanceof Value known) {
            return known;
        }
        String key = keys.keyOf(value);
        String label = column.referenceId().isEmpty()
                ? labelOf(value)
                : Optional.ofNullable(keys.references().get(key))
                        .map(Choice::label)
                        .orElse(key);
        boolean ordered = !column.shown().presentation().isLookup()
                && (value instanceof Enum
                        || value instanceof Boolean
                        || column.presentation().hasOrder())
                && Field.isSimple(value.getClass());
        return new Value(key, label, ordered ? value : label);
    }

    private String labelOf(Object value) {
        Presentation presentation = column.shown().presentation();
        try {
            return presentation.readable(value);
        } catch (RuntimeException wantsItsRow) {
            return presentation.unformatted().readable(value);
        }
    }

    private String groupOf(Value value) {
        return TypedValues.stripped(value.label()).isEmpty()
                ? NO_VALUE
                : hasOwnLabels() ? value.label() : keys.identityOf(value.label());
    }

    /** Whether a label says more than the value does. */
    private boolean hasOwnLabels() {
        return column.shown().presentation().isLookup() || column.presentation().isConverted();
    }

    private List<List<Value>> grouped(List<Value> values) {
        ValueOrder order = new ValueOrder(column.locale());
        return List.copyOf(values.stream()
                .sorted(Comparator.comparing(Value::order, order::compareValues).thenComparing(Value::key))
                .collect(Collectors.groupingBy(this::groupOf, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** A database may hold what its column's type cannot, such as NaN, the time 838:59:59, or bytes that are no text. */
    private boolean canBeAskedFor(List<Value> group) {
        return column.inMemory()
                || group.stream()
                        .allMatch(value -> keys.valueOf(value.key()).isPresent()
                                && !value.key().contains("\uFFFD"));
    }

    private boolean needsEachKey(List<Value> group) {
        return !groupOf(group.get(0)).equals(NO_VALUE)
                && ticksOf(group).keys().stream()
                                .map(keys::identityOf)
                                .distinct()
                                .count()
                        > 1;
    }

    private Ticks ticksOf(List<Value> group) {
        boolean oneServes =
                group.size() > 1 && keys.shownAlike(group.get(0).key()).isPresent();
        return Ticks.of(
                false,
                group.stream()
                        .limit(oneServes ? 1 : group.size())
                        .map(Value::key)
                        .toList());
    }

    private Entry entry(Value value, Ticks ticks, boolean ticked) {
        return new Entry(groupOf(value).equals(NO_VALUE) ? "" : value.label(), ticks, ticked);
    }

    /** A ticked entry stands for just the keys that are ticked, so that sending the form back changes nothing. */
    private static Entry joined(Entry known, Entry more) {
        return new Entry(
                known.label(),
                known.ticked() == more.ticked() ? known.ticks().and(more.ticks()) : more.ticks(),
                more.ticked());
    }

    /** A key may come from a URL, so it gets a label of the application's only if one of the user's rows has it. */
    private void tick(Map<String, Entry> entries, Ticks ticked, List<Value> values, boolean mayHaveMore) {
        Map<String, Value> known = new HashMap<>();
        Consumer<Value> note = value -> known.putIfAbsent(keys.identityOf(value.key()), value);
        values.forEach(note);
        if (mayHaveMore
                && hasOwnLabels()
                && !ticked.isTooMuch()
                && !ticked.keys().stream().map(keys::identityOf).allMatch(known::containsKey)) {
            read(keys.condition(ticked), Ticks.MAX_KEYS)
                    .ifPresent(more -> described(more).forEach(note));
        }
        if (ticked.withNull()) {
            entries.merge(NO_VALUE, new Entry("", Ticks.of(true, List.of()), true), ValueLister::joined);
        }
        for (String key : ticked.keys()) {
            Value value = Optional.ofNullable(known.get(keys.identityOf(key)))
                    .or(() -> hasOwnLabels()
                            ? Optional.empty()
                            : keys.valueOf(key).map(this::described))
                    .orElseGet(() -> new Value(key, key, key));
            entries.merge(groupOf(value), entry(value, Ticks.of(false, List.of(key)), true), ValueLister::joined);
        }
    }
}
