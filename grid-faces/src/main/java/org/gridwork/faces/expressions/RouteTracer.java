package org.gridwork.faces.expressions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import jakarta.el.FunctionMapper;
import jakarta.el.ImportHandler;
import jakarta.el.PropertyNotFoundException;
import jakarta.el.ValueExpression;
import jakarta.el.ValueReference;
import jakarta.el.VariableMapper;
import jakarta.faces.component.UIComponent;
import jakarta.faces.el.CompositeComponentExpressionHolder;
import java.beans.FeatureDescriptor;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldValues;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions as Faces does, and notes which of the objects on the way were reached from a row. */
@Internal
public final class RouteTracer extends ELContext {
    private static final Pattern GETTER = Pattern.compile("get(\\p{Lu})(.*)");

    private final ELContext context;
    private final @Nullable Object row;
    private final IdentityHashMap<Object, RowRoute> routes = new IdentityHashMap<>();
    private final ELResolver resolver = new Resolver();

    /** The name that was resolved last, unless a property was resolved after it. */
    private @Nullable Object lastName;

    /** Whether a null in the row is replaced by its route, to learn the names that follow it. */
    private boolean passesNulls;

    private @Nullable String standsInFor;

    /** The row's variable, while the value of an iterator that has taken the name for its own is resolved. */
    private @Nullable String hiddenRow;

    private @Nullable ValueReference askedIfReadOnly;

    public RouteTracer(ELContext context, @Nullable Object row) {
        this.context = context;
        this.row = row;
        note(row, new RowRoute(List.of(), true, null));
    }

    private void note(@Nullable Object value, RowRoute route) {
        if (value != null && !Field.isSimple(value.getClass())) {
            routes.putIfAbsent(value, route);
        }
    }

    /** The variable of an iterator over a part of the row is a part of the row too. */
    void enterIterators(UIComponent inside, UIComponent control, String rowVar) {
        UIComponent parent = inside.getParent();
        if (parent == null || parent.equals(control)) {
            return;
        }
        enterIterators(parent, control, rowVar);
        ValueExpression value = parent.getValueExpression("value");
        if (value != null && parent.getAttributes().get("var") instanceof String var) {
            hiddenRow = var.equals(rowVar) ? var : null;
            RowRoute route = routeOfIterated(value);
            hiddenRow = null;
            if (route != null) {
                note(context.getELResolver().getValue(context, null, var), route.inexact());
            }
        }
    }

    private @Nullable RowRoute routeOfIterated(ValueExpression value) {
        try {
            return routeOf(value.getValue(this));
        } catch (PropertyNotFoundException ofAVariableThatIsHiddenHere) {
            return null;
        }
    }

    @SuppressWarnings("ReferenceEquality") // the row itself, not one that equals it
    Optional<RowRoute> trace(ValueExpression bound, String var) {
        ValueReference target;
        try {
            target = Expressions.target(bound, this);
        } catch (PropertyNotFoundException nullOnTheWay) {
            target = pastNulls(bound);
        }
        if (target == null) {
            return bound.getValue(this) == row && var.equals(lastName)
                    ? Optional.of(new RowRoute(List.of(), true, null))
                    : Optional.empty();
        }
        RowRoute route = routeOf(target.getBase());
        return Optional.ofNullable(route == null ? null : route.then(target.getProperty(), target.getBase()));
    }

    /** The path that an expression takes from a variable which has no value now. Nothing of the application's sees the stand-in. */
    public Optional<String> pathFrom(String var, ValueExpression bound) {
        standsInFor = var;
        try {
            return bound.getValue(this) instanceof RowRoute route
                            && route.exact()
                            && !route.steps().isEmpty()
                    ? Optional.of(route.path())
                    : Optional.empty();
        } catch (RuntimeException noPath) { // an operator has met the stand-in
            return Optional.empty();
        }
    }

    /** The object and the property at which a path ends, which is not read. Null if the expression is no path. */
    @Nullable
    ValueReference lastStep(ValueExpression path) {
        path.isReadOnly(this);
        return askedIfReadOnly;
    }

    private static void refuseStandIns(@Nullable Object... values) {
        if (Arrays.stream(values).anyMatch(RowRoute.class::isInstance)) {
            throw new ELException("This is more than a path");
        }
    }

    private @Nullable ValueReference pastNulls(ValueExpression bound) {
        passesNulls = true;
        try {
            return Expressions.target(bound, this);
        } catch (ELException notInTheRow) {
            return null;
        } finally {
            passesNulls = false;
        }
    }

