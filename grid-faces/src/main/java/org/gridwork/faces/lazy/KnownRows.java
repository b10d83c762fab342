package org.gridwork.faces.lazy;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.sort.SortExpression;
import org.jspecify.annotations.Nullable;

/**
 * What tells the types of a model's fields without a load of its own, where that can be: the rows that it holds, or else
 * the class of rows that it declares. Failing both, its first page.
 */
final class KnownRows implements RowSource<Object> {
    private final LazyModel model;
    private final int pageSize;
    private @Nullable List<?> rows;

    KnownRows(LazyModel model, int pageSize) {
        this.model = model;
        this.pageSize = pageSize;
    }

    /** Notes the answer to a query. No rows tell something only if no filter or offset has hidden them. */
    void note(List<?> loaded, boolean fromTheStart) {
        if (!loaded.isEmpty() || fromTheStart) {
            rows = loaded;
        }
    }

    private @Nullable List<?> atHand() {
        if (rows == null && model.model().getWrappedData() instanceof List<?> held) {
            note(held, false);
        }
        return rows;
    }

    private List<?> sample() {
        if (atHand() == null) {
            ModelReader all = new ModelReader(model, SortExpression.NONE, ModelFilter.NONE);
            note(model.aside(() -> all.window(0, pageSize)).rows(Query.all()), true);
        }
        return requireNonNull(rows);
    }

    @Override
    public Slice<Object> fetch(Query query) {
        return Slice.uncounted(sample(), false);
    }

    @Override
    public Optional<Schema> schema() {
        List<?> known = atHand();
        return Optional.of((known == null || known.isEmpty() ? declaredClass() : Optional.<Class<?>>empty())
                .<Schema>map(type -> new RowSchema(Schema.ofType(type), Schema.ofRows(List.of())))
                .orElseGet(() -> new RowSchema(Schema.ofRows(sample()), Schema.ofRows(sample()))));
    }

    /** The {@code T} of {@code LazyDataModel<T>}, if the model's class names one that has fields. */
    private Optional<Class<?>> declaredClass() {
        Map<Type, Type> arguments = new HashMap<>();
        for (Class<?> type = model.model().getClass(); type != model.type(); type = type.getSuperclass()) {
            if (type.getGenericSuperclass() instanceof ParameterizedType above) {
                TypeVariable<?>[] variables = type.getSuperclass().getTypeParameters();
                for (int i = 0; i < variables.length; i++) {
                    Type given = above.getActualTypeArguments()[i];
                    arguments.put(variables[i], arguments.getOrDefault(given, given));
                }
            }
        }
        return arguments.get(model.type().getTypeParameters()[0]) instanceof Class<?> row
                        && !Map.class.isAssignableFrom(row)
                        && !Schema.ofType(row).fields().isEmpty()
                ? Optional.of(row)
                : Optional.empty();
    }

    /** Only rows can refuse a name, since they may be of a subclass. The type of a path is that which its getters declare. */
    private record RowSchema(Schema types, Schema names) implements Schema {
        @Override
        public List<Field> fields() {
            return types.fields();
        }

        @Override
        public void require(FieldPath path) {
            names.require(path);
        }

        @Override
        public Optional<Class<?>> typeOf(String path) {
            int dot = path.lastIndexOf('.');
            return types.typeOf(path)
                    .or(() -> dot < 0
                            ? Optional.empty()
                            : typeOf(path.substring(0, dot))
                                    .flatMap(owner -> Schema.ofType(owner).typeOf(path.substring(dot + 1))));
        }
    }
}
