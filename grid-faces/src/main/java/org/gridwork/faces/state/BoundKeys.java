package org.gridwork.faces.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Choice;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.selection.KeySet;
import org.gridwork.core.setting.Settings;
import org.jspecify.annotations.Nullable;

/** The keys of a grid's selected rows, where several can be selected. */
@Internal
public final class BoundKeys {
    public static final String KEYS = "selectedKeys";

    /** The selected rows that have no id yet, of which a bound collection cannot know. */
    private static final String UNSAVED_KEYS = "selectedUnsaved";

    private final BoundAttributes attributes;
    private final Settings settings;

    public BoundKeys(BoundAttributes attributes) {
        this.attributes = attributes;
        settings = attributes.settings();
    }

    public KeySet get() {
        KeySet attribute = keysAttribute();
        Choice choice = attributes.holding(
                KEYS, attribute == null ? null : attribute.keys().toString());
        KeySet keys = choice != null
                ? restored(Choice.split(choice.value()))
                : Objects.requireNonNullElse(attribute, KeySet.of(List.of()));
        return keys.changed(restored(attributes.kept(UNSAVED_KEYS).get()).keys(), List.of());
    }

    /** A property without a setter has its collection changed in place, if that can be done. */
    public void set(KeySet keys) {
        attributes.kept(UNSAVED_KEYS).set(KeySet.of(keys.unsaved()).save());

        if (!attributes.isWritable(KEYS)
                && attributes.isBound(KEYS)
                && settings.get(KEYS) instanceof Collection<?> own) {
            refill(own, keys.values());
        }
        KeySet attribute = keysAttribute();

        attributes.choose(
                KEYS,
                attributes.takes(KEYS, Set.class) ? new LinkedHashSet<>(keys.values()) : new ArrayList<>(keys.values()),
                new Choice(
                        Choice.join(keys.save()),
                        attribute == null ? null : attribute.keys().toString()));
    }

    @SuppressWarnings("unchecked") // it holds keys
    private static boolean refill(Collection<?> collection, List<Object> values) {
        try {
            collection.clear();
            return ((Collection<Object>) collection).addAll(values);
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }

    private @Nullable KeySet keysAttribute() {
        Object value = settings.get(KEYS);
        if (value != null && !(value instanceof Collection)) {
            throw settings.mistake(
                    KEYS, "a " + value.getClass().getName() + " holds no keys. Valid choices: a List or a Set");
        }
        return value == null
                ? null
                : settings.blaming(
                        KEYS,
                        () -> KeySet.of(((Collection<?>) value)
                                .stream().map(DataKey::of).toList()));
    }

    private static KeySet restored(List<String> saved) {
        return KeySet.restore(saved, Thread.currentThread().getContextClassLoader());
    }
}
