package org.gridwork.faces.feature.editing;

import static java.util.Objects.requireNonNullElse;

import jakarta.el.ELContext;
import jakarta.el.ValueExpression;
import jakarta.el.ValueReference;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gridwork.core.caption.Headings;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.edit.RowChange;
import org.gridwork.core.edit.TypedField;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.RowCopy;
import org.gridwork.core.format.Notation;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.item.Item;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.faces.Tags;
import org.gridwork.faces.UpdateCommandEvent;
import org.gridwork.faces.converters.FacesConverters;
import org.gridwork.faces.expressions.Expressions;
import org.gridwork.faces.expressions.RowRoute;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.lifecycle.RowEvents;
import org.gridwork.faces.loading.BoundRows;
import org.gridwork.faces.markup.FieldNotes;
import org.gridwork.faces.refusals.BeanValidation;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.typing.TypingDetector;
import org.gridwork.faces.view.UserMessages;
import org.jspecify.annotations.Nullable;

/**
 * The input components of a row that is being updated. One that is bound to a field of the row joins the row's change,
 * and so works for a record or a writable source too. Any other is written to its own property.
 */
final class TemplateInputs {
    private final List<Assignment> elsewhere = new ArrayList<>();
    private final List<RowCopy.Part> partsOfRow = new ArrayList<>();
    private final Map<String, String> sent = new HashMap<>();
    private final PlacedControl control;
    private final UserMessages messages;
    private final BoundRows rows;
    private final EditedRows edited;
    private final RowEvents events;
    private final FacesContext context;
    private final Item item;
    private final EditedRow row;
    private final RowChange change;

    private boolean outdated;
    private boolean valid = true;

    private record Assignment(
            @Nullable ValueReference target,
            Class<?> type,
            Consumer<@Nullable Object> setter,
            @Nullable Object before,
            @Nullable Object after) {}

    TemplateInputs(
            PlacedControl control,
            UserMessages messages,
            BoundRows rows,
            EditedRows edited,
            RowEvents events,
            RowEdit saved) {
        this.control = control;
        this.messages = messages;
        this.rows = rows;
        this.edited = edited;
        this.events = events;
        context = control.context();
        item = saved.item();
        row = saved.row();
        change = saved.change();
    }

    /**
     * Validates the inputs, adds their values to the change, and notes which input each field has. Value change listeners, and
     * then {@code afterwards}, run while the inputs still hold their values. The control must be in the row.
     */
    @SuppressWarnings("try")
    boolean validate(List<UIComponent> parts, Map<String, String> inputIds, Runnable afterwards) {
        Set<String> untouched = new HashSet<>();
        InputText.each(context, parts, input -> {
            outdated |= TypingDetector.of(input).isOutdated(input);
            if (TypingDetector.of(input).isUntouched(input)) {
                untouched.add(input.id());
            } else if (input.input().getSubmittedValue() instanceof String text) {
                sent.put(input.id(), text);
            }
        });
        try (EditedInputs prepared = EditedInputs.forValidation(control, edited, item, parts)) {
            events.deliveringAfter(() -> {
                parts.forEach(part -> part.processValidators(context));
                afterwards.run();
            });
            InputText.each(context, parts, input -> {
                ValueExpression bound = input.input().getValueExpression("value");
                if (input.input().isValid() && input.input().isLocalValueSet() && bound != null) {
                    take(input, bound, !untouched.contains(input.id()), inputIds);
                }
                valid &= input.input().isValid();
            });
        }
        return valid;
    }

    private void take(InputText input, ValueExpression bound, boolean touched, Map<String, String> inputIds) {
        Object value = input.input().getLocalValue();
        ValueReference target = Expressions.target(bound, context.getELContext());
        if (!touched) {
            input.clear();
        }
        Optional<RowRoute> route =
                RowRoute.of(control.component(), control.component().getVar(), item, input);
        boolean ofRow = route.filter(way -> way.isFieldOf(row)).isPresent();
        String field =
                ofRow ? route.get().path() : target == null ? FieldPath.ITEM : String.valueOf(target.getProperty());
        String label = Objects.toString(input.input().getAttributes().get("label"), Headings.of(field));
        Presentation plain = rows.presentations().unformatted();
        try {
            if (touched && value != null) {
                checkReading(input, value, new TypedField(field, label, Object.class, plain));
            }
            if (ofRow) {
                inputIds.put(field, input.id());
                takeField(
                        new TypedField(field, label, row.typeOf(field), plain),
                        value,
                        touched || (item.isNew() && value instanceof Boolean && !row.lacksPlaceFor(field)));
            } else if (touched && route.filter(this::wouldBeLost).isPresent()) {
                throw ChangeRefusedException.labelled(field, "readOnly", label);
            } else if (touched) {
                elsewhere.add(assignment(bound, target, value));
                route.map(RowRoute::owner)
                        .ifPresent(owner ->
                                partsOfRow.add(new RowCopy.Part(owner, Collections.singletonMap(field, value))));
            }
        } catch (ChangeRefusedException refused) {
            FieldNotes.addError(context, input.id(), refused.message(messages.captions()));
            input.input().setValid(false);
        }
    }

