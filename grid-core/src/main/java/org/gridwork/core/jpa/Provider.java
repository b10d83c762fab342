package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceUnitUtil;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Root;
import java.sql.Connection;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What Jakarta Persistence has no API for. The defaults do without. */
interface Provider {
    Mapping mapping(AttributePath attribute);

    /** The table that has the column of a basic attribute, as SQL names it. Empty for a subquery. */
    default Optional<String> table(AttributePath attribute) {
        return Optional.empty();
    }

    /** Whether an embeddable is stored as one serialised object, so that its parts have no columns. */
    default boolean serialises(AttributePath embedded) {
        return false;
    }

    /** Whether an association or a collection is loaded with its owner, asked for or not. */
    boolean isEager(AttributePath attribute);

    /** Whether instances can be added and removed. */
    default boolean isWritable(Class<?> entity) {
        return true;
    }

    /** Whether a query of this entity runs once for each class's table, so that the database cannot order or page it. */
    default boolean queriesEachSubclass(Class<?> entity) {
        return false;
    }

    /** Whether {@link #inBatches} reaches what belongs to a joined association or to one within an embeddable, and elements that refer to their owners. */
    default boolean batchesFreely() {
        return true;
    }

    /** Whether an entity's class has been enhanced or woven, without which a lazy value is read like any other. */
    default boolean leavesOutLazyValues(Class<?> entity) {
        return false;
    }

    /** Whether a managed instance can be read again. */
    default boolean isRefreshable(Class<?> entity) {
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
    default Expression<?> literal(CriteriaBuilder builder, Root<?> root, Object value) {
        return builder.literal(value);
    }

    default Expression<?> nullLiteral(CriteriaBuilder builder, Root<?> root, Class<?> type) {
        return builder.nullLiteral(type);
    }

    /** What must stand for a value that the provider would bind wrongly. */
    default Optional<Expression<?>> inPlaceOfParameter(CriteriaBuilder builder, Root<?> root, Object value) {
        return Optional.empty();
    }

    /** A text that is bound, for where a parameter will not do. */
    default Optional<Expression<?>> boundText(CriteriaBuilder builder, Root<?> root, String text) {
        return Optional.empty();
    }

    /** A whole number in the database's own SQL, with an operand for each {@code ?}. Not for an unknown {@link #dialect}. */
    default Expression<?> sql(CriteriaBuilder builder, Root<?> root, String sql, List<Expression<?>> operands) {
        throw new UnsupportedOperationException("Jakarta Persistence has no SQL in criteria");
    }

    /** The hint that joins an association within an embeddable, where a criteria query cannot fetch one. */
    default Optional<String> joinHint() {
        return Optional.empty();
    }

    /** Has the SQL of a criteria query kept for the next one that differs only in its parameters. */
    default void keepTranslation(TypedQuery<?> query) {}

    /** Runs a query so that each of these eager paths takes one more statement at most, and not one for each row. */
    default <T> List<T> inBatches(TypedQuery<T> query, Collection<AttributePath> paths) {
        return query.getResultList();
    }

    /** Locks the row of an entity with a statement of its own, where a locking query would fail. False if it would not. */
    default boolean lockApart(EntityManager manager, Object entity, int timeoutSeconds) {
        return false;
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
