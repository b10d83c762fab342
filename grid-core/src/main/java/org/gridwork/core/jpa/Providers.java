package org.gridwork.core.jpa;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a factory's {@link Provider}. The classes for one are loaded only where it is in use, so none is a dependency. */
final class Providers {
    private static final System.Logger LOG = System.getLogger(JpaSource.class.getName());
    private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

    private Providers() {}

    static Provider of(EntityManagerFactory factory) {
        String maker = factory.getMetamodel().getClass().getName();
        try {
            if (maker.startsWith("org.hibernate.")) {
                return ofAnyVersion(new HibernateProvider(factory));
            } else if (maker.startsWith("org.eclipse.persistence.")) {
                return ofAnyVersion(new EclipseLinkProvider(factory));
            }
        } catch (LinkageError | PersistenceException e) {
            tellOnce(e);
        }
        return new AnnotatedProvider();
    }

    /** A provider's own API changes between its versions. Annotations answer whatever this one cannot be asked. */
    static Provider ofAnyVersion(Provider own) {
        Provider annotated = new AnnotatedProvider();
        InvocationHandler handler = (self, method, arguments) -> {
            try {
                return call(own, method, arguments);
            } catch (LinkageError e) {
                tellOnce(e);
                return call(annotated, method, arguments);
            }
        };
        return (Provider)
                Proxy.newProxyInstance(Provider.class.getClassLoader(), new Class<?>[] {Provider.class}, handler);
    }

    private static @Nullable Object call(Provider provider, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(provider, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private static void tellOnce(Throwable cause) {
        if (TOLD.add(cause.toString())) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Cannot ask this version of the JPA provider, so annotations must do",
                    cause);
        }
    }
}
