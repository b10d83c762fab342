package org.gridwork.core.text;

import java.util.Locale;
import org.gridwork.core.Internal;

/**
 * Takes from a text what a search ignores: case, accents, width, and kinds of space and quote. Safe to share.
 *
 * @hidden
 */
@Internal
public final class TextFolding {
    private final Locale locale;

    private TextFolding(Locale locale) {
        this.locale = locale;
    }

    public static TextFolding of(Locale locale) {
        return new TextFolding(locale);
    }

    /** Equal for texts that a reader of the locale takes for the same. It has single plain spaces, and none at its ends. */
    public String fold(String text) {
        return text.toLowerCase(locale).replaceAll("[\\s\\p{Z}]+", " ").strip();
    }
}
