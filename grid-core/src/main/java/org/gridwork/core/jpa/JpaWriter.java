package org.gridwork.core.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityNotFoundException;
import jakarta.persistence.LockModeType;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.jspecify.annotations.Nullable;

/**
 * Changes entities within a transaction. They go through their setters and the provider, so callbacks and auditing run.
 *
 * @param shared whether the entity manager is the application's, and so may hold entities that were read long ago
 */
record JpaWriter<T>(JpaStore<T> store, WriteTransaction transaction, boolean shared) {
    private EntityManager manager() {
        return store.manager();
    }

    private EntityFields fields() {
        return store.fields();
    }

    boolean update(T row, Map<String, @Nullable Object> changes) {
        requireStored(fields().typeOfRow(row), changes.keySet(), false);
        Optional<T> locked = lock(row);
        locked.ifPresent(entity -> {
            Object target = fields().provider().unproxied(entity);
            AttributePath type = fields().typeOfRow(entity);
            EntityState before = fields().stateOf(entity);
            Map<String, @Nullable Object> beyond = new HashMap<>();
            changes.keySet().stream()
                    .filter(field ->
                            type.find(field).filter(AttributePath::isOwn).isEmpty())
                    .forEach(field -> beyond.put(field, FieldPath.of(field).read(target)));
            try {
                new EntityEdit(manager(), type).apply(target, changes);
                flush(entity, () -> {});
                keepWithinSource(entity, changes.keySet());
                if (type.parts()
                        .anyMatch(part -> part.isEmbedded() && part.type().isRecord())) {
                    fields().provider().retract(manager(), entity); // EclipseLink fails to change a record in its cache
                }
                Map<AttributePath, BigDecimal> decimals = decimals(entity, changes.keySet());
                if (shared || !decimals.isEmpty()) {
                    reread(entity, decimals);
                }
            } catch (RuntimeException failure) {
                FieldWriter.write(target, beyond);
                before.restore();
                throw failure;
            }
        });
        return locked.isPresent();
    }

    boolean delete(T row) {
        requireWritable();
        Optional<T> locked = lock(row);
        locked.ifPresent(entity -> flush(entity, () -> manager().remove(entity)));
        return locked.isPresent();
    }

    T insert(Map<String, @Nullable Object> values) {
        requireStored(fields().entity(), values.keySet(), true);
        if (Modifier.isAbstract(store.type().getModifiers())) {
            throw new IllegalStateException(
                    store.type().getSimpleName()
                            + " is abstract, so no row can be added. Valid choices: a source of a subclass, or an insert listener");
        }
        T entity = EntityEdit.create(store.type());
        new EntityEdit(manager(), fields().entity()).apply(entity, values);
        flush(entity, () -> manager().persist(entity));
        keepWithinSource(entity, values.keySet());
        reread(entity, decimals(entity, values.keySet()));
        return entity;
    }

    private Map<AttributePath, BigDecimal> decimals(T entity, Collection<String> changed) {
        Map<AttributePath, BigDecimal> decimals = new LinkedHashMap<>();
        for (String field : changed) {
            fields().typeOfRow(entity).find(field).filter(AttributePath::isOwn).ifPresent(attribute -> {
                if (attribute.read(entity) instanceof BigDecimal number) {
                    decimals.put(attribute, number);
                }
            });
        }
        return decimals;
    }

    /** Takes in what defaults and triggers have set. A number that its column has rounded is refused. */
    private void reread(T entity, Map<AttributePath, BigDecimal> written) {
        if (fields().provider().isRefreshable(store.type())) {
            manager().refresh(entity);
        }
        written.forEach((attribute, number) -> {
            if (attribute.read(entity) instanceof BigDecimal stored
                    && stored.compareTo(number) != 0
                    && stored.compareTo(number.setScale(stored.scale(), RoundingMode.HALF_UP)) == 0) {
                transaction.undo(entity);
                throw ChangeRefusedException.captioned(attribute.path(), "tooPrecise", stored.scale());
            }
        });
    }

    private void requireWritable() {
        if (!fields().provider().isWritable(store.type())) {
            throw ChangeRefusedException.captioned("", "failed", "");
        }
    }

    /** The provider would take these values, say nothing, and store nothing. */
    private void requireStored(AttributePath type, Collection<String> changed, boolean isNew) {
        requireWritable();
        for (String field : changed) {
            if (type.find(field)
                    .filter(attribute -> !fields().isStored(attribute, isNew && attribute.isOwn()))
                    .isPresent()) {
                throw ChangeRefusedException.captioned(field, "readOnly", "");
            }
        }
    }

    /** The managed entity as it is stored, locked until the transaction ends; empty if that is no longer as this row is. */
    private Optional<T> lock(T row) {
        EntityState read = fields().stateOf(row);
        boolean managed = shared && manager().contains(row);
        LockModeType lock =
                fields().provider().lockApart(manager(), row, store.settings().timeoutSeconds())
                        ? LockModeType.NONE
                        : LockModeType.PESSIMISTIC_WRITE;
        Optional<T> current = shared && fields().provider().isRefreshable(store.type())
                ? refreshed(row, lock)
                : store.stored(row, lock);
        if (current.filter(entity -> read.isSameAs(fields().stateOf(entity)) && !store.excludes(entity))
                .isPresent()) {
            return current;
        }
        if (managed) {
            // It stays as it was read, and the next query makes another.
            manager().detach(row);
            read.restore();
        }
        return Optional.empty();
    }

    /** A query would leave a managed entity's old values in place, and the provider would write them back. */
    private Optional<T> refreshed(T row, LockModeType lock) {
        Optional<T> entity = store.stored(row, LockModeType.NONE);
        try {
            entity.ifPresent(found -> manager().refresh(found, lock));
            return entity;
        } catch (EntityNotFoundException deletedMeanwhile) {
            return Optional.empty();
        }
    }

    private void flush(T entity, Runnable step) {
        try {
            step.run();
            manager().flush();
        } catch (RuntimeException failure) {
            transaction.recover();
            throw JpaErrors.missingValue(failure, fields().typeOfRow(entity), entity)
                    .orElse(failure);
        }
    }

    /** Only the database can tell, once callbacks, defaults and triggers have had their say. */
    private void keepWithinSource(T entity, Collection<String> changed) {
        if (store.excludes(entity)) {
            transaction.undo(entity);
            throw store.reader().outside(changed);
        }
    }
}
