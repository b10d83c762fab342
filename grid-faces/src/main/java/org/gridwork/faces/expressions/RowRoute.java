package org.gridwork.faces.expressions;

import jakarta.el.ValueExpression;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.item.Item;
import org.gridwork.faces.inputs.InputText;
import org.jspecify.annotations.Nullable;

/**
 * How an input's expression leads from the row to what it writes. It is found by resolving the expression, so it is the
 * same through {@code ui:param}, {@code c:set} and composite components.
 *
 * @param steps the properties on the way, the written one included; none for the row's own variable
 * @param exact false if the way goes through something that a field's path cannot name, such as an iterator or a method
 * @param owner what has the last property; null if there is a null on the way
 */
@Internal
public record RowRoute(
        List<String> steps, boolean exact, @Nullable Object owner) {
    /** Empty if the input writes to something else. The control, and the iterators inside it, must be at its row. */
    public static Optional<RowRoute> of(UIComponent control, String var, Item item, InputText text) {
        UIInput input = text.input();
        ValueExpression bound = NullSafeExpression.unwrapped(input.getValueExpression("value"));
        if (bound == null || item.key() == null) {
            return Optional.empty();
        }
        RouteTracer tracer = new RouteTracer(text.context().getELContext(), item.row());
        tracer.enterIterators(input, control, var);
        return tracer.trace(bound, var);
    }

    RowRoute then(@Nullable Object property, Object base) {
        boolean named = property instanceof String name
                ? !name.isEmpty() && (steps.isEmpty() || name.indexOf('.') < 0)
                : property instanceof Number && !(base instanceof Map);
        return new RowRoute(
                Stream.concat(steps.stream(), Stream.of(String.valueOf(property)))
                        .toList(),
                exact && named,
                base instanceof RowRoute ? null : base);
    }

    RowRoute inexact() {
        return new RowRoute(steps, false, owner);
    }

    public String path() {
        return steps.isEmpty() ? FieldPath.ITEM : String.join(".", steps);
    }

    /** Whether it is a field in the sense of a bound column, so that its value can join the row's change. */
    @SuppressWarnings("ReferenceEquality") // a getter may hand out copies
    public boolean isFieldOf(EditedRow row) {
        if (!exact || steps.isEmpty()) {
            return exact;
        } else if (row.source() instanceof WritableSource) {
            return steps.size() == 1 || row.isKey(path()) || row.isEditable(path());
        }
        return owner == null
                || FieldWriter.slot(row.row(), FieldPath.of(path()))
                        .filter(slot -> slot.owner() == owner
                                && (steps.size() == 1 || slot.name().equals(steps.get(steps.size() - 1))))
                        .isPresent();
    }

    /** Whether two readings of a row lead to the same object, so that writing to it is a way of storing. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isShared(@Nullable Object row, @Nullable Object readAgain) {
        FieldPath first = FieldPath.of(steps.isEmpty() ? FieldPath.SELF : steps.get(0));
        return owner != null
                && (row == readAgain || (first.read(row) != null && first.read(row) == first.read(readAgain)));
    }
}
