package org.gridwork.faces.feature.editing;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import java.util.Optional;
import org.gridwork.core.column.Column;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.edit.TypedField;
import org.gridwork.core.item.Item;
import org.gridwork.faces.BoundColumnComponent;
import org.gridwork.faces.columns.ColumnPresentations;
import org.gridwork.faces.columns.LookupItems;
import org.gridwork.faces.columns.ShownColumns;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.view.UserMessages;

/** Makes the editor of a field from its column, its presentation and its row. */
final class FieldEditors {
    private final PlacedControl control;
    private final RowScope scope;
    private final UserMessages messages;
    private final BoundRows rows;
    private final ShownColumns columns;
    private final EditedRows edited;
    private final EditorTexts texts;

    FieldEditors(
            PlacedControl control,
            RowScope scope,
            UserMessages messages,
            BoundRows rows,
            ShownColumns columns,
            EditedRows edited,
            EditorTexts texts) {
        this.control = control;
        this.scope = scope;
        this.messages = messages;
        this.rows = rows;
        this.columns = columns;
        this.edited = edited;
        this.texts = texts;
    }

    /** {@code source} is the id of the column's tag, or empty. */
    FieldEditor of(Item item, String field, String source, String label) {
        EditedRow row = edited.of(item);
        UIComponent origin = scope.outside(() -> columns.originOfEditor(source, field));
        ColumnPresentations presented = rows.presentations();
        BoundColumnComponent tag = origin instanceof BoundColumnComponent bound ? bound : null;
        Column column = tag != null ? tag.getColumn() : scope.outside(() -> presented.untagged(field));
        // Where no row tells the type, an item is stored as it is.
        Class<?> type =
                tag != null && LookupItems.areIn(tag) && !row.knowsTypeOf(field) ? Object.class : row.typeOf(field);
        FieldInput input =
                new FieldInput(texts.inputId(requireNonNull(item.key()), field), field, label, type, row.validatedAs());
        Optional.ofNullable(tag).ifPresent(input::takeAttributesOf);
        return new FieldEditor(
                control.context(),
                messages.captions(),
                row,
                column,
                tag,
                origin != null,
                input,
                new TypedField(field, label, type, presented.ofEditor(column, input)));
    }
}
