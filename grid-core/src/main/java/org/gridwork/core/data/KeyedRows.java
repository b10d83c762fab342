package org.gridwork.core.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.field.Field;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a source's rows, those that have no id yet included: their key is null, or it is a zero or empty text that several of them share. Such a
 * row gets a stand-in key that belongs to the object itself, so equal rows are never taken for each other.
 *
 * @param shown the stand-ins that the user has before them, each with the stamp of its row's values
 * @hidden
 */
@Internal
public record KeyedRows(
        RowSource<?> source, KeyFields fields, Map<DataKey, String> shown, Function<Object, String> stamp) {
    /** A row, with its key as the row itself gives it. */
    public record Found(DataKey key, Object row) {}

    private static boolean isDefault(DataKey key) {
        return key.text().isEmpty() || key.text().equals("0");
    }

    /** Whether the source itself cannot tell which row has this key. */
    private boolean decides(DataKey key) {
        return key.isOfUnsavedRow() || (isDefault(key) && source instanceof ListSource);
    }

    /** A source could not write a row that lacks its own key, and a plain value is its key. */
    private boolean isUnsaved(@Nullable Object row, @Nullable DataKey key) {
        return row != null
                && (key == null || isDefault(key))
                && !Field.isSimple(row.getClass())
                && !(source instanceof WritableSource && fields.sameAs(source.keyFields()));
    }

    /**
     * A key for each row; null where it can have none.
     *
     * @param edited keeps standing for its row, even if that has got an id by now
     */
    public List<@Nullable DataKey> keysOf(List<?> rows, @Nullable DataKey edited) {
        List<@Nullable DataKey> keys = new ArrayList<>(rows.size());
        List<Integer> unsaved = new ArrayList<>();
        boolean editsUnsaved = edited != null && edited.isOfUnsavedRow();
        for (Object row : rows) {
            DataKey key = editsUnsaved && Objects.equals(edited, StandInKeys.of(row)) ? edited : fields.keyOf(row);
            if (isUnsaved(row, key)) {
                unsaved.add(keys.size());
            }
            keys.add(key);
        }
        if (unsaved.stream().anyMatch(i -> StandInKeys.of(rows.get(i)) == null)) {
            recogniseCopies();
        }
        int holder = holderOfDefault(
                rows, unsaved.stream().filter(i -> keys.get(i) != null).toList());
        for (int i : unsaved) {
            keys.set(
                    i,
                    StandInKeys.give(rows.get(i), i == holder ? requireNonNull(keys.get(i)) : DataKey.ofUnsavedRow()));
        }
        return keys;
    }

    /** Zero may be a real id. So the row that has been shown under it keeps it, or else one that has no rival. */
    private static int holderOfDefault(List<?> rows, List<Integer> candidates) {
        List<Integer> fresh = new ArrayList<>();
        List<Integer> holders = new ArrayList<>();
        for (int i : candidates) {
            DataKey known = StandInKeys.of(rows.get(i));
            if (known == null || !known.isOfUnsavedRow()) {
                (known == null ? fresh : holders).add(i);
            }
        }
        List<Integer> rivals = holders.isEmpty() ? fresh : holders;
        return rivals.size() == 1 ? rivals.get(0) : -1;
    }

    /**
     * A getter may make its rows afresh, and a session may have been serialised. A new object then takes the place of one
     * that has left the list, if no other row that was shown, or that is new, has the same values.
     */
    private void recogniseCopies() {
        if (shown.isEmpty() || !(source instanceof ListSource<?> list)) {
            return;
        }
        Set<DataKey> missing = new HashSet<>(shown.keySet());
        Map<String, List<Object>> strangers = new HashMap<>();
        for (Object row : list.copy()) {
            DataKey known = StandInKeys.of(row);
            if (known != null) {
                missing.remove(known);
            } else if (isUnsaved(row, fields.keyOf(row))) {
                strangers
                        .computeIfAbsent(stamp.apply(row), same -> new ArrayList<>())
                        .add(row);
            }
        }
        for (DataKey key : missing) {
            List<Object> copies = strangers.getOrDefault(shown.get(key), List.of());
            if (copies.size() == 1 && Collections.frequency(shown.values(), shown.get(key)) == 1) {
                StandInKeys.give(copies.get(0), key);
            }
        }
    }

    /** The rows that have these keys, real ones or stand-ins. Those that are gone are left out. */
    public Map<DataKey, Found> find(Set<DataKey> keys, Query near) {
        Map<Boolean, Set<DataKey>> parted =
                keys.stream().collect(Collectors.partitioningBy(this::decides, Collectors.toSet()));
        Map<DataKey, Found> found = new HashMap<>(findUnsaved(parted.getOrDefault(true, Set.of()), near));
        Set<DataKey> saved = parted.getOrDefault(false, Set.of());
        Map<DataKey, ?> answer = saved.isEmpty() ? Map.of() : source.find(new KeyLookup(fields, saved, near));
        // The source's answer is checked, so that not even a faulty one can put a command on the wrong row.
        answer.forEach((asked, row) -> {
            DataKey key = fields.keyOf(row);
            if (key != null && asked.equals(key)) {
                found.put(asked, new Found(key, row));
            }
        });
        return found;
    }

    /** They are looked for anywhere in a list, and in another source where they were last shown. */
    private Map<DataKey, Found> findUnsaved(Set<DataKey> keys, Query near) {
        if (keys.isEmpty()) {
            return Map.of();
        }
        List<?> rows = source instanceof ListSource<?> list
                ? list.copy()
                : source.fetch(near).rows(near);
        List<@Nullable DataKey> now = keysOf(rows, null);
        Map<DataKey, List<Object>> found = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            DataKey standIn = StandInKeys.of(rows.get(i));
            DataKey key = standIn != null && standIn.isOfUnsavedRow() && keys.contains(standIn) ? standIn : now.get(i);
            if (key != null && keys.contains(key)) {
                found.computeIfAbsent(key, same -> new ArrayList<>()).add(rows.get(i));
            }
        }
        return found.entrySet().stream()
                .filter(entry -> entry.getValue().size() == 1)
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> new Found(entry.getKey(), entry.getValue().get(0))));
    }
}
