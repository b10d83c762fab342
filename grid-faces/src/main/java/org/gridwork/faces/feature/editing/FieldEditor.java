package org.gridwork.faces.feature.editing;

import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.ConverterException;
import java.util.Objects;
import java.util.Optional;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.column.Column;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.edit.RowChange;
import org.gridwork.core.edit.TypedField;
import org.gridwork.core.presentation.TypePresentation;
import org.gridwork.faces.BoundColumnComponent;
import org.gridwork.faces.Tags;
import org.gridwork.faces.markup.FieldNotes;
import org.jspecify.annotations.Nullable;

/** The editor of one field: the text that it starts from, and the reading and validating of what comes back. */
final class FieldEditor {
    private final FacesContext context;
    private final Captions captions;
    private final EditedRow row;
    private final Column column;
    private final @Nullable BoundColumnComponent tag;
    private final boolean hasColumn;
    private final FieldInput input;
    private final TypedField typed;

    /** {@code tag} is null unless a bound column's tag has asked for it. {@code hasColumn} is false if its column is hidden by now. */
    FieldEditor(
            FacesContext context,
            Captions captions,
            EditedRow row,
            Column column,
            @Nullable BoundColumnComponent tag,
            boolean hasColumn,
            FieldInput input,
            TypedField typed) {
        this.context = context;
        this.captions = captions;
        this.row = row;
        this.column = column;
        this.tag = tag;
        this.hasColumn = hasColumn;
        this.input = input;
        this.typed = typed;
    }

    String id() {
        return input.getClientId(context);
    }

    UIInput input() {
        return input;
    }

    TypePresentation presentation() {
        return typed.presentation().of(typed.type());
    }

    boolean isPossible() {
        return row.isEditable(typed.field()) && presentation().isEditable();
    }

    /** A column that is hidden or read-only by now takes no value, just as a Faces input. */
    boolean isStillOffered() {
        return isPossible() && hasColumn && !(tag != null && Tags.settings(tag).flag("readOnly", false));
    }

    boolean isCheckbox() {
        return presentation().isFlag();
    }

    /** Whether it is a number or a date of the row itself. */
    boolean isStamped() {
        return presentation().hasOrder() && !typed.field().contains(".");
    }

    boolean takesNull() {
        return !typed.type().isPrimitive();
    }

    @Nullable
    Object stored() {
        return row.value(typed.field());
    }

    String storedText() {
        return isCheckbox()
                ? Boolean.toString(Boolean.TRUE.equals(stored()))
                : presentation().editorText(stored());
    }

    /** Adds the field to a change, or else a message to the context. {@code text} is empty for an untouched editor. */
    boolean validate(Optional<String> text, boolean required, RowChange change) {
        boolean touched = text.isPresent() || (row.isNew() && isCheckbox());
        Object value;
        try {
            value = touched ? read(text.orElseGet(this::storedText)) : stored();
        } catch (ChangeRefusedException refused) {
            return refuse("converterMessage", refused.message(captions));
        } catch (ConverterException refused) {
            return refuse(
                    "converterMessage",
                    refused.getFacesMessage() != null
                            ? refused.getFacesMessage().getDetail()
                            : Objects.toString(refused.getMessage(), captions.get("notValid", typed.label())));
        }
        try {
            typed.require("".equals(value) ? null : value, required);
        } catch (ChangeRefusedException refused) {
            return refuse("requiredMessage", refused.message(captions));
        }
        authors("validatorMessage").ifPresent(input::setValidatorMessage);
        if (!input.passes(context, value, tag)) {
            return false;
        }
        if (touched) {
            change.set(typed.field(), value);
        } else {
            change.keep(typed.field());
        }
        return true;
    }

    private Optional<String> authors(String message) {
        return Optional.of(column.settings().text(message)).filter(text -> !text.isEmpty());
    }

    /** In the author's words, if the column has them in this attribute. */
    private boolean refuse(String attribute, String message) {
        FieldNotes.addError(context, id(), authors(attribute).orElse(message));
        return false;
    }

    private @Nullable Object read(String sent) {
        // A browser sends every line end as CR LF.
        Object before = stored();
        return typed.read(
                before instanceof CharSequence lines && lines.toString().contains("\r\n")
                        ? sent
                        : sent.replace("\r\n", "\n"),
                before);
    }
}
