package org.gridwork.core.presentation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.format.TypedValues;
import org.jspecify.annotations.Nullable;

/**
 * Turns one column's values into text, and text into values. The cell, the editor, the filter, the search, the order, the total and
 * the export all ask it. An instance serves one thread.
 *
 * @hidden
 */
@Internal
public final class Presentation {
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

    /**
     * What a presentation is made from.
     *
     * @param markup whether a cell's text is written as HTML
     * @param lookup gives the column's select items, if it has any
     * @param declared gives the only texts that the source takes, if it says so
     */
    public record Rules(
            FormatString format,
            Locale locale,
            ZoneId zone,
            boolean markup,
            Converters converters,
            Optional<Supplier<Lookup>> lookup,
            Supplier<List<String>> declared) {}

    private final Rules rules;
    private final Map<Class<?>, TypePresentation> byType = new HashMap<>();
    private @Nullable Class<?> lastClass;
    private @Nullable TypePresentation last;

    public Presentation(Rules rules) {
        this.rules = rules;
    }

    /** That of a column with nothing but a format. */
    public static Presentation of(FormatString format, Locale locale, ZoneId zone) {
        return new Presentation(new Rules(format, locale, zone, false, Converters.NONE, Optional.empty(), List::of));
    }

    /** The same locale and zone, with no format, converter or select items. */
    public Presentation unformatted() {
        return of(FormatString.GENERAL, rules.locale(), rules.zone());
    }

    public Locale locale() {
        return rules.locale();
    }

    public boolean isLookup() {
        return rules.lookup().isPresent();
    }

    /** The part that deals with values of one type. */
    public TypePresentation of(Class<?> type) {
        if (type != lastClass || last == null) {
            Class<?> parent = type.getSuperclass();
            last = byType.computeIfAbsent(
                    parent != null && parent.isEnum() ? parent : TypedValues.boxed(type),
                    each -> new TypePresentation(each, rules));
            lastClass = type;
        }
        return last;
    }

    /**
     * A cell's text.
     *
     * @throws IllegalArgumentException if the format does not suit the value
     */
    public String text(@Nullable Object value) {
        return value == null ? "" : of(value.getClass()).text(value);
    }

    /** What a user reads in the cell, less any words that a format puts around every text. */
    public String label(Object value) {
        return withoutMarkup(of(value.getClass()).label(value));
    }

    /** All that a user reads in the cell. */
    public String readable(Object value) {
        return withoutMarkup(text(value));
    }

    private String withoutMarkup(String label) {
        return rules.markup()
                ? TAG.matcher(label)
                        .replaceAll("")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&nbsp;", " ")
                        .replace("&amp;", "&")
                : label;
    }

    /** What a lookup is sorted by: a value's label, or the value if it has none. */
    Object labelOrValue(Object value) {
        return of(value.getClass()).isLabelled(value) ? label(value) : value;
    }

    /** What a file holds: a label if the cell shows one, and else the value, a date as it is in the column's zone. */
    public Object exported(Object value) {
        TypePresentation typed = of(value.getClass());
        return typed.exportsAsLabel(value) ? label(value) : typed.local(value);
    }

    /** What a file holds of a sum or an average of values of a type: the number, unless the footer shows another. */
    public Object exportedAmount(Object amount, Class<?> type) {
        if (!of(type).isConverted() || !(amount instanceof Number number)) {
            return amount;
        }
        String text = withoutMarkup(total(amount, false, type));
        return ShownNumber.isIn(text, number) ? amount : text;
    }

    /**
     * The text of a total.
     *
     * @param ofColumn whether it is one of the column's values, which may have a label; a sum or an average has none
     * @param type that of the column's values
     */
    public String total(Object total, boolean ofColumn, Class<?> type) {
        TypePresentation typed = of(type);
        if (!typed.isConverted()) {
            return ofColumn ? text(total) : of(total.getClass()).notation().text(total);
        }
        // A converter may take only its column's own type, which an average has to be rounded to; or it may need a row.
        Optional<Object> rounded = total instanceof BigDecimal number
                ? TypedValues.fit(number.setScale(0, RoundingMode.HALF_UP), typed.type())
                : Optional.empty();
        return Stream.of(TypedValues.fit(total, typed.type()), Optional.of(total), rounded)
                .flatMap(Optional::stream)
                .flatMap(value ->
                        ConverterNotation.attempt(
                                () -> ofColumn ? text(value) : typed.notation().text(value))
                                .stream())
                .filter(text -> ofColumn || TypePresentation.hasDigit(text))
                .findFirst()
                .orElseGet(() -> unformatted().text(total));
    }
}
