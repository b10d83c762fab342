package org.gridwork.core.format;

import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How one column writes its numbers or its dates, and reads them back. An instance serves one thread. A {@code type} is
 * the class of the column's values, never a primitive one.
 *
 * @hidden
 */
@Internal
public interface Notation {
    /**
     * A cell's text.
     *
     * @throws IllegalArgumentException if the format does not suit the value
     */
    String text(Object value);

    /** The text that an editor starts from. With the value as {@code before}, {@link #read} gives it back. */
    String editorText(Object value);

    /**
     * The value that a text means. A cell's text gives a value that shows as the same text.
     *
     * @param before the value that is being edited, which supplies what the text has no place for
     * @throws UnreadableTextException with the cause
     */
    Object read(String typed, Class<?> type, @Nullable Object before);

    /**
     * The values that a filter's text stands for: all that show as it, or all of a month or a year that it names.
     *
     * @throws UnreadableTextException with the cause
     */
    Coverage coverage(String typed, Class<?> type);

    /** A short text that {@link #coverage} reads, to show users the form. */
    String example(Class<?> type);

    /** The number format with which a spreadsheet shows a value as the cell does; empty for its default. */
    String spreadsheetFormat(Class<?> type);
}
