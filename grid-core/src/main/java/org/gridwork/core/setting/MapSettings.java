package org.gridwork.core.setting;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Settings that were given from Java.
 *
 * @hidden
 */
@Internal
public final class MapSettings implements Settings, Serializable {
    private static final long serialVersionUID = 1L;

    private final String owner;
    private final HashMap<String, Object> values;

    /** Empty settings, which error messages call {@code owner}. */
    public MapSettings(String owner) {
        this(owner, Map.of());
    }

    private MapSettings(String owner, Map<String, Object> values) {
        this.owner = owner;
        this.values = new HashMap<>(values);
    }

    public MapSettings copy() {
        return new MapSettings(owner, values);
    }

    @Override
    public @Nullable Object get(String name) {
        return values.get(name);
    }

    @Override
    public void set(String name, @Nullable Object value) {
        values.compute(name, (key, old) -> value);
    }

    @Override
    public String owner() {
        return owner;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapSettings settings && owner.equals(settings.owner) && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