    /** An object that the row holds is a part of it, by whatever way an expression has come to it. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable RowRoute routeOf(@Nullable Object base) {
        RowRoute route = base instanceof RowRoute beyondNull ? beyondNull : routes.get(base);
        if (route != null || base == null || row == null || !routes.containsKey(row)) {
            return route;
        }
        return FieldValues.of(row.getClass()).stream()
                .filter(field ->
                        !field.isSynthetic() && FieldValues.get(field, row) == base && !Field.isSimple(base.getClass()))
                .findFirst()
                .map(field -> new RowRoute(List.of(field.getName()), true, row))
                .orElse(null);
    }

    private @Nullable Object reached(Object base, @Nullable Object property, boolean named, @Nullable Object value) {
        lastName = null;
        RowRoute from = base instanceof RowRoute beyondNull ? beyondNull : routes.get(base);
        if (from == null) {
            return value;
        }
        RowRoute route =
                named ? from.then(property, base) : from.then(property, base).inexact();
        note(value, route);
        return value == null && (passesNulls || base instanceof RowRoute) ? route : value;
    }

    @Override
    public ELResolver getELResolver() {
        return resolver;
    }

    @Override
    public FunctionMapper getFunctionMapper() {
        return context.getFunctionMapper();
    }

    @Override
    public VariableMapper getVariableMapper() {
        return context.getVariableMapper();
    }

    @Override
    public ImportHandler getImportHandler() {
        return context.getImportHandler();
    }

    @Override
    public Locale getLocale() {
        return context.getLocale();
    }

    @Override
    public @Nullable Object getContext(Class<?> key) {
        Object own = super.getContext(key);
        return own != null ? own : context.getContext(key);
    }

    private final class Resolver extends ELResolver {
        @Override
        public @Nullable Object getValue(ELContext el, @Nullable Object base, Object property) {
            refuseStandIns(property);
            if (base == null && property.equals(hiddenRow)) {
                el.setPropertyResolved(true);
                return row;
            }
            ValueExpression passed = base instanceof CompositeComponentExpressionHolder attributes
                    ? attributes.getExpression(String.valueOf(property))
                    : null;
            if (passed != null || base instanceof RowRoute) {
                Object value = passed != null
                        ? passed.getValue(RouteTracer.this)
                        : reached(requireNonNull(base), property, true, null);
                el.setPropertyResolved(true);
                return value;
            }
            Object value = context.getELResolver().getValue(el, base, property);
            if (base == null) {
                lastName = property;
                if (value == null && property.equals(standsInFor)) {
                    el.setPropertyResolved(true);
                    return new RowRoute(List.of(), true, null);
                }
                return value;
            }
            return reached(base, property, true, value);
        }

        @Override
        public @Nullable Object invoke(
                ELContext el, Object base, Object method, Class<?>[] types, Object @Nullable [] arguments) {
            refuseStandIns(requireNonNullElse(arguments, new Object[0]));
            el.setPropertyResolved(base instanceof RowRoute);
            Object value = base instanceof RowRoute
                    ? null
                    : context.getELResolver().invoke(el, base, method, types, arguments);
            Matcher getter = GETTER.matcher(String.valueOf(method));
            return reached(
                    base,
                    getter.matches() ? getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2) : method,
                    arguments == null || arguments.length == 0,
                    value);
        }

        @Override
        public <T> @Nullable T convertToType(ELContext el, Object value, Class<T> type) {
            return context.getELResolver().convertToType(el, value, type);
        }

        @Override
        public Class<?> getType(ELContext el, Object base, Object property) {
            return context.getELResolver().getType(el, base, property);
        }

        @Override
        public void setValue(ELContext el, Object base, Object property, Object value) {
            context.getELResolver().setValue(el, base, property, value);
        }

        @Override
        public boolean isReadOnly(ELContext el, Object base, Object property) {
            askedIfReadOnly = new ValueReference(base, property);
            el.setPropertyResolved(true);
            return true; // nothing is written while it is traced
        }

        @Override
        @SuppressWarnings("removal") // abstract in EL 3.0
        public Iterator<FeatureDescriptor> getFeatureDescriptors(ELContext el, Object base) {
            return Collections.emptyIterator();
        }

        @Override
        public Class<?> getCommonPropertyType(ELContext el, Object base) {
            return context.getELResolver().getCommonPropertyType(el, base);
        }
    }
}
