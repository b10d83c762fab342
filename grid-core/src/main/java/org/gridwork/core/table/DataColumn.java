package org.gridwork.core.table;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.field.Field;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/** A column of a {@link DataTable}. Immutable. */
public final class DataColumn implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final Class<?> type;
    private final boolean notNull;
    private final boolean unique;
    private final boolean generated;
    private final long seed;
    private final long step;

    @SuppressWarnings("serial") // a table can be serialised if its values can
    private final @Nullable Object defaultValue;

    private DataColumn(
            String name,
            Class<?> type,
            boolean notNull,
            boolean unique,
            boolean generated,
            long seed,
            long step,
            @Nullable Object defaultValue) {
        this.name = name;
        this.type = type;
        this.notNull = notNull;
        this.unique = unique;
        this.generated = generated;
        this.seed = seed;
        this.step = step;
        this.defaultValue = defaultValue;
    }

    /** A column that allows null. A primitive type stands for its wrapper. */
    public static DataColumn of(String name, Class<?> type) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a column needs a name");
        }
        return new DataColumn(name, TypedValues.boxed(type), false, false, false, 0, 0, null);
    }

    public DataColumn notNull() {
        return new DataColumn(name, type, true, unique, generated, seed, step, defaultValue);
    }

    /** No two current rows may have the same value; null counts as one. */
    public DataColumn unique() {
        return new DataColumn(name, type, notNull, true, generated, seed, step, defaultValue);
    }

    /** Numbers new rows from 0, in steps of 1. */
    public DataColumn autoIncrement() {
        return autoIncrement(0, 1);
    }

    public DataColumn autoIncrement(long first, long increment) {
        if (increment == 0 || !Number.class.isAssignableFrom(type)) {
            throw new IllegalArgumentException(
                    name + " cannot count: that needs a numeric type and a step other than 0");
        }
        return new DataColumn(name, type, notNull, unique, true, first, increment, defaultValue);
    }

    /** Code or a database fills it, so users get no editor for it. */
    public DataColumn generated() {
        return new DataColumn(name, type, notNull, unique, true, seed, step, defaultValue);
    }

    /** The value that a new row starts with. */
    public DataColumn withDefault(Object value) {
        return new DataColumn(name, type, notNull, unique, generated, seed, step, checked(value));
    }

    public String name() {
        return name;
    }

    public Class<?> type() {
        return type;
    }

    public boolean isNotNull() {
        return notNull;
    }

    public boolean isUnique() {
        return unique;
    }

    public boolean isAutoIncrement() {
        return step != 0;
    }

    public boolean isGenerated() {
        return generated;
    }

    long seed() {
        return seed;
    }

    long step() {
        return step;
    }

    @Nullable
    Object defaultValue() {
        return defaultValue;
    }

    /** The value as this column's type. Text is read and written in the invariant form, and a number is taken only if it fits exactly. */
    @Nullable
    Object checked(@Nullable Object value) {
        if (value == null) {
            return null;
        }
        if (type == String.class && Field.isSimple(value.getClass())) {
            return value instanceof Boolean flag ? (flag ? "True" : "False") : TypedValues.text(value, Locale.ROOT);
        }
        return TypedValues.fit(value, type)
                .or(() -> value instanceof String text && text.indexOf(',') < 0
                        ? TypedValues.parse(text, type, Locale.ROOT)
                        : Optional.empty())
                .orElseThrow(() -> new ChangeRefusedException(
                        name,
                        name + " takes a value of type " + type.getSimpleName() + ", and '" + value + "' is none."));
    }
}