    /** A source stores fields. Anything else in its rows lasts only if it hands out the same objects again. */
    private boolean wouldBeLost(RowRoute route) {
        if (route.owner() == null || !(row.source() instanceof WritableSource)) {
            return route.owner() == null;
        }
        return item.isNew()
                ? !Tags.hears(control.component(), UpdateCommandEvent.class)
                : edited.again(item)
                        .filter(now -> route.isShared(item.row(), now.row()))
                        .isEmpty();
    }

    /**
     * Faces' own converters stop at the first character that they do not know, and ignore where separators stand. So they take
     * "12abc" for 12, a German "1.5" for 15, and "3/4/31" for a day in the year 31.
     */
    private void checkReading(InputText input, Object taken, TypedField field) {
        String text = sent.getOrDefault(input.id(), "");
        Notation notation = new FacesConverters(
                        context, input.input(), input.input().getConverter(), null)
                .standard()
                .orElse(null);
        if (notation == null || TypedValues.stripped(text).isEmpty()) {
            return;
        }
        Object meant = field.refusing(() -> notation.read(
                text,
                taken instanceof Number ? BigDecimal.class : taken.getClass(),
                taken instanceof Number ? null : taken));
        boolean same = (meant instanceof Number a && taken instanceof Number b)
                ? Math.abs(a.doubleValue() - b.doubleValue()) <= Math.ulp(a.doubleValue()) * 2
                : (meant != null && notation.text(meant).equals(notation.text(taken)));
        if (!same) {
            throw ChangeRefusedException.captioned(field.field(), "notValid", "");
        }
    }

    private void takeField(TypedField typed, @Nullable Object value, boolean touched) {
        String field = typed.field();
        if (!touched) {
            change.keep(field);
            return;
        }
        if (row.isKey(field)
                || (item.isNew() && row.lacksPlaceFor(field))
                || (row.source() instanceof WritableSource<?> source
                        && !item.isNew()
                        && !source.takesValue(field, false))) {
            throw ChangeRefusedException.captioned(field, "readOnly", "");
        }
        // To a table or a database, an empty field is no value.
        Object given = "".equals(value) && row.source() instanceof WritableSource ? null : value;
        Object fitted = row.knowsTypeOf(field) ? typed.fit(given) : given;
        typed.require(fitted, false);
        change.set(field, fitted);
    }

    /** The target is resolved now, while the iterators around the input are at its row. */
    private Assignment assignment(ValueExpression bound, @Nullable ValueReference target, @Nullable Object value) {
        ELContext el = context.getELContext();
        Class<?> type = requireNonNullElse(bound.getType(el), Object.class);
        return new Assignment(
                target,
                type,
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

    /** What was typed, by client id. */
    Map<String, String> sent() {
        return sent;
    }

    /** For the constraints of an object other than the row, to which inputs are bound. */
    @SuppressWarnings("ReferenceEquality")
    RowRules rulesOf(BeanValidation validation, Object bean, Set<Class<?>> groups) {
        Map<String, @Nullable Object> values = new HashMap<>();
        Map<String, Class<?>> types = new HashMap<>();
        for (Assignment each : elsewhere) {
            if (each.target() != null && each.target().getBase() == bean) {
                values.put(String.valueOf(each.target().getProperty()), each.after());
                types.put(String.valueOf(each.target().getProperty()), each.type());
            }
        }
        return new RowRules(validation, bean, values, List.of(), types, groups);
    }

    /** What was typed for objects in the row that no field's path names. */
    List<RowCopy.Part> partsOfRow() {
        return partsOfRow;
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
