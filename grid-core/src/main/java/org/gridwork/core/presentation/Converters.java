package org.gridwork.core.presentation;

import java.util.Optional;
import org.gridwork.core.Internal;
import org.gridwork.core.format.Notation;

/**
 * The converters that apply to one column.
 *
 * @hidden
 */
@Internal
public interface Converters {
    Converters NONE = new Converters() {};

    /** The one that the column was given. */
    default Optional<TextConverter> own() {
        return Optional.empty();
    }

    /** That same one, if it is a standard converter for numbers or dates, whose rules are known. */
    default Optional<Notation> standard() {
        return Optional.empty();
    }

    /** The one that the application has for all values of a class. */
    default Optional<TextConverter> forClass(Class<?> type) {
        return Optional.empty();
    }
}
