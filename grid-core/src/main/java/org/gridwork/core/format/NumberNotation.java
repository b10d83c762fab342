package org.gridwork.core.format;

import java.math.BigDecimal;
import java.util.Locale;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How a column writes and reads numbers.
 *
 * @hidden
 */
@Internal
public final class NumberNotation implements Notation {
    private final FormatString format;
    private final Locale locale;

    private NumberNotation(FormatString format, Locale locale) {
        this.format = format;
        this.locale = locale;
    }

    public static NumberNotation of(FormatString format, Locale locale) {
        return new NumberNotation(format, locale);
    }

    /** Whether values of this class are written and read here. */
    public static boolean suits(Class<?> type) {
        return Number.class.isAssignableFrom(type);
    }

    @Override
    public String text(Object value) {
        return format.format(value, locale);
    }

    @Override
    public String editorText(Object value) {
        return TypedValues.text(value, locale);
    }

    @Override
    public Object read(String typed, Class<?> type, @Nullable Object before) {
        return TypedValues.parse(typed, type, locale)
                .orElseThrow(() -> new UnreadableTextException("notNumber", example(type)));
    }

    @Override
    public Coverage coverage(String typed, Class<?> type) {
        return Coverage.of(Coverage.Span.only(read(typed, BigDecimal.class, null)));
    }

    @Override
    public String example(Class<?> type) {
        return "10";
    }

    @Override
    public String spreadsheetFormat(Class<?> type) {
        return "";
    }
}
