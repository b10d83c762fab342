package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.edit.RowChange;
import org.gridwork.core.edit.TypedField;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.item.Item;
import org.jspecify.annotations.Nullable;

/** The editor of one field: the text that it starts from, and the reading and validating of what comes back. */
final class FieldEditor {
    private final Occurrence occurrence;
    private final FacesContext context;
    private final EditedRow row;
    private final String source;
    private final TypedField typed;
    private final @Nullable BoundColumnComponent tag;
    private final FieldInput input;
    private final @Nullable Converter<Object> converter;

    /** {@code source} is the id of the column's tag, or empty. */
    @SuppressWarnings("unchecked") // Faces declares converters raw
    FieldEditor(Occurrence occurrence, Item item, String field, String source, String label) {
        this.occurrence = occurrence;
        this.source = source;
        context = occurrence.context();
        row = occurrence.rows().edited(item);
        typed = new TypedField(
                field, label, row.typeOf(field), context.getViewRoot().getLocale());
        tag = origin() instanceof BoundColumnComponent bound ? bound : null;
        input = new FieldInput(
                occurrence.editing().inputId(requireNonNull(item.key()), field), typed, row.validatedAs());
        Converter<Object> own = tag == null ? null : tag.getConverter();
        converter = own != null || TypedValues.reads(typed.type())
                ? own
                : context.getApplication().createConverter(typed.type());
    }

    private @Nullable UIComponent origin() {
        return occurrence.outsideRows(() -> occurrence.control().originOfEditor(source, typed.field()));
    }

    String id() {
        return input.getClientId(context);
    }

    UIInput input() {
        return input;
    }

    Class<?> type() {
        return TypedValues.boxed(typed.type());
    }

    boolean isPossible() {
        return row.isEditable(typed.field()) && (converter != null || TypedValues.reads(type()));
    }

    /** A column that is hidden or read-only by now takes no value, just as a Faces input. */
    boolean isStillOffered() {
        return isPossible()
                && origin() != null
                && !(tag != null && tag.settings().flag("readOnly", false));
    }

    boolean isCheckbox() {
        return type() == Boolean.class && converter == null;
    }

    /** The values to pick from; empty if one is typed. */
    List<?> choices() {
        return type().isEnum()
                ? List.of(type().getEnumConstants())
                : type() == Boolean.class ? List.of(true, false) : List.of();
    }

    boolean takesNull() {
        return !typed.type().isPrimitive();
    }

    /** How a value is named in a list or a note. */
    String caption(@Nullable Object value) {
        return converter == null && value instanceof Enum<?> ? value.toString() : text(value);
    }

    @Nullable
    Object stored() {
        return row.value(typed.field());
    }

    String storedText() {
        return isCheckbox() ? Boolean.toString(Boolean.TRUE.equals(stored())) : text(stored());
    }

    String text(@Nullable Object value) {
        return converter == null || value == null
                ? TypedValues.text(value, typed.locale())
                : Objects.toString(converter.getAsString(context, input, value), "");
    }

    /** Adds the field to a change, or else a message to the context. {@code text} is empty for an untouched editor. */
    boolean validate(Optional<String> text, boolean required, RowChange change) {
        boolean touched = text.isPresent() || (row.isNew() && isCheckbox());
        try {
            Object value = touched ? read(text.orElseGet(this::storedText)) : stored();
            typed.require("".equals(value) ? null : value, required);
            if (!input.passes(context, value, tag)) {
                return false;
            }
            if (touched) {
                change.set(typed.field(), value);
            } else {
                change.keep(typed.field());
            }
            return true;
        } catch (ChangeRefusedException refused) {
            FieldNotes.addError(context, id(), refused.message(occurrence.captions()));
        } catch (ConverterException refused) {
            FieldNotes.addError(
                    context,
                    id(),
                    refused.getFacesMessage() != null
                            ? refused.getFacesMessage().getDetail()
                            : Objects.toString(
                                    refused.getMessage(), occurrence.captions().get("notValid", typed.label())));
        }
        return false;
    }

    private @Nullable Object read(String sent) {
        // A browser sends every line end as CR LF.
        String text = String.valueOf(stored()).contains("\r\n") ? sent : sent.replace("\r\n", "\n");
        if (converter == null || TypedValues.stripped(text).isEmpty()) {
            return typed.read(text);
        }
        return new StrictReading(context, input, typed).read(converter, text);
    }
}
