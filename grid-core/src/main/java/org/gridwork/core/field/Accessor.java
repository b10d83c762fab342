package org.gridwork.core.field;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Reads one field of one class, through a getter or a public field. */
record Accessor(Field field, java.lang.reflect.Member member) {
    private static final Object[] NO_ARGUMENTS = {};

    @Nullable
    Object read(Object row) {
        try {
            return member instanceof Method getter
                    ? getter.invoke(row, NO_ARGUMENTS)
                    : ((java.lang.reflect.Field) member).get(row);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new IllegalStateException("Reading " + member + " failed", e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot read " + member + "; make its class public or open its package", e);
        }
    }
}
