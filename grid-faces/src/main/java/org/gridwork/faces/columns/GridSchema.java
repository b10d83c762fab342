package org.gridwork.faces.columns;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.PresentingSchema;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.presentation.Presentation;

/** The rows' fields, and beside them what a grid's columns compute and look up. */
record GridSchema(Schema rows, ColumnPresentations columns) implements PresentingSchema {
    @Override
    public Optional<FieldPath> computed(Column column) {
        return Optional.of(columns.of(column).path()).filter(FieldPath::isComputed);
    }

    @Override
    public Presentation presentation(Column column, String formatAttribute) {
        return columns.of(column, formatAttribute);
    }

    @Override
    public List<Field> fields() {
        return rows.fields();
    }

    @Override
    public Optional<Class<?>> typeOf(String path) {
        return rows.typeOf(path);
    }

    @Override
    public void require(FieldPath path) {
        rows.require(path);
    }

    /** A database orders a reference by its id, which a lookup has a label for. */
    @Override
    public boolean isComparable(String path) {
        return rows.isComparable(path)
                || columns.named(path)
                        .filter(column -> columns.of(column).presentation().isLookup()
                                && !columns.referenceId(column).isEmpty())
                        .isPresent();
    }

    @Override
    public void requireComparable(String path) {
        try {
            rows.requireComparable(path);
        } catch (IllegalArgumentException noField) {
            boolean shown = columns.named(path)
                    .filter(column -> computed(column).isPresent()
                            ? columns.kind() == SourceKind.MEMORY
                            : !rows.isComparable(path) && isComparable(path))
                    .isPresent();
            if (!shown) {
                throw noField;
            }
        }
    }
}
