package org.gridwork.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.NumberConverter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import org.gridwork.core.format.NumberNotation;

/**
 * Takes {@code f:convertNumber} as a notation. The converter writes, but does not read: it stops at the first character
 * that it does not know and ignores where separators stand, so it takes "12abc" for 12 and a German "1.5" for 15.
 */
final class NumberConverters {
    private NumberConverters() {}

    static NumberNotation notationOf(NumberConverter converter, FacesContext context, UIComponent component) {
        Locale locale = Objects.requireNonNullElseGet(
                converter.getLocale(), () -> context.getViewRoot().getLocale());
        return NumberNotation.of(
                value -> converter.getAsString(context, component, value), () -> model(converter, locale), locale);
    }

    /** The format that the converter's specification prescribes, but for its digits: 0 there also means "not set". */
    private static DecimalFormat model(NumberConverter converter, Locale locale) {
        DecimalFormat format = converter.getPattern() != null
                ? new DecimalFormat(converter.getPattern(), DecimalFormatSymbols.getInstance(locale))
                : (DecimalFormat)
                        switch (Objects.toString(converter.getType(), "")) {
                            case "currency" -> NumberFormat.getCurrencyInstance(locale);
                            case "percent" -> NumberFormat.getPercentInstance(locale);
                            default -> NumberFormat.getNumberInstance(locale);
                        };
        format.setGroupingUsed(converter.isGroupingUsed());
        if (converter.getCurrencyCode() != null) {
            format.setCurrency(Currency.getInstance(converter.getCurrencyCode()));
        } else if (converter.getCurrencySymbol() != null) {
            DecimalFormatSymbols signs = format.getDecimalFormatSymbols();
            signs.setCurrencySymbol(converter.getCurrencySymbol());
            format.setDecimalFormatSymbols(signs);
        }
        return format;
    }
}
