package org.gridwork.core.field;

import java.util.List;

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
