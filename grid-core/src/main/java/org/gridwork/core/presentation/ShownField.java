package org.gridwork.core.presentation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldPath;
import org.jspecify.annotations.Nullable;

/**
 * What a column shows of each row.
 *
 * @param path its text names the column in orders, filters and URLs
 * @param scope makes a row the current one, for a converter that looks at more than the value
 *
 * @hidden
 */
@Internal
public record ShownField(String heading, FieldPath path, Presentation presentation, RowScope scope) {
    /** Runs something with a row as the current one. */
    public interface RowScope {
        RowScope NONE = (row, work) -> work.get();

        @Nullable
        Object with(Object row, Supplier<@Nullable Object> work);
    }

    public String name() {
        return path.toString();
    }

    /**
     * What rows in memory are sorted by, if that is the text that they show. It is decided once, for the whole column.
     *
     * @param sample some of the rows
     */
    public Optional<FieldPath> labelOrder(Class<?> type, List<?> sample) {
        if (presentation.isLookup()) {
            return Optional.of(derived(presentation::labelOrValue));
        }
        TypePresentation values = presentation.of(type);
        FieldPath label = derived(presentation::label);
        return Optional.of(label)
                .filter(texts -> values.isConverted()
                        && values.sortsByText(sample.stream()
                                .map(label::read)
                                .filter(Objects::nonNull)
                                .map(String::valueOf)
                                .toList()));
    }

    /** Reads something that follows from a row's value, or null where it has none. */
    public FieldPath derived(Function<Object, @Nullable Object> ofValue) {
        return FieldPath.computed(name(), row -> {
            Object value = path.read(row);
            return value == null ? null : scope.with(row, () -> ofValue.apply(value));
        });
    }
}
