package org.gridwork.core.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schema that is read off the rows themselves. */
record ObservedSchema(Iterable<?> rows) implements Schema {
    /** Maps may leave out their null entries, and a null tells no type, so the first alone does not show every field. */
    private static final int MAPS_SAMPLED = 100;

    @Override
    public List<Field> fields() {
        Map<String, Field> ofMaps = new LinkedHashMap<>();
        int sampled = 0;
        for (Object row : rows) {
            if (row != null && describesItself(row)) {
                for (Field field : fieldsOf(row)) {
                    ofMaps.merge(field.name(), field, (known, next) -> known.type() == Object.class ? next : known);
                }
                if (++sampled == MAPS_SAMPLED) {
                    break;
                }
            } else if (row != null && sampled == 0) {
                return Schema.ofType(row.getClass()).fields();
            }
        }
        return List.copyOf(ofMaps.values());
    }

    /** A list of a class of the application's is a bean too, and is taken for one. */
    private static boolean describesItself(Object row) {
        return row instanceof Map
                || row.getClass().isArray()
                || (row instanceof List && row.getClass().getClassLoader() == null);
    }

    /** A map with no order of its own is read by name: {@code Map.of} changes its order from run to run. */
    private static List<Field> fieldsOf(Object row) {
        if (!(row instanceof Map<?, ?> map)) {
            return IntStream.range(0, Indexed.size(row))
                    .mapToObj(i -> holding(Integer.toString(i), Indexed.get(row, i)))
                    .toList();
        }
        List<Field> fields = new ArrayList<>();
        map.forEach((key, value) -> fields.add(holding(String.valueOf(key), value)));
        if (!(map instanceof EnumMap) && !map.keySet().spliterator().hasCharacteristics(Spliterator.ORDERED)) {
            fields.sort(Comparator.comparing(Field::name));
        }
        return fields;
    }

    private static Field holding(String name, @Nullable Object given) {
        Object value = Optionals.unwrap(given);
        return new Field(name, value == null ? Object.class : value.getClass());
    }

    @Override
    public void require(FieldPath path) {
        Miss first = null;
        for (Object row : rows) {
            Miss miss = row == null ? Miss.UNTOLD : follow(row, path.stepsFor(row));
            if (miss == null) {
                return;
            }
            if (first == null && miss.owner() != null) {
                first = miss;
            }
        }
        if (first != null && first.owner() != null && describesItself(first.owner())) {
            throw DeclaredSchema.unknown(first.name(), "any row", fieldsOf(first.owner()));
        }
        if (first != null && first.owner() != null) {
            Class<?> type = first.owner().getClass();
            throw DeclaredSchema.unknown(
                    first.name(), type.getSimpleName(), Schema.ofType(type).fields());
        }
    }

    /** Where a path breaks off. Without an owner, a null on the way left it open whether the rest exists. */
    private record Miss(String name, @Nullable Object owner) {
        static final Miss UNTOLD = new Miss("", null);
    }

    private static @Nullable Miss follow(Object row, List<Step> steps) {
        Object owner = row;
        for (int i = 0; i < steps.size(); i++) {
            Object value = steps.get(i).read(owner);
            if (value == Step.MISSING) {
                return new Miss(steps.get(i).name(), Optionals.unwrap(owner));
            }
            if (value == null) {
                return i == steps.size() - 1 || declares(owner.getClass(), steps.subList(i, steps.size()))
                        ? null
                        : Miss.UNTOLD;
            }
            owner = value;
        }
        return null;
    }

    private static boolean declares(Class<?> type, List<Step> steps) {
        Accessor accessor = Shape.of(type).find(steps.get(0).name());
        return accessor != null
                && (steps.size() == 1 || declares(accessor.field().type(), steps.subList(1, steps.size())));
    }
}
