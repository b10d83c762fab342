package org.gridwork.core.export;

import java.util.List;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.core.presentation.ShownField;
import org.jspecify.annotations.Nullable;

/**
 * One column of a file, as a grid shows it.
 *
 * @param value gives a row's cell: text, a number, a boolean, a local date or time, or null
 * @param format gives the spreadsheet's number format for a cell's value; empty for its default. It is asked once
 *     for each class of value.
 * @param groups those around it, the outermost first
 * @hidden
 */
@Internal
public record FileColumn(
        String heading,
        Function<@Nullable Object, @Nullable Object> value,
        Function<Object, String> format,
        List<Group> groups) {
    /** Columns under one heading, or over one footer. Either text may be empty. {@code id} tells two with the same texts apart. */
    public record Group(String id, String heading, String footer) {}

    public FileColumn(
            String heading, Function<@Nullable Object, @Nullable Object> value, Function<Object, String> format) {
        this(heading, value, format, List.of());
    }

    public FileColumn within(List<Group> around) {
        return new FileColumn(heading, value, format, around);
    }

    /** A total that counts rows, and so is not in its column's format. */
    public record Count(Number rows) {}

    /** Labels as users see them, and numbers and dates in their column's format. */
    public static FileColumn of(ShownField shown) {
        Presentation presentation = shown.presentation();
        return new FileColumn(
                shown.heading(),
                shown.derived(presentation::exported)::read,
                value -> value instanceof Count
                        ? "#,##0"
                        : presentation.of(value.getClass()).spreadsheetFormat());
    }
}
