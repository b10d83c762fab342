package org.gridwork.core.text;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a user has typed to find texts that contain it, start with it or are it. As the constant pattern of a filter's {@code LIKE}, it asks a
 * database to match as {@link #isIn} does, as far as it can.
 *
 * @hidden
 */
@Internal
public final class SearchText implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Where in a text a search must stand. */
    public enum Extent {
        ANYWHERE,
        START,
        WHOLE;

        public boolean holdsStart() {
            return this != ANYWHERE;
        }

        public boolean holdsEnd() {
            return this == WHOLE;
        }
    }

    private final Extent extent;
    private final String typed;
    private final Locale locale;
    private final String folded;

    /** What is looked for as it stands if folding leaves nothing, as of an accent without a letter. */
    private final String visible;

    private transient @Nullable TextFolding folding;

    public SearchText(String typed, Locale locale) {
        this(typed, locale, Extent.ANYWHERE);
    }

    public SearchText(String typed, Locale locale, Extent extent) {
        this.extent = extent;
        this.typed = typed;
        this.locale = locale;
        folded = TextFolding.of(locale).fold(typed);
        visible = folded.isEmpty() ? visibleIn(typed) : "";
    }

    private static String visibleIn(String text) {
        StringBuilder visible = new StringBuilder();
        decomposed(text)
                .codePoints()
                .filter(point -> !Characters.isSpace(point) && !Characters.isInvisible(point))
                .forEach(visible::appendCodePoint);
        return visible.toString();
    }

    private static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }

    /** Whether nothing was typed that can be seen. Only such a search is in every text. */
    public boolean isBlank() {
        return folded.isEmpty() && visible.isEmpty();
    }

    public boolean isIn(String text) {
        String within = folded.isEmpty() ? decomposed(text) : folding().fold(text);
        String wanted = folded.isEmpty() ? visible : folded;
        return switch (extent()) {
            case ANYWHERE -> within.contains(wanted);
            case START -> within.startsWith(wanted);
            case WHOLE -> within.equals(wanted);
        };
    }

    private TextFolding folding() {
        TextFolding known = folding;
        if (known == null) {
            known = TextFolding.of(locale);
            folding = known;
        }
        return known;
    }

    public Extent extent() {
        return isBlank() ? Extent.ANYWHERE : extent;
    }

    public String typed() {
        return typed;
    }

    public Locale locale() {
        return locale;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchText search
                && typed.equals(search.typed)
                && locale.equals(search.locale)
                && extent == search.extent;
    }

    @Override
    public int hashCode() {
        return Objects.hash(typed, locale, extent);
    }

    /** The folded text. */
    @Override
    public String toString() {
        return folded;
    }
}
