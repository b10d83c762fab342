package org.gridwork.core.field;

import java.net.URI;
import java.net.URL;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.gridwork.core.Internal;

/**
 * A field that rows have.
 *
 * @param type the declared type, or {@code Object} where that is not known
 */
public record Field(String name, Class<?> type) {
    private static final List<Class<?>> SIMPLE = List.of(
            CharSequence.class,
            Number.class,
            Boolean.class,
            Character.class,
            Enum.class,
            UUID.class,
            Date.class,
            Calendar.class,
            TemporalAccessor.class,
            TemporalAmount.class,
            ZoneId.class,
            Currency.class,
            Locale.class,
            URI.class,
            URL.class);

    /**
     * Whether a type's values read well as the text of one cell: text, numbers, dates, enums and the like.
     *
     * @hidden
     */
    @Internal
    public static boolean isSimple(Class<?> type) {
        for (Class<?> simple : SIMPLE) {
            if (simple.isAssignableFrom(type)) {
                return true;
            }
        }
        return type.isPrimitive();
    }

    /**
     * Whether a declared type says what its values are, as {@code Object} and {@code Number} do not.
     *
     * @hidden
     */
    @Internal
    public static boolean tellsValues(Class<?> type) {
        return type != Number.class && (type == String.class || !type.isAssignableFrom(String.class));
    }

    /**
     * The type that a value tells of its field: for an enum's constant with a body, the enum.
     *
     * @hidden
     */
    @Internal
    public static Class<?> typeOf(Object value) {
        return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    }

    /**
     * The type of a field, where JPA has put a day or a time of day into a {@link Date}. Those are in no time zone.
     *
     * @param observed gives the class of one of its values
     * @hidden
     */
    @Internal
    public static Class<?> narrowed(Class<?> declared, Supplier<Optional<Class<?>>> observed) {
        return declared != Date.class
                ? declared
                : observed.get()
                        .filter(type -> type == java.sql.Date.class || type == java.sql.Time.class)
                        .orElse(declared);
    }
}
