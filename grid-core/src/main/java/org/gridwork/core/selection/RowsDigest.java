package org.gridwork.core.selection;

import java.util.Optional;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/**
 * Tells the rows of one filter from those of another, in a few bytes. An application can filter in its getter or inside its
 * source, where no control sees it, so the rows themselves count too.
 *
 * @param filter a fingerprint of the table and the condition
 * @param statement stands for the source if that is known to ask the same each time; else 0
 * @param count how many rows there were; -1 if that is not known
 * @param keys the sum of the hashes of their keys, or of the first few
 * @hidden
 */
@Internal
public record RowsDigest(String filter, int statement, long count, long keys) {
    private static final String VERSION = "1";

    /** Whether the two ask the same of the same database, so that the rows differ only as the data has changed. */
    public boolean isSameQuery(RowsDigest other) {
        return filter.equals(other.filter) && statement != 0 && statement == other.statement;
    }

    /** Whether the two stand for the same rows. */
    public boolean matches(RowsDigest other) {
        return isSameQuery(other) || (filter.equals(other.filter) && count == other.count && keys == other.keys);
    }

    /** Leaves out the order, so that sorting changes nothing and a row can be taken out again. */
    static long sum(Stream<? extends @Nullable DataKey> keys) {
        return keys.mapToLong(key -> hash(String.valueOf(key))).sum();
    }

    private static long hash(String text) {
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = (hash + text.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        hash *= 0xBF58476D1CE4E5B9L;
        return hash ^ (hash >>> 32);
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        return VERSION + " " + filter + " " + statement + " " + count + " " + keys;
    }

    /** Empty for the text of a version that this release does not know. */
    public static Optional<RowsDigest> parse(String text) {
        String[] parts = text.split(" ", -1);
        return parts[0].equals(VERSION)
                ? Optional.of(new RowsDigest(
                        parts[1], Integer.parseInt(parts[2]), Long.parseLong(parts[3]), Long.parseLong(parts[4])))
                : Optional.empty();
    }
}
