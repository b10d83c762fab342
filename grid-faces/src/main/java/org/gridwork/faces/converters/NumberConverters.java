package org.gridwork.faces.converters;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.NumberConverter;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.format.NumberNotation;

/**
 * Takes {@code f:convertNumber} as a notation. The converter writes, but does not read: it stops at the first character
 * that it does not know and ignores where separators stand, so it takes "12abc" for 12 and a German "1.5" for 15.
 */
@Internal
public final class NumberConverters {
    private static final List<BigDecimal> PROBES = Stream.of(
                    "0", "0.5", "2.5", "0.125", "0.0625", "-1234567890123456789012.34567890123456789012345")
            .map(BigDecimal::new)
            .toList();

    private NumberConverters() {}

    public static NumberNotation notationOf(NumberConverter converter, FacesContext context, UIComponent component) {
        Locale locale = Objects.requireNonNullElseGet(
                converter.getLocale(), () -> context.getViewRoot().getLocale());
        Function<Object, String> own = value -> converter.getAsString(context, component, value);
        Supplier<DecimalFormat> model = () -> model(converter, locale, own.apply(1));
        BulkWriter writer = new BulkWriter(
                own, () -> IntStream.range(0, 8).mapToObj(zeros -> withDigits(model.get(), converter, zeros)), PROBES);
        return NumberNotation.of(writer, model, locale);
    }

    /** The bits of {@code zeros} say which of the converter's zeros to take as set. */
    private static DecimalFormat withDigits(DecimalFormat format, NumberConverter converter, int zeros) {
        if (converter.getMaxIntegerDigits() > 0) {
            format.setMaximumIntegerDigits(converter.getMaxIntegerDigits());
        }
        if (converter.getMinIntegerDigits() > 0 || (zeros & 1) != 0) {
            format.setMinimumIntegerDigits(converter.getMinIntegerDigits());
        }
        if (converter.getMaxFractionDigits() > 0 || (zeros & 2) != 0) {
            format.setMaximumFractionDigits(converter.getMaxFractionDigits());
        }
        if (converter.getMinFractionDigits() > 0 || (zeros & 4) != 0) {
            format.setMinimumFractionDigits(converter.getMinFractionDigits());
        }
        return format;
    }

    /**
     * The format that the converter's specification prescribes, but for its digits: 0 there also means "not set". MyFaces
     * gives the locale's currency code and symbol where none is set, so its text for 1 has to tell which applies.
     */
    private static DecimalFormat model(NumberConverter converter, Locale locale, String one) {
        List<DecimalFormat> formats = new ArrayList<>();
        String code = converter.getCurrencyCode();
        Currency.getAvailableCurrencies().stream()
                .filter(currency -> currency.getCurrencyCode().equals(code))
                .forEach(currency -> {
                    DecimalFormat byCode = withoutCurrency(converter, locale);
                    byCode.setCurrency(currency);
                    formats.add(byCode);
                });
        if (converter.getCurrencySymbol() != null) {
            DecimalFormat bySymbol = withoutCurrency(converter, locale);
            DecimalFormatSymbols signs = bySymbol.getDecimalFormatSymbols();
            signs.setCurrencySymbol(converter.getCurrencySymbol());
            bySymbol.setDecimalFormatSymbols(signs);
            formats.add(bySymbol);
        }
        formats.add(withoutCurrency(converter, locale));
        return formats.stream()
                .filter(format ->
                        one.startsWith(format.getPositivePrefix()) && one.endsWith(format.getPositiveSuffix()))
                .max(Comparator.comparingInt(
                        format -> (format.getPositivePrefix() + format.getPositiveSuffix()).length()))
                .orElse(formats.get(0));
    }

    private static DecimalFormat withoutCurrency(NumberConverter converter, Locale locale) {
        DecimalFormat format = converter.getPattern() != null
                ? new DecimalFormat(converter.getPattern(), DecimalFormatSymbols.getInstance(locale))
                : (DecimalFormat)
                        switch (Objects.toString(converter.getType(), "")) {
                            case "currency" -> NumberFormat.getCurrencyInstance(locale);
                            case "percent" -> NumberFormat.getPercentInstance(locale);
                            default -> NumberFormat.getNumberInstance(locale);
                        };
        format.setGroupingUsed(converter.isGroupingUsed());
        return format;
    }
}
