package org.gridwork.faces;

import static java.util.Objects.requireNonNullElse;

import jakarta.el.ELContext;
import jakarta.el.ValueExpression;
import jakarta.el.ValueReference;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gridwork.core.column.Headings;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.edit.RowChange;
import org.gridwork.core.edit.TypedField;
import org.gridwork.core.item.Item;
import org.jspecify.annotations.Nullable;

/**
 * The input components of a row that is being updated. One that is bound to a field of the row joins the row's change,
 * and so works for a record or a writable source too. Any other is written to its own property.
 */
final class TemplateInputs {
    private final Occurrence occurrence;
    private final FacesContext context;
    private final Item item;
    private final EditedRow row;
    private final RowChange change;
    private final List<Assignment> elsewhere = new ArrayList<>();
    private boolean outdated;
    private boolean valid = true;

    private record Assignment(
            Consumer<@Nullable Object> setter,
            @Nullable Object before,
            @Nullable Object after) {}

    TemplateInputs(Occurrence occurrence, Item item, EditedRow row, RowChange change) {
        this.occurrence = occurrence;
        this.item = item;
        this.row = row;
        this.change = change;
        context = occurrence.context();
    }

    /** Validates the inputs, adds their values to the change, and notes which input each field has. */
    boolean validate(Map<String, String> inputIds) {
        List<UIComponent> parts = occurrence.parts().in(item);
        return RowCursor.at(occurrence, item, () -> {
            Set<String> untouched = new HashSet<>();
            InputText.each(context, parts, input -> {
                outdated |= Touches.of(input).isOutdated(input);
                if (Touches.of(input).isUntouched(input)) {
                    untouched.add(input.id());
                }
            });
            parts.forEach(part -> part.processValidators(context));
            InputText.each(context, parts, input -> {
                ValueExpression bound = input.input().getValueExpression("value");
                if (input.input().isValid() && input.input().isLocalValueSet() && bound != null) {
                    take(input, bound, !untouched.contains(input.id()), inputIds);
                }
                valid &= input.input().isValid();
            });
            return valid;
        });
    }

    @SuppressWarnings("ReferenceEquality") // the row itself, not one that equals it
    private void take(InputText input, ValueExpression bound, boolean touched, Map<String, String> inputIds) {
        Object value = input.input().getLocalValue();
        ValueReference target = Expressions.target(bound, context.getELContext());
        if (!touched) {
            input.clear();
        }
        if (target == null || target.getBase() != item.row()) {
            if (touched) {
                elsewhere.add(assignment(bound, target, value));
            }
            return;
        }
        String field = String.valueOf(target.getProperty());
        inputIds.put(field, input.id());
        if (!touched && !(item.isNew() && value instanceof Boolean)) {
            change.keep(field);
            return;
        }
        String label = Objects.toString(input.input().getAttributes().get("label"), Headings.of(field));
        TypedField typed = new TypedField(
                field, label, row.typeOf(field), context.getViewRoot().getLocale());
        try {
            Object fitted = row.knowsTypeOf(field) ? typed.fit(value) : value;
            typed.require(fitted, false);
            change.set(field, fitted);
        } catch (ChangeRefusedException refused) {
            FieldNotes.addError(context, input.id(), String.valueOf(refused.getMessage()));
            input.input().setValid(false);
        }
    }

    /** The target is resolved now, while the iterators around the input are at its row. */
    private Assignment assignment(ValueExpression bound, @Nullable ValueReference target, @Nullable Object value) {
        ELContext el = context.getELContext();
        Class<?> type = requireNonNullElse(bound.getType(el), Object.class);
        return new Assignment(
                next -> {
                    if (target == null) {
                        bound.setValue(el, next);
                    } else {
                        el.getELResolver()
                                .setValue(
                                        el,
                                        target.getBase(),
                                        target.getProperty(),
                                        next == null && !type.isPrimitive() ? null : el.convertToType(next, type));
                    }
                },
                bound.getValue(el),
                value);
    }

    /** Whether an input's model has changed since it was shown. */
    boolean isOutdated() {
        return outdated;
    }

    boolean writesElsewhere() {
        return !elsewhere.isEmpty();
    }

    /** Writes the other properties and then the row. If that fails or answers false, they are put back. */
    boolean writeElsewhere(BooleanSupplier writeRow) {
        Deque<Assignment> done = new ArrayDeque<>();
        boolean written = false;
        try {
            for (Assignment assignment : elsewhere) {
                assignment.setter().accept(assignment.after());
                done.push(assignment);
            }
            written = writeRow.getAsBoolean();
            return written;
        } finally {
            if (!written) {
                done.forEach(assignment -> assignment.setter().accept(assignment.before()));
            }
        }
    }
}
