package org.gridwork.faces;

import jakarta.el.BeanELResolver;
import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.PropertyNotWritableException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a record's components as properties, as Faces does by itself only from 4.1. It leaves all else to the next resolver. */
public class RecordProperties extends BeanELResolver {
    private static Optional<Method> accessor(ELContext context, Object base, Object property) {
        Optional<Method> found = base instanceof Record
                ? Stream.of(base.getClass().getRecordComponents())
                        .filter(component -> component.getName().equals(property))
                        .map(RecordComponent::getAccessor)
                        .findFirst()
                : Optional.empty();
        found.ifPresent(accessor -> context.setPropertyResolved(base, property));
        return found;
    }

    @Override
    public Object getValue(ELContext context, Object base, Object property) {
        try {
            Method accessor = accessor(context, base, property).orElse(null);
            return accessor != null && accessor.trySetAccessible() ? accessor.invoke(base) : null;
        } catch (ReflectiveOperationException e) {
            throw new ELException(e);
        }
    }

    @Override
    public boolean isReadOnly(ELContext context, Object base, Object property) {
        return accessor(context, base, property).isPresent();
    }

    @Override
    public Class<?> getType(ELContext context, Object base, Object property) {
        accessor(context, base, property);
        return null;
    }

    @Override
    public void setValue(ELContext context, Object base, Object property, Object value) {
        if (isReadOnly(context, base, property)) {
            throw new PropertyNotWritableException("A record cannot be changed");
        }
    }

    @Override
    public Object invoke(ELContext context, Object base, Object method, Class<?>[] types, Object[] arguments) {
        return null;
    }
}
