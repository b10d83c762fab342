package org.gridwork.core.sort;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One field of a sort order, with its direction. Names are compared ignoring case.
 *
 * @param name a field name or dotted path
 */
public record SortField(String name, boolean descending) implements Serializable {
    private static final Pattern BARE_NAME = Pattern.compile("[^\\p{javaWhitespace},\\[\\]]+");

    /** Refuses an empty name. */
    public SortField {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a sort field needs a name");
        }
    }

    /** The same field in the other direction. */
    public SortField reversed() {
        return new SortField(name, !descending);
    }

    /**
     * Whether both name the same field, in either direction.
     *
     * @hidden
     */
    @Internal
    public boolean sameField(SortField other) {
        return folded().equals(other.folded());
    }

    private String folded() {
        return name.toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SortField field && sameField(field) && descending == field.descending;
    }

    @Override
    public int hashCode() {
        return Objects.hash(folded(), descending);
    }

    @Override
    public String toString() {
        String written = BARE_NAME.matcher(name).matches()
                ? name
                : "[" + name.replace("\\", "\\\\").replace("]", "\\]") + "]";
        return descending ? written + " DESC" : written;
    }
}
