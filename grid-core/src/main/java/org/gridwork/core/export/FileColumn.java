package org.gridwork.core.export;

import java.util.function.Function;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One column of a file, as a grid shows it.
 *
 * @param value gives a row's cell: text, a number, a boolean, a local date or time, or null
 * @param format gives the spreadsheet's number format for a cell's value; empty for its default
 * @hidden
 */
@Internal
public record FileColumn(
        String heading, Function<@Nullable Object, @Nullable Object> value, Function<Object, String> format) {}
