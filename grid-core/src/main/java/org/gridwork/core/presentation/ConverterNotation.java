package org.gridwork.core.presentation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gridwork.core.format.Coverage;
import org.gridwork.core.format.Coverage.Span;
import org.gridwork.core.format.Notation;
import org.gridwork.core.format.TextNotation;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.text.TextFolding;
import org.jspecify.annotations.Nullable;

/**
 * The notation of an application's converter.
 *
 * @param plain how the values would be written without it, which a filter takes too
 */
record ConverterNotation(TextConverter converter, Notation plain, TextFolding folding) implements Notation {
    @Override
    public String text(Object value) {
        return converter.text(value);
    }

    @Override
    public String editorText(Object value) {
        return text(value);
    }

    @Override
    public Object read(String typed, Class<?> type, @Nullable Object before) {
        return Optional.ofNullable(value(typed, before)).orElseThrow(() -> new UnreadableTextException("notValid"));
    }

    /** A converter may take a text for no value at all. */
    @Nullable
    Object value(String typed, @Nullable Object before) {
        String text = TypedValues.stripped(typed);
        return before != null && text.equals(TypedValues.stripped(text(before))) ? before : converter.value(text);
    }

    @Override
    public Coverage coverage(String typed, Class<?> type) {
        String wanted = folding.fold(typed);
        Predicate<Object> shows = value ->
                attempt(() -> folding.fold(text(value))).filter(wanted::equals).isPresent();
        Optional<Object> converted = attempt(() -> value(typed, null)).flatMap(value -> TypedValues.fit(value, type));
        Optional<Object> shown = converted
                .filter(shows)
                .or(() -> attempt(() -> plain.read(typed, type, null)).filter(shows));
        if (shown.isPresent()) {
            return new ShownRange(shown.get(), shows).coverage();
        }
        // No cell is known to show this text, so it stands for itself, as a whole day or a bound does.
        if (plain instanceof TextNotation) {
            return new Coverage(List.of(), false);
        }
        return converted
                .filter(value -> value instanceof Number && showsNumber(value, typed))
                .map(value -> Coverage.of(Span.only(ShownRange.bound(value))))
                .or(() -> attempt(() -> plain.coverage(typed, type)))
                .orElse(new Coverage(List.of(), false));
    }

    /** A converter may answer any text with some default, so its value must show as the number that was typed. */
    private boolean showsNumber(Object value, String typed) {
        return attempt(() -> ShownNumber.isIn(text(value), (Number) plain.read(typed, BigDecimal.class, null)))
                .orElse(false);
    }

    /** A filter hands the converter texts and values that it has never met, and it may refuse them in any way. */
    static <T> Optional<T> attempt(Supplier<@Nullable T> conversion) {
        try {
            return Optional.ofNullable(conversion.get());
        } catch (RuntimeException refused) {
            return Optional.empty();
        }
    }

    @Override
    public String example(Class<?> type) {
        return plain.example(type);
    }

    @Override
    public String spreadsheetFormat(Class<?> type) {
        return plain.spreadsheetFormat(type);
    }
}
