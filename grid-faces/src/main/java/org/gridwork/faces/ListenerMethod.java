package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.el.ELContext;
import jakarta.el.MethodExpression;
import jakarta.el.MethodInfo;
import jakarta.el.MethodNotFoundException;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The method in a listener attribute, which may take the event or nothing. */
final class ListenerMethod extends MethodExpression {
    private static final long serialVersionUID = 1L;

    /** The attribute for each kind of event. */
    private static final Map<Class<?>, String> ATTRIBUTES = Map.of(
            ItemCommandEvent.class, "itemCommandListener",
            SortCommandEvent.class, "sortCommandListener",
            PageIndexChangedEvent.class, "pageIndexChangedListener",
            SelectedIndexChangedEvent.class, "selectedIndexChangedListener",
            EditCommandEvent.class, "editCommandListener",
            UpdateCommandEvent.class, "updateCommandListener",
            CancelCommandEvent.class, "cancelCommandListener",
            DeleteCommandEvent.class, "deleteCommandListener",
            ItemCreatedEvent.class, "itemCreatedListener",
            ItemDataBoundEvent.class, "itemDataBoundListener");

    private static final Map<String, Class<?>> EVENTS =
            ATTRIBUTES.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

    private final MethodExpression withEvent;
    private final MethodExpression withoutEvent;

    ListenerMethod(MethodExpression withEvent, MethodExpression withoutEvent) {
        this.withEvent = withEvent;
        this.withoutEvent = withoutEvent;
    }

    static String attributeFor(Class<? extends ControlEvent> event) {
        return requireNonNull(ATTRIBUTES.get(event));
    }

    /** Null if the attribute is no listener. */
    static @Nullable Class<?> eventFor(String attribute) {
        return EVENTS.get(attribute);
    }

    @Override
    public @Nullable Object invoke(ELContext context, Object[] event) {
        try {
            return withEvent.invoke(context, event);
        } catch (MethodNotFoundException takesNoEvent) {
            return withoutEvent.invoke(context, new Object[0]);
        }
    }

    @Override
    public MethodInfo getMethodInfo(ELContext context) {
        try {
            return withEvent.getMethodInfo(context);
        } catch (MethodNotFoundException takesNoEvent) {
            return withoutEvent.getMethodInfo(context);
        }
    }

    @Override
    public boolean isParametersProvided() {
        // Facelets' wrapper does not pass this question on.
        return getExpressionString().matches("(?s).*\\)\\s*}\\s*");
    }

    @Override
    public String getExpressionString() {
        return withEvent.getExpressionString();
    }

    @Override
    public boolean isLiteralText() {
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ListenerMethod method && withEvent.equals(method.withEvent);
    }

    @Override
    public int hashCode() {
        return withEvent.hashCode();
    }
}
