package org.gridwork.faces.expressions;

import jakarta.el.ELContext;
import jakarta.el.PropertyNotFoundException;
import jakarta.el.ValueExpression;
import jakarta.el.ValueReference;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * An input's expression while a null is on its way into the edited row. Converters and validators ask for its type and
 * its target, and EL would answer that the target is unreachable.
 */
@Internal
public final class NullSafeExpression extends ValueExpression {
    private static final long serialVersionUID = 1L;

    private final ValueExpression bound;
    private final Class<?> type;

    public NullSafeExpression(ValueExpression bound, Class<?> type) {
        this.bound = bound;
        this.type = type;
    }

    static @Nullable ValueExpression unwrapped(@Nullable ValueExpression expression) {
        return expression instanceof NullSafeExpression safe ? safe.bound : expression;
    }

    @Override
    public @Nullable ValueReference getValueReference(ELContext context) {
        try {
            return Expressions.target(bound, context);
        } catch (PropertyNotFoundException nullOnTheWay) {
            return new ValueReference(null, "");
        }
    }

    @Override
    public Class<?> getType(ELContext context) {
        try {
            return bound.getType(context);
        } catch (PropertyNotFoundException nullOnTheWay) {
            return type;
        }
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals") // as EL declares it
    public <T> T getValue(ELContext context) {
        return bound.getValue(context);
    }

    @Override
    public void setValue(ELContext context, Object value) {
        bound.setValue(context, value);
    }

    @Override
    public boolean isReadOnly(ELContext context) {
        return false;
    }

    @Override
    public Class<?> getExpectedType() {
        return bound.getExpectedType();
    }

    @Override
    public String getExpressionString() {
        return bound.getExpressionString();
    }

    @Override
    public boolean isLiteralText() {
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NullSafeExpression safe && bound.equals(safe.bound);
    }

    @Override
    public int hashCode() {
        return bound.hashCode();
    }
}
