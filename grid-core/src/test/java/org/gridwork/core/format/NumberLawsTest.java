package org.gridwork.core.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A cell's text finds its row and can be typed back, and an untouched editor changes nothing. */
class NumberLawsTest {
    private static final List<Locale> LOCALES = Arrays.stream(Locale.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .toList();
    private static final List<String> STANDARD = List.of(
            "{0}",
            "{0:C}", "{0:C0}", "{0:D6}", "{0:E}", "{0:e1}", "{0:F3}", "{0:G}", "{0:G3}", "{0:N}", "{0:N0}", "{0:P1}",
            "{0:R}", "{0:X}", "{0:x12}");
    private static final List<String> CUSTOM = List.of(
            "{0:#,##0.00;(#,##0.00);'nil'}",
            "{0:0.00;(0)}",
            "{0:0.0 CR;0.0 DR}",
            "{0:0.0;0.0}",
            "{0:0.##%}",
            "{0:0.0‰}",
            "{0:#,##0,}",
            "{0:$#,##0,,.0M}",
            "{0:0,000.0}",
            "{0:00.0#E+0}",
            "{0:+1 (###) ###-####}",
            "{0:00\\.00\\.00}",
            "{0:+0.0;-0.0;±0}",
            "{0:.00 m2}",
            "{0:'up';'down';'level'}",
            "No. {0,12:N1} (net)",
            "ID-{0,-8:D4}",
            "0x{0:X}",
            "{0:N2} = {0:P0}");
    private static final List<Function<Random, Number>> TYPES = List.of(
            random -> (byte) random.nextInt(),
            random -> (short) random.nextInt(),
            random -> random.nextInt() >> random.nextInt(32),
            random -> random.nextLong() >> random.nextInt(64),
            random -> new BigInteger(90, random).subtract(BigInteger.ONE.shiftLeft(89)),
            random -> decimal(random).floatValue(),
            random -> decimal(random).doubleValue(),
            random -> Float.intBitsToFloat(random.nextInt()),
            random -> Double.longBitsToDouble(random.nextLong()),
            NumberLawsTest::decimal);
    private static final List<Number> EDGES = List.of(
            0,
            Byte.MIN_VALUE,
            Integer.MAX_VALUE,
            Long.MIN_VALUE,
            -1L,
            0.1 + 0.2,
            2.675,
            -0.0,
            -0.001,
            1e-7,
            999.5,
            0.1f,
            16_777_216f,
            Float.MAX_VALUE,
            Float.NaN,
            Double.MIN_VALUE,
            -Double.MAX_VALUE,
            Double.NEGATIVE_INFINITY,
            new BigDecimal("-0.005"),
            new BigDecimal("0.0004"),
            new BigDecimal("1E+3"),
            new BigDecimal("100.000000000000000000"));

    private final Random random = new Random(13);

    /** Often with a last digit of 5, which is where rounding is decided. */
    private static BigDecimal decimal(Random random) {
        long digits = random.nextInt() >> random.nextInt(32);
        return BigDecimal.valueOf(random.nextBoolean() ? digits * 10 + 5 : digits, random.nextInt(7));
    }

    private Number any() {
        return random.nextInt(5) == 0
                ? EDGES.get(random.nextInt(EDGES.size()))
                : TYPES.get(random.nextInt(TYPES.size())).apply(random);
    }

    @Test
    void standardFormatsInEveryLocale() {
        for (Locale locale : LOCALES) {
            for (String format : STANDARD) {
                check(NumberNotation.of(FormatString.parse(format), locale), any(), format + " in " + locale);
            }
        }
    }

    @Test
    void customFormatsInEveryLocale() {
        for (Locale locale : LOCALES) {
            for (int i = 0; i < 5; i++) {
                String format = CUSTOM.get(random.nextInt(CUSTOM.size()));
                check(NumberNotation.of(FormatString.parse(format), locale), any(), format + " in " + locale);
            }
        }
    }

    @Test
    void everyFormatWithEveryTypeAndEdge() {
        List<String> formats = new ArrayList<>(STANDARD);
        formats.addAll(CUSTOM);
        for (String format : formats) {
            NumberNotation notation = NumberNotation.of(FormatString.parse(format), Locale.GERMANY);
            EDGES.forEach(edge -> check(notation, edge, format));
            for (int i = 0; i < 5; i++) {
                TYPES.forEach(type -> check(notation, type.apply(random), format));
            }
        }
    }

    @Test
    void javasOwnFormatsInEveryLocale() {
        for (Locale locale : LOCALES) {
            DecimalFormatSymbols signs = DecimalFormatSymbols.getInstance(locale);
            for (NumberFormat format : List.of(
                    NumberFormat.getNumberInstance(locale),
                    NumberFormat.getCurrencyInstance(locale),
                    NumberFormat.getPercentInstance(locale),
                    new DecimalFormat("##0.0#E0", signs),
                    new DecimalFormat("#,###0.0‰;(#)", signs))) {
                DecimalFormat model = (DecimalFormat) format;
                check(
                        NumberNotation.of(format::format, () -> model, locale),
                        any(),
                        model.toPattern() + " in " + locale);
            }
        }
    }

    private void check(NumberNotation notation, Number value, String column) {
        Class<?> type = value.getClass();
        String where = type.getSimpleName() + " " + value + " as " + column;
        try {
            assertThat(notation.read(notation.editorText(value), type, value)).isEqualTo(value);
            assertThat(notation.coverage(notation.example(type), type).spans()).hasSize(1);
            String text = shown(notation, value);
            if (!text.isBlank()) {
                checkEditor(notation, value, text);
                checkFilter(notation, value, text);
            }
        } catch (AssertionError | UnreadableTextException e) {
            throw new AssertionError(where + ", shown as " + shown(notation, value) + ": " + e.getMessage(), e);
        }
    }

    private static void checkEditor(NumberNotation notation, Number value, String text) {
        assertThat(notation.text(notation.read(text, value.getClass(), value))).isEqualTo(text);
        // A decimal has no minus zero, so only the value that is being edited can show as one.
        if (!(value instanceof BigDecimal && text.equals(shown(notation, -0.0)))) {
            Object read = notation.read(text, value.getClass(), null);
            assertThat(read).isInstanceOf(value.getClass());
            assertThat(notation.text(read)).isEqualTo(text);
        }
    }

    /** What is covered shows as the text, and if the coverage is complete, nothing else does. */
    private void checkFilter(NumberNotation notation, Number value, String text) {
        Coverage coverage = notation.coverage(text, value.getClass());
        if (coverage.spans().isEmpty()) {
            // Java's percent format shows the greatest doubles as infinite too.
            assertThat(text)
                    .isIn(
                            shown(notation, Double.NaN),
                            shown(notation, Math.copySign(Double.POSITIVE_INFINITY, value.doubleValue())));
            assertThat(coverage.complete()).isFalse();
            return;
        }
        Coverage.Span span = coverage.spans().get(0);
        if (coverage.complete()) {
            assertThat(RoundingRange.contains(span, Decimals.of(value)))
                    .as("%s", span)
                    .isTrue();
        }
        for (Object bound : List.of(span.low(), span.high())) {
            for (Number near : around((BigDecimal) bound, value.getClass())) {
                boolean covered = RoundingRange.contains(span, Decimals.of(near));
                if (near.doubleValue() != 0 && (covered || coverage.complete())) {
                    assertThat(shown(notation, near).equals(text))
                            .as("%s in %s", near, span)
                            .isEqualTo(covered);
                }
            }
        }
    }

    private static List<Number> around(BigDecimal bound, Class<?> type) {
        List<Number> near;
        if (type == Double.class) {
            near = List.of(Math.nextDown(bound.doubleValue()), bound.doubleValue(), Math.nextUp(bound.doubleValue()));
        } else if (type == Float.class) {
            near = List.of(Math.nextDown(bound.floatValue()), bound.floatValue(), Math.nextUp(bound.floatValue()));
        } else {
            BigDecimal step = type == BigDecimal.class ? bound.ulp().movePointLeft(9) : BigDecimal.ONE;
            near = List.of(bound.subtract(step), bound, bound.add(step));
        }
        return near.stream()
                .filter(Decimals::isFinite)
                .flatMap(number -> TypedValues.fit(number, type).stream())
                .map(Number.class::cast)
                .toList();
    }

    /** Empty where the format takes whole numbers only. */
    private static String shown(NumberNotation notation, Number value) {
        try {
            return notation.text(value);
        } catch (IllegalArgumentException unsuited) {
            return "";
        }
    }
}
