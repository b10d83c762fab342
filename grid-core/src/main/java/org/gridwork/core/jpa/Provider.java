package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.PersistenceUnitUtil;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.sql.Connection;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What Jakarta Persistence has no API for. The defaults do without. */
interface Provider {
    /** The classes for a provider are loaded only where it is in use, so neither is a dependency. */
    static Provider of(EntityManagerFactory factory) {
        String maker = factory.getMetamodel().getClass().getName();
        try {
            if (maker.startsWith("org.hibernate.")) {
                return new HibernateProvider(factory);
            } else if (maker.startsWith("org.eclipse.persistence.")) {
                return new EclipseLinkProvider(factory);
            }
        } catch (LinkageError | PersistenceException e) {
            System.getLogger(JpaSource.class.getName())
                    .log(System.Logger.Level.WARNING, "Cannot ask the JPA provider, so annotations must do", e);
        }
        return new AnnotatedProvider();
    }

    Mapping mapping(AttributePath attribute);

    /** Whether an association or a collection is loaded with its owner, asked for or not. */
    boolean isEager(AttributePath attribute);

    /** Whether instances can be added and removed. */
    default boolean isWritable(Class<?> entity) {
        return true;
    }

    /** Whether a primitive attribute reads a stored null as zero. */
    default boolean readsNullAsZero() {
        return false;
    }

    /** The name of the provider's class for the database, such as {@code H2Dialect}; empty if it is not known. */
    default String dialect() {
        return "";
    }

    /** The object that holds an entity's state. */
    default Object unproxied(Object entity) {
        return entity;
    }

    /** Whether reading an attribute of an entity takes no statement. */
    default boolean holds(Object entity, AttributePath attribute, PersistenceUnitUtil unit) {
        return unit.isLoaded(entity, attribute.name());
    }

    /** A number or a truth value that stands in the statement's text. */
    default Expression<?> literal(CriteriaBuilder builder, Object value) {
        return builder.literal(value);
    }

    /** Runs a query so that each of these eager paths takes one more statement at most, and not one for each row. */
    default <T> List<T> inBatches(EntityManager manager, TypedQuery<T> query, Collection<String> paths) {
        return query.getResultList();
    }

    /** That of the transaction which is under way. */
    default Optional<Connection> connection(EntityManager manager) {
        return Optional.empty();
    }

    /** Does work whose statements may yet be undone, so that the shared cache must not learn from them. */
    default <R> R provisionally(EntityManager manager, Supplier<R> work) {
        return work.get();
    }

    /** Keeps from the shared cache what was flushed of an entity and then undone. */
    default void retract(EntityManager manager, Object entity) {}

    /** Leaves the transaction no way but to roll back. */
    default void markForRollback(EntityManager manager) {
        manager.getTransaction().setRollbackOnly();
    }
}
