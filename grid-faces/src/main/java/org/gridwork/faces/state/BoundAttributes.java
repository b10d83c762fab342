package org.gridwork.faces.state;

import jakarta.el.PropertyNotFoundException;
import jakarta.el.PropertyNotWritableException;
import jakarta.el.ValueExpression;
import jakarta.el.ValueReference;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.util.HashMap;
import java.util.Map;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Choice;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.expressions.Expressions;
import org.jspecify.annotations.Nullable;

/**
 * Where a control keeps what its user has chosen. A choice lives in the property that its attribute is bound to; where there is
 * none that can be written, it is kept as a {@link Choice} over the attribute's value.
 */
@Internal
public final class BoundAttributes {
    private final FacesContext context;
    private final UIComponent control;
    private final Settings settings;
    private final Map<String, Choice> choices;

    public BoundAttributes(FacesContext context, UIComponent control, Settings settings, Map<String, Choice> saved) {
        this.context = context;
        this.control = control;
        this.settings = settings;
        choices = new HashMap<>(saved);
    }

    Settings settings() {
        return settings;
    }

    public Map<String, Choice> choices() {
        return Map.copyOf(choices);
    }

    /** Something that the user has chosen and that no attribute stands for. The name is part of the saved format. */
    public KeptTexts kept(String name) {
        return new KeptTexts(choices, name);
    }

    @Nullable
    Choice choice(String name) {
        return choices.get(name);
    }

    /** Null takes the choice away. */
    void choice(String name, @Nullable Choice choice) {
        choices.compute(name, (same, old) -> choice);
    }

    boolean isBound(String name) {
        return control.getValueExpression(name) != null;
    }

    /** Whether an attribute is a property that can be written, and is of this type. */
    boolean takes(String name, Class<?> type) {
        ValueExpression bound = writable(name);
        return bound != null && bound.getType(context.getELContext()) == type;
    }

    /** Whether an attribute is a property that takes the user's choice, and so is no default to come back to. */
    public boolean isWritable(String name) {
        return writable(name) != null;
    }

    /** A read-only expression such as a request parameter may give its value only once, so that value is kept. */
    @Nullable
    String remembered(String name, @Nullable String attribute) {
        Choice choice = holding(name, attribute);
        if (choice == null && attribute != null && control.getValueExpression(name) != null && writable(name) == null) {
            choices.put(name, new Choice(attribute, attribute));
        }
        return choice == null ? attribute : choice.value();
    }

    @Nullable
    Choice holding(String name, @Nullable String attribute) {
        return choices.computeIfPresent(name, (key, choice) -> choice.holdsAgainst(attribute) ? choice : null);
    }

    void choose(String name, @Nullable Object value, Choice otherwise) {
        Choice before = choices.remove(name);
        if (!written(name, value)) {
            // While the attribute gives null, the value that it last gave is still the one being overridden.
            choices.put(
                    name,
                    otherwise.over() == null && before != null
                            ? new Choice(otherwise.value(), before.over())
                            : otherwise);
        }
    }

    /** Gives a bound property a value, and answers whether it has taken it. */
    public boolean written(String name, @Nullable Object value) {
        ValueExpression bound = writable(name);
        if (bound == null) {
            return false;
        }
        try {
            bound.setValue(context.getELContext(), value);
            return true;
        } catch (PropertyNotWritableException | UnsupportedOperationException calledWritableButIsNot) {
            return false;
        }
    }

    private @Nullable ValueExpression writable(String name) {
        ValueExpression bound = control.getValueExpression(name);
        try {
            // A bare name or a composite's literal takes a value too, but does not keep it for the next request.
            ValueReference target = bound == null || bound.isReadOnly(context.getELContext())
                    ? null
                    : Expressions.target(bound, context.getELContext());
            return target == null || Expressions.isOfRequest(target, context.getExternalContext()) ? null : bound;
        } catch (PropertyNotFoundException nullOnTheWay) {
            return null;
        }
    }
}
