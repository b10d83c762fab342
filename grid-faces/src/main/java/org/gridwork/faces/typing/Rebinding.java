package org.gridwork.faces.typing;

import jakarta.el.PropertyNotFoundException;
import jakarta.el.ValueExpression;
import jakarta.el.ValueReference;
import jakarta.faces.component.UIInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.faces.expressions.Expressions;
import org.gridwork.faces.inputs.InputText;
import org.jspecify.annotations.Nullable;

/**
 * Notices an input that stands for another field by the time it is rendered. When the list of a {@code c:forEach} changes,
 * Mojarra hands its components on to other items, with what was sent for them, and the next save would write that there.
 */
final class Rebinding {
    private final Map<Place, String> meanings = new HashMap<>();
    private final Map<List<String>, List<String>> typed = new HashMap<>();

    /** One component in one row. */
    private record Place(UIInput input, String row) {}

    private static String rowOf(InputText input) {
        return input.id()
                .substring(0, input.id().length() - input.input().getId().length());
    }

    private static String meaningOf(InputText input) {
        ValueExpression bound = input.input().getValueExpression("value");
        if (bound == null) {
            return "";
        }
        try {
            ValueReference target = Expressions.target(bound, input.context().getELContext());
            return target == null ? "" : bound.getExpressionString() + target.getProperty();
        } catch (PropertyNotFoundException nullOnTheWay) {
            return "";
        }
    }

    /** {@code text} is null unless the user has typed it. */
    void decoded(InputText input, @Nullable List<String> text) {
        String meaning = meaningOf(input);
        if (!meaning.isEmpty()) {
            meanings.put(new Place(input.input(), rowOf(input)), meaning);
            if (text != null) {
                typed.put(List.of(rowOf(input), meaning), text);
            }
        }
    }

    /** Gives such an input what was typed for its new field, or else nothing. Answers whether it is one. */
    boolean mend(InputText input) {
        String before = meanings.isEmpty() ? null : meanings.get(new Place(input.input(), rowOf(input)));
        if (before == null || before.equals(meaningOf(input))) {
            return false;
        }
        input.input().resetValue();
        Optional.ofNullable(typed.get(List.of(rowOf(input), meaningOf(input)))).ifPresent(input::submit);
        return true;
    }
}
