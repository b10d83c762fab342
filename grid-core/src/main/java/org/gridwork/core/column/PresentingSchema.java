package org.gridwork.core.column;

import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.presentation.Presentation;

/**
 * The schema that a grid gives its columns. Beyond the rows' fields, it knows what each column computes, and how it presents its values.
 *
 * @hidden
 */
@Internal
public interface PresentingSchema extends Schema {
    /** What the column has in place of a {@code dataField}. */
    Optional<FieldPath> computed(Column column);

    /** For the format string in one of the column's attributes. */
    Presentation presentation(Column column, String formatAttribute);
}
