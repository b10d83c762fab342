package org.gridwork.core.jpa;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How one attribute is stored, which the metamodel does not say.
 *
 * @param column empty for what has no single column, such as a formula or the inverse side of an association
 * @param insertable whether the provider stores what the application gives a new entity
 * @param updatable the same for a stored one
 * @param converter gives what is stored for a value, where that is not the value itself
 * @param reader the converter's way back
 */
record Mapping(
        String column,
        boolean insertable,
        boolean updatable,
        Storage storage,
        @Nullable UnaryOperator<@Nullable Object> converter,
        UnaryOperator<@Nullable Object> reader) {
    /** What the database makes of the column. */
    enum Storage {
        TEXT,
        /** A number, a time or the like, which has an order. */
        SCALAR,
        /** Bytes, which can only be equal or not. */
        BINARY,
        /** A LOB, JSON, an array or a serialised object, which only some databases compare at all. */
        OPAQUE
    }

    /** Whether the converter, if there is one, has a stored form for a value. */
    @SuppressWarnings("ReturnValueIgnored") // only a refusal counts
    boolean takes(@Nullable Object value) {
        try {
            if (converter != null) {
                converter.apply(value);
            }
            return true;
        } catch (RuntimeException refused) {
            return false;
        }
    }

    /** What a value comes back from the converter as. Empty if there is none, or it does not take the value. */
    Optional<Object> reread(Object value) {
        try {
            return converter == null ? Optional.empty() : Optional.ofNullable(reader.apply(converter.apply(value)));
        } catch (RuntimeException refused) {
            return Optional.empty();
        }
    }

    /** An association, an embeddable, or an attribute that the provider says nothing of. */
    static Mapping of(String column, boolean insertable, boolean updatable) {
        return new Mapping(column, insertable, updatable, Storage.OPAQUE, null, stored -> stored);
    }
}
