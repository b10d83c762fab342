package org.gridwork.core.columnfilter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.Field;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.filter.StoredText;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.presentation.Choices;
import org.gridwork.core.presentation.Choices.Choice;
import org.gridwork.core.presentation.Presentation;
import org.jspecify.annotations.Nullable;

/**
 * What the keys of {@link Ticks} mean in one column. A text stands for itself in any case, and a number or a date for all that show as it.
 *
 * @hidden
 */
@Internal
public final class TickFilter {
    private final ColumnFilter column;
    private @Nullable Map<String, Choice> references;

    public TickFilter(ColumnFilter column) {
        this.column = column;
    }

    /**
     * The condition that a row has one of the values; with none, every row passes.
     *
     * @throws UnreadableTextException if they are too many or too long
     */
    public RowFilter condition(Ticks ticks) {
        ticks.check();
        if (ticks.isEmpty()) {
            return RowFilter.all();
        }
        List<RowFilter> conditions = new ArrayList<>();
        List<String> single = new ArrayList<>();
        for (String key : ticks.keys()) {
            shownAlike(key).ifPresentOrElse(conditions::add, () -> single.add(key));
        }
        if (!single.isEmpty()) {
            conditions.add(among(single));
        }
        if (ticks.withNull()) {
            conditions.add(
                    (column.inMemory() ? new RowFilter.Constant(column.shown().path()) : column.operand()).isNull());
        }
        return ColumnFilter.anyOf(conditions.stream());
    }

    /** The range of the numbers or dates that show as a key's value does; empty where the notation has none. */
    Optional<RowFilter> shownAlike(String key) {
        if (column.matchesText() || column.presentation().isConverted()) {
            return Optional.empty();
        }
        try {
            return valueOf(key)
                    .map(column.shown().presentation()::label)
                    .filter(label -> column.presentation()
                            .notation()
                            .coverage(label, column.type())
                            .complete())
                    .map(new RangeFilter(column)::equalTo)
                    .filter(range -> !range.equals(ColumnFilter.NO_ROW));
        } catch (UnreadableTextException tellsTooLittle) {
            return Optional.empty();
        }
    }

    private RowFilter among(List<String> keys) {
        if (column.inMemory()) {
            Set<String> wanted = keys.stream().map(this::identityOf).collect(Collectors.toSet());
            return column.where(value -> wanted.contains(identityOf(keyOf(value))));
        }
        return column.operand()
                .isIn(keys.stream()
                        .flatMap(key -> valueOf(key).stream())
                        .map(value -> value instanceof String text
                                        && column.isText()
                                        && column.source() == SourceKind.DATABASE
                                ? new StoredText(text)
                                : value)
                        .toList());
    }

    /** Equal for the keys of one value. Texts are compared as a database does it: letter by letter in lower case, without trailing spaces. */
    String identityOf(String key) {
        if (!column.isText()) {
            return key;
        }
        int end = key.length();
        while (end > 0 && key.charAt(end - 1) == ' ') {
            end--;
        }
        StringBuilder lower = new StringBuilder(end);
        key.substring(0, end).codePoints().map(Character::toLowerCase).forEach(lower::appendCodePoint);
        return lower.toString();
    }

    /** An object that is no simple value is known by its select item, or else by its label. */
    String keyOf(Object value) {
        if (value instanceof CharSequence || value instanceof Character) {
            return value.toString();
        } else if (Field.isSimple(value.getClass())) {
            return Choices.keyOf(value);
        }
        Presentation presentation = column.shown().presentation();
        return Optional.of(value)
                .filter(own -> presentation.isLookup())
                .flatMap(own -> column.presentation().choices().of(own))
                .map(Choice::key)
                .orElseGet(() -> presentation.label(value));
    }

    /** What the source holds for a key; empty if it can hold no such thing. */
    Optional<Object> valueOf(String key) {
        Class<?> type = column.referenceId().isEmpty()
                ? column.type()
                : references().values().stream()
                        .findFirst()
                        .<Class<?>>map(
                                choice -> choice.stored(column.referenceId()).getClass())
                        .orElse(String.class);
        return type == String.class || type == Character.class
                ? Optional.of(key)
                : TypedValues.parse(key, type, Locale.ROOT);
    }

    /** The select items of a column of entities, by the keys of their ids. */
    Map<String, Choice> references() {
        if (references == null) {
            references = column.presentation().choices().all().stream()
                    .collect(Collectors.toMap(
                            choice -> keyOf(choice.stored(column.referenceId())),
                            choice -> choice,
                            (first, later) -> first));
        }
        return references;
    }
}
