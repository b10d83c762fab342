package org.gridwork.core.jdbc;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the metadata says, for whichever parameters a source is given.
 *
 * @param texts the indexes of the parameters that must be text for the layout's key to be certain
 */
record Description(Layout layout, Set<Integer> texts) {
    boolean holdsFor(List<@Nullable Object> parameters) {
        return texts.stream()
                .filter(index -> index < parameters.size())
                .map(parameters::get)
                .allMatch(value -> value == null || value instanceof CharSequence || value instanceof Character);
    }
}
