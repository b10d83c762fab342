package org.gridwork.faces.state;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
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

    public BoundCollection collection() {
        return new BoundCollection(attributes, KEYS, "keys");
    }

    /** Whether the attribute is as a selection of all rows leaves it, so that the application has not chosen others since. */
    public boolean isLeftToAll() {
        return (attributes.isWritable(KEYS) && attributes.choice(KEYS) == null)
                ? collection().holdsView()
                : get().keys().isEmpty();
    }

    public void set(KeySet keys) {
        attributes.kept(UNSAVED_KEYS).set(KeySet.of(keys.unsaved()).save());
        collection().refill(keys.values());
        KeySet attribute = keysAttribute();
        attributes.choose(
                KEYS,
                collection().holding(keys.values()),
                new Choice(
                        Choice.join(keys.save()),
                        attribute == null ? null : attribute.keys().toString()));
    }

    private @Nullable KeySet keysAttribute() {
        Collection<?> value = collection().get();
        return value == null
                ? null
                : settings.blaming(
                        KEYS, () -> KeySet.of(value.stream().map(DataKey::of).toList()));
    }

    private static KeySet restored(List<String> saved) {
        return KeySet.restore(saved, Thread.currentThread().getContextClassLoader());
    }
}
