package org.gridwork.core.filter;

import java.io.Serializable;
import org.gridwork.core.Internal;

/**
 * A text that was read from a database. In a filter's {@code IN} it is told from one with other accents, even by a source
 * that otherwise leaves accents to the collation.
 *
 * @hidden
 */
@Internal
public record StoredText(String text) implements CharSequence, Serializable {
    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
