package org.gridwork.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.filter.Term;
import org.gridwork.core.filter.Term.Kind;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/**
 * The order of a column whose rows hold the very value that is stored.
 *
 * @param folded whether it is text whose case is ignored
 * @param seeks false if the database may not find a value as the row gives it
 * @param reader gives a row's value
 * @hidden
 */
@Internal
public record FieldSortKey(
        Store.Column column, boolean folded, boolean seeks, Function<Object, @Nullable Object> reader)
        implements SortKey {
    @Override
    public Term term() {
        return column.term().sortKey(folded);
    }

    /** An index on the folded text does not serve a test of the column itself. */
    @Override
    public Term isNull() {
        return (folded ? term() : column.term()).is(null);
    }

    @Override
    public Optional<String> placeOf(Object row) {
        Object value = reader.apply(row);
        return value == null ? Optional.of(NULL) : seeks ? write(value, column.type()) : Optional.empty();
    }

    @Override
    public Term valueAt(String place) {
        Term value = Term.constant(read(place, column.type()));
        // Beside the column, the text takes its collation, which decides what lower case is.
        return folded
                ? Term.of(Kind.COALESCE, String.class, List.of(value, column.term()))
                        .then(Kind.FOLD)
                : value.sortKey(false);
    }

    /** A value as a place; empty if {@link #read} would not take it. */
    public static Optional<String> write(Object value, Class<?> type) {
        try {
            String text = DataKey.of(value).text();
            DataKey.ofText(text).as(type);
            return Optional.of(URLEncoder.encode(text, UTF_8));
        } catch (IllegalArgumentException hasNoText) {
            return Optional.empty();
        }
    }

    public static Object read(String place, Class<?> type) {
        return DataKey.ofText(URLDecoder.decode(place, UTF_8)).as(type);
    }
}
