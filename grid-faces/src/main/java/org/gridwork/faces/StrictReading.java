package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.DateTimeConverter;
import jakarta.faces.convert.NumberConverter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.edit.TypedField;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/**
 * Guards Faces' own converters. They stop at the first character that they do not know and ignore where separators
 * stand, so they take "12abc" for 12, a German "1.5" for 15, and "3/4/31" for a day in the year 31.
 */
record StrictReading(FacesContext context, UIComponent input, TypedField field) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /**
     * The value of a text that is not blank.
     *
     * @throws ChangeRefusedException or a {@link ConverterException}, if it has none
     */
    @Nullable
    Object read(Converter<Object> converter, String typed) {
        String text = TypedValues.stripped(typed);
        if (converter.getClass() == NumberConverter.class) {
            return field.fit(number((NumberConverter) converter, text));
        }
        Object value = converter.getAsObject(context, input, text);
        if (converter.getClass() == DateTimeConverter.class
                && !hasSameNumbers(text, converter.getAsString(context, input, value))) {
            throw ChangeRefusedException.captioned(field.field(), "notValid", "");
        }
        return field.fit(value);
    }

    /** Whether a converter is one of those that this guards. */
    static boolean guards(@Nullable Converter<?> converter) {
        return converter != null
                && (converter.getClass() == NumberConverter.class || converter.getClass() == DateTimeConverter.class);
    }

    /** The converter says what may stand around the digits, and which locale they are in. */
    private @Nullable Object number(NumberConverter converter, String text) {
        String sample = converter.getAsString(context, input, 0);
        String digits = text;
        for (String word : sample.split("[\\p{Nd}\\p{Z}]+(?:[.,]\\p{Nd}+)?", -1)) {
            digits = word.matches("[.,]?") ? digits : digits.replace(word, " ");
        }
        Object value = new TypedField(field.field(), field.label(), BigDecimal.class, converter.getLocale())
                .read(digits.isBlank() ? text : digits);
        return value instanceof BigDecimal number
                ? number.movePointLeft(sample.contains("%") ? 2 : sample.contains("\u2030") ? 3 : 0)
                : value;
    }

    private static boolean hasSameNumbers(String typed, String written) {
        List<String> given = DIGITS.matcher(typed)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
        List<String> meant = DIGITS.matcher(written)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
        return given.size() == meant.size()
                && IntStream.range(0, given.size()).allMatch(i -> {
                    String a = given.get(i);
                    String b = meant.get(i);
                    return (a.length() == 4 && b.length() == 2)
                            ? a.endsWith(b)
                            : (new BigInteger(a).equals(new BigInteger(b)) && (b.length() != 4 || a.length() == 4));
                });
    }
}
