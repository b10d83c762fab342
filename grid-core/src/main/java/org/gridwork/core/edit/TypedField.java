package org.gridwork.core.edit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/**
 * Reads what was typed for one field, or says in the user's language why that cannot be done.
 *
 * @hidden
 */
@Internal
public record TypedField(String field, String label, Class<?> type, Locale locale) {
    private static final Map<Class<?>, List<Number>> RANGES = Map.of(
            Byte.class, List.of(Byte.MIN_VALUE, Byte.MAX_VALUE),
            Short.class, List.of(Short.MIN_VALUE, Short.MAX_VALUE),
            Integer.class, List.of(Integer.MIN_VALUE, Integer.MAX_VALUE),
            Long.class, List.of(Long.MIN_VALUE, Long.MAX_VALUE));
    private static final LocalDateTime MOMENT = LocalDateTime.of(2030, 12, 31, 14, 30);
    private static final List<Object> EXAMPLES = List.of(
            new BigDecimal("1234.5"),
            MOMENT,
            MOMENT.toLocalDate(),
            MOMENT.toLocalTime(),
            MOMENT.atOffset(ZoneOffset.UTC),
            YearMonth.from(MOMENT));

    /**
     * The value of the text in the user's locale; null if it is blank.
     *
     * @throws ChangeRefusedException if it means no value of the field's type
     */
    public @Nullable Object read(String text) {
        return TypedValues.stripped(text).isEmpty()
                ? null
                : TypedValues.parse(text, type, locale).orElseThrow(() -> unreadable(text));
    }

    /**
     * A value from somebody else's input, as the field's type. Such an input shows a number as Java prints it, so text
     * may be in that form or in the locale's; text that means one thing in each is refused.
     */
    public @Nullable Object fit(@Nullable Object value) {
        if (value == null || TypedValues.boxed(type).isInstance(value)) {
            return value;
        } else if (type == String.class) {
            return value.toString();
        }
        if (!(value instanceof String text)) {
            return TypedValues.fit(value, type).orElseThrow(() -> unreadable(value.toString()));
        }
        Optional<Object> plain =
                text.matches(".*[,/].*") ? Optional.empty() : TypedValues.parse(text, type, Locale.ROOT);
        if (plain.isPresent()
                && !TypedValues.parse(text, type, locale).or(() -> plain).equals(plain)) {
            throw unreadable(text);
        }
        return plain.isPresent() ? plain.get() : read(text);
    }

    /** Refuses an empty value where one is required, or where the field's type has no null. */
    public void require(@Nullable Object value, boolean required) {
        if (value == null && (required || type.isPrimitive())) {
            throw ChangeRefusedException.labelled(field, "required", label);
        }
    }

    private ChangeRefusedException unreadable(String text) {

        List<Number> range = RANGES.get(TypedValues.boxed(type));
        Optional<Object> number = TypedValues.parse(text, BigInteger.class, locale);
        if (range != null || type == BigInteger.class) {
            return (range != null && number.isPresent())
                    ? ChangeRefusedException.labelled(field, "outOfRange", label, range.get(0), range.get(1))
                    : ChangeRefusedException.labelled(field, "notWhole", label);
        }
        String kind = Number.class.isAssignableFrom(TypedValues.boxed(type)) ? "notNumber" : "notDate";
        return EXAMPLES.stream()
                .map(example -> TypedValues.text(example, locale))
                .filter(example -> TypedValues.parse(example, type, locale).isPresent())
                .findFirst()
                .map(example -> ChangeRefusedException.labelled(field, kind, label, example))
                .orElseGet(() -> ChangeRefusedException.labelled(field, "notValid", label));
    }
}
