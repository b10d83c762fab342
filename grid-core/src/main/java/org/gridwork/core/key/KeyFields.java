package org.gridwork.core.key;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldPath;
import org.jspecify.annotations.Nullable;

/** The fields that make up a row's key, such as {@code orderId, line}. */
public final class KeyFields {
    /** No key: rows go by position. */
    public static final KeyFields NONE = new KeyFields(List.of());

    private final List<FieldPath> paths;
    private final BiFunction<Object, Integer, @Nullable Object> reader;

    private KeyFields(List<FieldPath> paths) {
        this(paths, (row, index) -> paths.get(index).read(row));
    }

    private KeyFields(List<FieldPath> paths, BiFunction<Object, Integer, @Nullable Object> reader) {
        this.paths = paths;
        this.reader = reader;
    }

    /** Field names or dotted paths, separated by commas. Blank text is {@link #NONE}. */
    public static KeyFields parse(String names) {
        return names.isBlank()
                ? NONE
                : names.indexOf(',') < 0
                        ? new KeyFields(List.of(FieldPath.of(names.strip())))
                        : of(Arrays.stream(names.split(",", -1))
                                .map(String::strip)
                                .toList());
    }

    /** These fields, whatever characters their names hold. */
    public static KeyFields of(List<String> names) {
        return new KeyFields(names.stream().map(FieldPath::of).toList());
    }

    /**
     * These fields, for rows that have no getters for them. {@code parts} gives a row's value of the field at an index.
     *
     * @hidden
     */
    @Internal
    public KeyFields readBy(BiFunction<Object, Integer, @Nullable Object> parts) {
        return new KeyFields(paths, parts);
    }

    public boolean isEmpty() {
        return paths.isEmpty();
    }

    public List<FieldPath> paths() {
        return paths;
    }

    /**
     * A row's key, or null if one of its key fields, or a part of one, is null.
     *
     * @throws IllegalArgumentException if a field's type cannot be a key
     */
    public @Nullable DataKey keyOf(@Nullable Object row) {
        Object[] values = new Object[paths.size()];
        for (int i = 0; i < values.length; i++) {
            Object value = row == null ? null : reader.apply(row, i);
            if (value == null || KeyText.isIncomplete(value)) {
                return null;
            }
            values[i] = value;
        }
        return DataKey.of(values.length == 1 ? values[0] : List.of(values));
    }

    /**
     * Whether both name the same fields in the same order, ignoring case.
     *
     * @hidden
     */
    @Internal
    public boolean sameAs(KeyFields other) {
        return toString().equalsIgnoreCase(other.toString());
    }

    @Override
    public String toString() {
        return paths.size() == 1
                ? paths.get(0).toString()
                : paths.isEmpty() ? "" : paths.stream().map(FieldPath::toString).collect(Collectors.joining(", "));
    }
}
