package org.gridwork.core.presentation;

import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * An application's own way between values and text. Nothing is known of it but its answers, and either may throw.
 *
 * @hidden
 */
@Internal
public interface TextConverter {
    String text(Object value);

    @Nullable
    Object value(String text);
}
