package org.gridwork.core.command;

import java.util.Collection;
import java.util.List;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose for an attribute that could not be written back. It holds until the attribute gives a different
 * value that is not null.
 *
 * @param value the choice, as text
 * @param over the attribute's value when the choice was made, as text
 * @hidden
 */
@Internal
public record Choice(String value, @Nullable String over) {
    public boolean holdsAgainst(@Nullable String attribute) {
        return attribute == null || attribute.equals(over);
    }

    /** Several texts as the one that a choice holds. */
    public static String join(Collection<String> texts) {
        Fields.Writer out = new Fields.Writer();
        return out.addAll(texts, out::add).toString();
    }

    /** The texts that {@link #join} was given. */
    public static List<String> split(String joined) {
        Fields.Reader in = new Fields.Reader(joined);
        return in.list(in::text);
    }
}
