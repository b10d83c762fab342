package org.gridwork.core.edit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.gridwork.core.Internal;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.jspecify.annotations.Nullable;

/**
 * The values of a row's editable fields before and after an edit, and the writing of those that differ.
 *
 * @hidden
 */
@Internal
public final class RowChange {
    private final EditedRow edited;
    private final Map<String, @Nullable Object> oldValues = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> newValues = new LinkedHashMap<>();

    public RowChange(EditedRow edited) {
        this.edited = edited;
    }

    public boolean isNew() {
        return edited.isNew();
    }

    /** Notes a field that the user has left as it was. A new row leaves an empty one to its default. */
    public void keep(String field) {
        Object value = edited.value(field);
        if (!newValues.containsKey(field) && (value != null || !edited.isNew())) {
            set(field, value);
        }
    }

    public void set(String field, @Nullable Object value) {
        if (!edited.isNew()) {
            oldValues.put(field, edited.value(field));
        }
        newValues.put(field, value);
    }

    /** Empty for a new row. */
    public Map<String, @Nullable Object> oldValues() {
        return Collections.unmodifiableMap(oldValues);
    }

    /** What is put into this map is written too. */
    public Map<String, @Nullable Object> newValues() {
        return newValues;
    }

    /** The new values that differ from the old. */
    public Map<String, @Nullable Object> changes() {
        Map<String, @Nullable Object> changes = new LinkedHashMap<>(newValues);
        changes.entrySet()
                .removeIf(entry ->
                        oldValues.containsKey(entry.getKey()) && same(oldValues.get(entry.getKey()), entry.getValue()));
        return changes;
    }

    /** Whether a row already holds every change. */
    public boolean isIn(@Nullable Object row) {
        return changes().entrySet().stream()
                .allMatch(change -> same(FieldPath.of(change.getKey()).read(row), change.getValue()));
    }

    /** Whether {@link #write} stores every change, so that none needs a listener. */
    public boolean isWritable() {
        return edited.source() instanceof WritableSource
                || (!edited.isNew()
                        && changes().keySet().stream()
                                .allMatch(field -> FieldWriter.slot(edited.row(), FieldPath.of(field))
                                        .filter(FieldWriter.Slot::isWritable)
                                        .isPresent()));
    }

    /**
     * Writes the changes to the source if that takes them, or else to the row's setters, all or none.
     *
     * @return false, with nothing written, if the source's row is no longer as it was read
     */
    @SuppressWarnings("unchecked") // the row came from this source
    public boolean write() {
        Map<String, @Nullable Object> changes = changes();
        Object row = requireNonNull(edited.row());
        if (edited.source() instanceof WritableSource<?> source) {
            if (!edited.isNew()) {
                return changes.isEmpty() || ((WritableSource<Object>) source).update(row, changes);
            }
            source.insert(changes);
        } else if (!edited.isNew()) {
            // A field that a listener has set meanwhile keeps that value.
            changes.keySet()
                    .removeIf(
                            field -> oldValues.containsKey(field) && !same(oldValues.get(field), edited.value(field)));
            FieldWriter.write(row, changes);
        }
        return true;
    }

    /** Puts the old values back into a row that {@link #write} has set. */
    public void undo() {
        Map<String, @Nullable Object> before = new HashMap<>(oldValues);
        before.keySet().retainAll(changes().keySet());
        FieldWriter.write(requireNonNull(edited.row()), before);
    }

    private static boolean same(@Nullable Object first, @Nullable Object second) {
        return (first instanceof BigDecimal a && second instanceof BigDecimal b)
                ? a.compareTo(b) == 0
                : Objects.deepEquals(first, second);
    }
}
