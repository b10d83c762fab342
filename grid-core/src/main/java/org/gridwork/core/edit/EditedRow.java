package org.gridwork.core.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.data.FieldTypes;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.WritableSource;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.field.Schema;
import org.gridwork.core.key.KeyFields;
import org.jspecify.annotations.Nullable;

/**
 * The row in an editor: which of its fields can be typed into, and what types they have.
 *
 * @param isNew whether it is being added
 * @param neighbours other rows of its kind, which tell what the row itself cannot, such as the type of a null in a map
 * @hidden
 */
@Internal
public record EditedRow(
        @Nullable Object row,
        boolean isNew,
        RowSource<?> source,
        KeyFields keyFields,
        Supplier<? extends List<?>> neighbours) {
    public @Nullable Object value(String field) {
        return FieldPath.of(field).read(row);
    }

    /** Whether a field identifies a stored row, or is part of one that does, and so cannot change. */
    public boolean isKey(String field) {
        return !isNew
                && keyFields.paths().stream()
                        .anyMatch(key -> (field + ".")
                                .regionMatches(
                                        true, 0, key + ".", 0, key.toString().length() + 1));
    }

    /** An object of the class whose constraints apply: the row, or for a new row that is only a map, one of its neighbours. */
    public @Nullable Object validatedAs() {
        return rows(isNew && row instanceof Map)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
    }

    /** The fields of a record count as editable, since a listener can make a new one from them. */
    public boolean isEditable(String field) {
        if (isKey(field)) {
            return false;
        }
        if (source instanceof WritableSource<?> writable) {
            return (source.schema().isEmpty() || declared(field).isPresent()) && writable.takesValue(field, isNew);
        }
        return rows(isNew && row instanceof Map)
                .findFirst()
                .map(example -> FieldWriter.slot(example.orElse(null), FieldPath.of(field))
                        .filter(slot -> slot.isWritable() || slot.isOfImmutable())
                        .isPresent())
                .orElse(true);
    }

    /** The declared type, or where that says too little, the class of a value. Text, if nothing tells. */
    public Class<?> typeOf(String field) {
        return Field.narrowed(
                knownType(field).orElse(String.class),
                () -> FieldTypes.among(rows(false).flatMap(Optional::stream).toList(), FieldPath.of(field)));
    }

    public boolean knowsTypeOf(String field) {
        return knownType(field).isPresent();
    }

    private Optional<Class<?>> knownType(String field) {
        FieldPath path = FieldPath.of(field);
        Stream<Optional<Class<?>>> observed = rows(false)
                .flatMap(Optional::stream)
                .flatMap(example -> Stream.of(
                        FieldWriter.slot(example, path).map(FieldWriter.Slot::type),
                        Optional.ofNullable(path.read(example)).map(Field::typeOf)));
        Optional<Class<?>> ofSource = source instanceof WritableSource ? declared(field) : Optional.empty();
        return Stream.concat(Stream.of(ofSource), observed)
                .flatMap(Optional::stream)
                .filter(Field::tellsValues)
                .findFirst()
                .or(() -> declared(field).filter(Field::tellsValues))
                .or(() -> ofClasses(field).filter(Field::tellsValues));
    }

    /** For a path that has a null on the way in every row. */
    private Optional<Class<?>> ofClasses(String field) {
        Optional<Class<?>> type = Optional.ofNullable(validatedAs()).map(Object::getClass);
        for (String name : field.split("\\.", -1)) {
            type = type.filter(owner -> !Map.class.isAssignableFrom(owner))
                    .flatMap(owner -> Schema.ofType(owner).typeOf(name));
        }
        return type;
    }

    /** Whether the row is a bean that has nowhere to keep a field, because of a null on the way. */
    public boolean lacksPlaceFor(String field) {
        int dot = field.indexOf('.');
        return dot > 0
                && !(source instanceof WritableSource)
                && !(isNew && row instanceof Map)
                && FieldWriter.slot(row, FieldPath.of(field)).isEmpty()
                && FieldWriter.slot(row, FieldPath.of(field.substring(0, dot)))
                        .filter(FieldWriter.Slot::isOfImmutable)
                        .isEmpty();
    }

    private Optional<Class<?>> declared(String field) {
        return source.schema().flatMap(schema -> schema.typeOf(field));
    }

    /** The neighbours are not asked for unless the reader gets that far. */
    private Stream<Optional<Object>> rows(boolean othersOnly) {
        return Stream.concat(
                othersOnly ? Stream.empty() : Stream.of(Optional.ofNullable(row)),
                Stream.of(neighbours).flatMap(others -> others.get().stream()).map(Optional::<Object>ofNullable));
    }
}
