package org.gridwork.core.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.field.Field;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/**
 * The types of a source's fields, for one request. However many are asked for, the schema and the first rows are read once.
 *
 * @hidden
 */
@Internal
public final class FieldTypes {
    private static final Query SAMPLE = Query.all().window(0, 100);

    private final RowSource<?> source;
    private @Nullable List<?> sample;
    private @Nullable Schema schema;
    private @Nullable Map<String, Class<?>> declared;

    public FieldTypes(RowSource<?> source) {
        this.source = source;
    }

    /** The source's own, or else that of its first rows. */
    public Schema schema() {
        if (schema == null) {
            schema = source.schema().orElseGet(() -> Schema.ofRows(sample()));
        }
        return schema;
    }

    /** The first rows. */
    public List<?> sample() {
        if (sample == null) {
            sample = source.fetch(SAMPLE).rows(SAMPLE);
        }
        return sample;
    }

    /** The declared type, or where that says too little, the class of the first value. Empty if there is none. */
    public Optional<Class<?>> of(FieldPath path) {
        return declared(path)
                .<Class<?>>map(type -> Field.narrowed(type, () -> among(sample(), path)))
                .or(() -> among(sample(), path))
                .or(() -> sample().size() < SAMPLE.limit() ? Optional.empty() : beyondSample(path))
                .map(TypedValues::boxed);
    }

    /** The type that the schema gives, if that tells what the values are. */
    public Optional<Class<?>> declared(FieldPath path) {
        if (declared == null) {
            Map<String, Class<?>> types = new HashMap<>();
            schema().fields().forEach(field -> types.putIfAbsent(field.name(), field.type()));
            declared = types;
        }
        return path.isComputed()
                ? Optional.empty()
                : Optional.<Class<?>>ofNullable(declared.get(path.toString()))
                        .or(() -> schema().typeOf(path.toString()))
                        .filter(Field::tellsValues);
    }

    private Optional<Class<?>> beyondSample(FieldPath path) {
        boolean inMemory = source.kind() == SourceKind.MEMORY;
        if (!inMemory && (path.isComputed() || !source.takesFilters() || !schema().isComparable(path.toString()))) {
            return Optional.empty();
        }
        RowFilter field = inMemory ? new RowFilter.Constant(path) : RowFilter.field(path.toString());
        Query withValue = Query.all().filteredBy(field.isNull().not()).window(0, 1);
        return among(source.fetch(withValue).rows(withValue), path);
    }

    /** The class of the first value in some rows. */
    public static Optional<Class<?>> among(List<?> rows, FieldPath path) {
        return rows.stream()
                .map(path::read)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Field::typeOf);
    }
}
