package org.gridwork.core.jpa;

import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/** Changes entities within a transaction. They go through their setters and the provider, so callbacks and auditing run. */
record JpaWriter<T>(JpaStore<T> store) {
    boolean update(T row, Map<String, @Nullable Object> changes) {
        return locked(row, entity -> {
            Map<String, @Nullable Object> before = new HashMap<>();
            changes.keySet()
                    .forEach(field -> before.put(field, FieldPath.of(field).read(entity)));
            set(entity, changes);
            try {
                store.manager().flush();
            } catch (RuntimeException failure) {
                FieldWriter.write(entity, before); // the application may hold this very object
                throw failure;
            }
        });
    }

    boolean delete(T row) {
        return locked(row, entity -> {
            store.manager().remove(entity);
            store.manager().flush();
        });
    }

    private boolean locked(T row, Consumer<T> change) {
        Optional<T> entity = store.lock(row);
        entity.ifPresent(change);
        if (entity.isEmpty() && store.manager().contains(row)) {
            store.manager().detach(row); // or the next read would give its old values again
        }
        return entity.isPresent();
    }

    T insert(Map<String, @Nullable Object> values) {
        T entity = create(store.type());
        set(entity, values);
        store.fields().ownColumns().stream()
                .filter(store.fields()::isSettable)
                .forEach(field -> require(field, FieldPath.of(field).read(entity)));
        store.manager().persist(entity);
        store.manager().flush();
        return entity;
    }

    private void set(T entity, Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> typed = new LinkedHashMap<>();
        values.forEach((field, value) -> {
            if (FieldWriter.slot(entity, FieldPath.of(field)).isEmpty()
                    && store.fields().isSettable(field)) {
                createEmbedded(entity, field);
            }
            FieldWriter.Slot slot = FieldWriter.slot(entity, FieldPath.of(field))
                    .filter(FieldWriter.Slot::isWritable)
                    .orElseThrow(() -> new IllegalArgumentException(
                            store.type().getSimpleName() + " has no setter for '" + field + "'"));
            require(field, value);
            typed.put(
                    field,
                    value == null
                            ? null
                            : TypedValues.fit(value, slot.type())
                                    .orElseThrow(() -> ChangeRefusedException.captioned(field, "notValid", "")));
        });
        FieldWriter.write(entity, typed);
    }

    private void require(String field, @Nullable Object value) {
        if (value == null
                && store.column(field).filter(column -> !column.nullable()).isPresent()) {
            throw ChangeRefusedException.captioned(field, "required", "");
        }
    }

    private void createEmbedded(T entity, String field) {
        List<SingularAttribute<?, ?>> steps = store.fields().along(field);
        String path = "";
        for (SingularAttribute<?, ?> step : steps.subList(0, steps.size() - 1)) {
            path += (path.isEmpty() ? "" : ".") + step.getName();
            if (FieldPath.of(path).read(entity) == null) {
                FieldWriter.write(entity, Map.of(path, create(step.getJavaType())));
            }
        }
    }

    private static <C> C create(Class<C> type) {
        try {
            Constructor<C> constructor = type.getDeclaredConstructor();
            constructor.trySetAccessible();
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type.getName() + " cannot be made without arguments", e);
        }
    }
}
