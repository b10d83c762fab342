package org.gridwork.core.field;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;

/** The fields that a set of rows has: what columns are generated from, and what field names are checked against. */
public interface Schema {
    /** The fields in their order. Empty if there is nothing to tell them from. */
    List<Field> fields();

    /**
     * Checks that rows have a field. One that only some rows have passes.
     *
     * @throws IllegalArgumentException with the valid names, if no row has it
     */
    void require(FieldPath path);

    /** The declared type of a field, if there is one by that name or path. */
    default Optional<Class<?>> typeOf(String path) {
        return fields().stream()
                .filter(field -> field.name().equalsIgnoreCase(path))
                .min(Comparator.comparing(field -> !field.name().equals(path)))
                .map(Field::type);
    }

    /** False for a field that the source can neither sort nor filter by, such as a getter that its database does not know. */
    default boolean isComparable(String path) {
        return true;
    }

    /**
     * Checks that rows can be sorted by a field.
     *
     * @throws IllegalArgumentException with the valid names
     * @hidden
     */
    @Internal
    default void requireComparable(String path) {
        require(FieldPath.of(path));
        if (!isComparable(path)) {
            throw new IllegalArgumentException("the source cannot compare by '" + path + "'. Valid fields: "
                    + fields().stream()
                            .map(Field::name)
                            .filter(this::isComparable)
                            .collect(Collectors.joining(", ")));
        }
    }

    /**
     * The only values that a field can hold, where its type does not tell, as for a database's enum; else none.
     *
     * @hidden
     */
    @Internal
    default List<String> choices(String path) {
        return List.of();
    }

    /**
     * For a field that refers to an entity, the name of that entity's id, if it has a single simple one.
     *
     * @hidden
     */
    @Internal
    default Optional<String> referenceId(String path) {
        return Optional.empty();
    }

    /** Fields that are known without any row. */
    static Schema declared(List<Field> fields) {
        return new DeclaredSchema(List.copyOf(fields));
    }

    /** The fields of a bean class, a record or a plain value's type. */
    static Schema ofType(Class<?> type) {
        return declared(
                Field.isSimple(type)
                        ? List.of(new Field(FieldPath.ITEM, type))
                        : Shape.of(type).fields());
    }

    /** The fields that these rows turn out to have. It looks at as few of them as it can. */
    static Schema ofRows(Iterable<?> rows) {
        return new ObservedSchema(rows);
    }
}
