package org.gridwork.core.text;

import java.io.Serializable;
import java.util.Locale;
import org.gridwork.core.Internal;

/**
 * What a user has typed to find texts that contain it. As the constant pattern of a filter's {@code LIKE}, it asks a
 * database to match as {@link #isIn} does, as far as it can.
 *
 * @hidden
 */
@Internal
public final class SearchText implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String folded;
    private final Locale locale;

    public SearchText(String typed, Locale locale) {
        folded = TextFolding.of(locale).fold(typed);
        this.locale = locale;
    }

    public boolean isIn(String text) {
        return TextFolding.of(locale).fold(text).contains(folded);
    }

    @Override
    public String toString() {
        return folded;
    }
}
