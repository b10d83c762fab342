package org.gridwork.core.command;

import org.jspecify.annotations.Nullable;

/**
 * What the user chose for an attribute that could not be written back. It holds until the attribute gives a different
 * value that is not null.
 *
 * @param value the choice, as text
 * @param over the attribute's value when the choice was made, as text
 */
public record Choice(String value, @Nullable String over) {
    public boolean holdsAgainst(@Nullable String attribute) {
        return attribute == null || attribute.equals(over);
    }
}
