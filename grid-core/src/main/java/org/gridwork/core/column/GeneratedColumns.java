package org.gridwork.core.column;

import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.item.Item;

/**
 * The columns that a grid makes for itself.
 *
 * @hidden
 */
@Internal
public final class GeneratedColumns {
    private GeneratedColumns() {}

    /**
     * A bound column for each field that holds a simple value, in the schema's order. A field whose type says too
     * little, such as {@code Object} or a type variable, is judged by its values among {@code items}.
     */
    public static List<Column> of(Schema schema, List<Item> items) {
        return schema.fields().stream()
                .filter(field -> Field.isSimple(field.type()) || holdsSimpleValues(field, items))
                .<Column>map(field -> new BoundColumn(field.name()))
                .toList();
    }

    private static boolean holdsSimpleValues(Field field, List<Item> items) {
        FieldPath path = FieldPath.of(field.name());
        return field.type().isAssignableFrom(String.class)
                && items.stream()
                        .map(item -> path.read(item.row()))
                        .allMatch(value -> value == null || Field.isSimple(value.getClass()));
    }
}
