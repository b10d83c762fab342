package org.gridwork.core.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.column.Column;

/**
 * What a stored layout knows a column by. Both parts are percent-encoded.
 *
 * @param key differs from those of the grid's other columns
 * @param id the one that the author gave its tag, which still finds it when its field has been renamed; may be empty
 * @hidden
 */
@Internal
public record ColumnName(String key, String id) {
    /**
     * Names a column by its field, or else by what is least likely to change: its id, its order, its heading or its kind.
     *
     * @param taken whether an earlier column has a key
     */
    public static ColumnName of(Column column, String id, Predicate<String> taken) {
        String ownId = encoded(id);
        String field = encoded(column.field().toLowerCase(Locale.ROOT));
        String first = Stream.of(
                        taken.test(field) && !ownId.isEmpty() ? "" : field,
                        ownId.isEmpty() ? "" : "#" + ownId,
                        encoded(column.getSortExpression().toLowerCase(Locale.ROOT)),
                        encoded(column.getHeaderText()))
                .filter(key -> !key.isEmpty())
                .findFirst()
                .orElse("~" + encoded(column.getClass().getSimpleName()));
        String key = first;
        for (int repeat = 2; taken.test(key); repeat++) {
            key = first + "~" + repeat;
        }
        return new ColumnName(key, ownId);
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
