package org.gridwork.core.edit;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.presentation.Presentation;
import org.jspecify.annotations.Nullable;

/**
 * Reads what was typed for one field, or says in the user's language why that cannot be done.
 *
 * @hidden
 */
@Internal
public record TypedField(String field, String label, Class<?> type, Presentation presentation) {
    /**
     * The value of an editor's text; null if it is blank.
     *
     * @param before the value that is being edited
     * @throws ChangeRefusedException if it means no value of the field's type
     */
    public @Nullable Object read(String text, @Nullable Object before) {
        return fit(refusing(() -> presentation.of(type).read(text, before)));
    }

    /** Runs a reading, and refuses the change with the cause of its failure. */
    public @Nullable Object refusing(Supplier<@Nullable Object> reading) {
        try {
            return reading.get();
        } catch (UnreadableTextException cause) {
            throw ChangeRefusedException.labelled(field, cause.caption(), cause.values(label));
        }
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
        Locale locale = presentation.locale();
        if (!(value instanceof String text)) {
            return TypedValues.fit(value, type).orElseThrow(() -> unreadable(TypedValues.text(value, locale)));
        }
        Optional<Object> plain =
                text.matches(".*[,/].*") ? Optional.empty() : TypedValues.parse(text, type, Locale.ROOT);
        if (plain.isPresent()
                && !TypedValues.parse(text, type, locale).or(() -> plain).equals(plain)) {
            throw unreadable(text);
        }
        return plain.isPresent() ? plain.get() : readUnconverted(text);
    }

    private @Nullable Object readUnconverted(String text) {
        return refusing(() -> presentation.unformatted().of(type).read(text, null));
    }

    /** Refuses an empty value where one is required, or where the field's type has no null. */
    public void require(@Nullable Object value, boolean required) {
        if (value == null && (required || type.isPrimitive())) {
            throw ChangeRefusedException.labelled(field, "required", label);
        }
    }

    /** Reading the text tells the cause, if it has one of its own. */
    private ChangeRefusedException unreadable(String text) {
        readUnconverted(text);
        return ChangeRefusedException.labelled(field, "notValid", label);
    }
}
