package org.gridwork.core.selection;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.SavedKey;
import org.jspecify.annotations.Nullable;

/**
 * Rows by key, in the order in which they were picked. Immutable.
 *
 * @hidden
 */
@Internal
public record KeySet(Set<DataKey> keys) {
    /** Copies the set. */
    public KeySet {
        keys = Collections.unmodifiableSet(new LinkedHashSet<>(keys));
    }

    public static KeySet of(Collection<DataKey> keys) {
        return new KeySet(new LinkedHashSet<>(keys));
    }

    public boolean contains(@Nullable DataKey key) {
        return keys.contains(key);
    }

    /** This with some rows put in and others taken out. */
    public KeySet changed(Collection<DataKey> added, Collection<DataKey> removed) {
        Set<DataKey> next = new LinkedHashSet<>(keys);
        removed.forEach(next::remove);
        next.addAll(added);
        return new KeySet(next);
    }

    /** Those of rows that have no id yet. */
    public List<DataKey> unsaved() {
        return keys.stream().filter(DataKey::isOfUnsavedRow).toList();
    }

    /** The keys as the application knows them, and so without those of unsaved rows. */
    public List<Object> values() {
        return keys.stream()
                .filter(key -> !key.isOfUnsavedRow())
                .map(KeySet::valueOf)
                .toList();
    }

    static Object valueOf(DataKey key) {
        return requireNonNullElse(key.value(), key.text());
    }

    /** Texts for {@link #restore}, which keep the keys' types. */
    public List<String> save() {
        return keys.stream().map(SavedKey::save).toList();
    }

    public static KeySet restore(List<String> saved, ClassLoader loader) {
        return of(saved.stream().map(text -> SavedKey.restore(text, loader)).toList());
    }
}
