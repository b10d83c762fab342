package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.FacesContextWrapper;
import jakarta.faces.convert.NumberConverter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.gridwork.core.format.Coverage;
import org.gridwork.core.format.Decimals;
import org.gridwork.core.format.NumberNotation;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.faces.converters.NumberConverters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberConvertersTest {
    private static final BigDecimal FAR = new BigDecimal("1E+30");
    private static final List<String> CONVERTERS = List.of(
            "type=number",
            "type=percent",
            "type=percent minFractionDigits=2",
            "type=currency",
            "type=currency currencyCode=USD",
            "type=currency currencySymbol=Fr. maxFractionDigits=0",
            "integerOnly=true groupingUsed=false minIntegerDigits=5",
            "maxIntegerDigits=2",
            "pattern=¤#,##0.00;(¤#,##0.00) currencyCode=EUR",
            "pattern=0.0'%'",
            "pattern=0.###E0");

    /** A converter with a locale of its own asks nothing of the request. */
    private final FacesContext context = new FacesContextWrapper(null) {};

    private final UIComponent output = new UIOutput();

    private static NumberConverter converter(String attributes, Locale locale) {
        NumberConverter converter = new NumberConverter();
        converter.setLocale(locale);
        for (String attribute : attributes.split(" ", -1)) {
            String value = attribute.substring(attribute.indexOf('=') + 1);
            switch (attribute.substring(0, attribute.indexOf('='))) {
                case "type" -> converter.setType(value);
                case "pattern" -> converter.setPattern(value);
                case "currencyCode" -> converter.setCurrencyCode(value);
                case "currencySymbol" -> converter.setCurrencySymbol(value);
                case "integerOnly" -> converter.setIntegerOnly(Boolean.parseBoolean(value));
                case "groupingUsed" -> converter.setGroupingUsed(Boolean.parseBoolean(value));
                case "minIntegerDigits" -> converter.setMinIntegerDigits(Integer.parseInt(value));
                case "maxIntegerDigits" -> converter.setMaxIntegerDigits(Integer.parseInt(value));
                case "minFractionDigits" -> converter.setMinFractionDigits(Integer.parseInt(value));
                case "maxFractionDigits" -> converter.setMaxFractionDigits(Integer.parseInt(value));
                default -> throw new IllegalArgumentException(attribute);
            }
        }
        return converter;
    }

    private NumberNotation notation(String attributes, String locale) {
        return NumberConverters.notationOf(converter(attributes, Locale.forLanguageTag(locale)), context, output);
    }

    @Test
    void inEveryLocaleACellsTextFindsItsRowAndCanBeTypedBack() {
        Random random = new Random(13);
        for (Locale locale : Arrays.stream(Locale.getAvailableLocales())
                .sorted(Comparator.comparing(Locale::toString))
                .toList()) {
            for (int i = 0; i < 3; i++) {
                String attributes = CONVERTERS.get(random.nextInt(CONVERTERS.size()));
                BigDecimal decimal =
                        BigDecimal.valueOf((random.nextInt() >> random.nextInt(32)) * 10L + 5, random.nextInt(5));
                List<Number> values = List.of(
                        decimal,
                        decimal.toBigInteger(),
                        decimal.doubleValue(),
                        decimal.floatValue(),
                        decimal.longValue(),
                        decimal.intValue(),
                        decimal.shortValue(),
                        decimal.byteValue());
                Number value = values.get(random.nextInt(values.size()));
                check(converter(attributes, locale), value, value + " with " + attributes + " in " + locale);
            }
        }
    }

    private void check(NumberConverter converter, Number value, String where) {
        NumberNotation notation = NumberConverters.notationOf(converter, context, output);
        Class<?> type = value.getClass();
        String text = converter.getAsString(context, output, value);
        assertThat(List.of(notation.text(value), notation.editorText(value))).containsOnly(text);
        assertThat(notation.read(text, type, value)).as(where).isEqualTo(value);
        // The converter rounds a binary number by its exact value, which is no tie where its printed digits are.
        boolean binary = value instanceof Float || value instanceof Double;
        BigDecimal written = binary ? new BigDecimal(value.doubleValue()) : Decimals.of(value);
        boolean recurs = converter.getMaxIntegerDigits() > 0
                && (text.equals(notation.text(written.add(FAR))) || text.equals(notation.text(written.subtract(FAR))));
        // Leading digits that are cut, and the sign of a decimal zero, can only come from the value being edited.
        if (!recurs && !text.equals(notation.text(-0.0))) {
            assertThat(notation.text(notation.read(text, type, null))).as(where).isEqualTo(text);
        }
        Coverage coverage = notation.coverage(text, type);
        assertThat(coverage.complete()).as(where).isEqualTo(!recurs);
        if (coverage.complete()) {
            Coverage.Span span = coverage.spans().get(0);
            assertThat(Decimals.of(value).compareTo((BigDecimal) span.low()))
                    .as(where)
                    .isGreaterThan(span.withLow() ? -1 : 0);
            assertThat(Decimals.of(value).compareTo((BigDecimal) span.high()))
                    .as(where)
                    .isLessThan(span.withHigh() ? 1 : 0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type=percent                    | ar-EG | ١٣٪     | 0.13
            type=percent                    | en-US | 13      | 0.13
            type=percent                    | de-DE | 1,5 %   | 0.015
            type=percent                    | de-DE | 1.5 %   | misplacedSeparator
            type=number                     | ar-EG | 12.5    | 12.5
            type=number                     | en-US | 12abc   | notNumber
            integerOnly=true                | en-US | 1.5     | 1.5
            pattern=0'%'                    | en-US | 13%     | 13
            pattern=#,##0.00;(#,##0.00)     | de-DE | (1.000) | -1000
            type=currency currencyCode=CHF  | en-US | CHF12   | 12
            type=currency currencyCode=CHF  | en-US | $12     | wrongCurrency
            type=currency currencyCode=USD  | en-CA | $12     | 12
            type=currency currencySymbol=€  | de-DE | 1,50 €  | 1.50
            type=currency currencySymbol=€  | en-US | 12 USD  | wrongCurrency
            type=currency currencySymbol=€  | en-US | $12     | wrongCurrency
            """)
    void readsAsMeantOrNamesTheCause(String attributes, String locale, String text, String expected) {
        String read;
        try {
            read = notation(attributes, locale)
                    .read(text, BigDecimal.class, null)
                    .toString();
        } catch (UnreadableTextException e) {
            read = e.caption();
        }
        assertThat(read).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type=number                        | ar-EG | #,##0.###
            type=percent minFractionDigits=1   | en-US | #,##0.0%
            type=currency maxFractionDigits=0  | en-US | "$"#,##0
            type=currency currencyCode=EUR     | en-US | "€"#,##0.00
            pattern=000.0#;(0)                 | de-DE | 000.0#;(000.0#)
            pattern=0.00E00                    | sv-SE | 0.00E-00
            pattern=#.00                       | en-US | #.00
            """)
    void aSpreadsheetGetsTheSameFormat(String attributes, String locale, String expected) {
        assertThat(notation(attributes, locale).spreadsheetFormat(Double.class)).isEqualTo(expected);
    }
}
