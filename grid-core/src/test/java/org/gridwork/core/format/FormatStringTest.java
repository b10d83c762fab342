package org.gridwork.core.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatStringTest {
    private static String format(String format, Object value, String locale) {
        return FormatString.parse(format)
                .format(value, Locale.forLanguageTag(locale))
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {0}                    | 1234.50   | de-DE | 1234,50
            {0:c}                  | -1234.5   | en-US | -$1,234.50
            {0:c}                  | 1234.5    | de-DE | 1.234,50 €
            {0:c}                  | 1234.5    | de    | 1.234,50 €
            {0:c}                  | 1234.5    | en    | $1,234.50
            {0:c}                  | 1234.5    | ja-JP | ￥1,235
            {0:N1}                 | 1234.55   | fr-FR | 1 234,6
            {0:N1}                 | 1234.55   | ar-EG | 1,234.6
            {0:P1}                 | 0.1234    | en-US | 12.3%
            {0:P0}                 | 0.125     | de-DE | 13 %
            {0:F1}                 | -0.04     | en-US | 0.0
            {0:D5}                 | -42       | en-US | -00042
            {0:e}                  | 1052.0329 | en-US | 1.052033e+003
            {0:E1}                 | 9.96      | en-US | 1.0E+001
            {0:G4}                 | 123456    | en-US | 1.235E+05
            {0:G4}                 | 1.5000    | en-US | 1.5
            {0:#.##}               | 0.5       | en-US | .5
            [{0:#.##}]             | 0.001     | en-US | []
            {0:.00}                | 12.345    | en-US | 12.35
            {0:0,000}              | 12        | en-US | 0,012
            {0:#,##0,,}M           | 1234567890 | en-US | 1,235M
            {0:0,.0}               | 1250      | en-US | 1.3
            {0:(###) ###-####}     | 8009999999 | en-US | (800) 999-9999
            {0:0.0‰}               | 0.00354   | en-US | 3.5‰
            {0:0.###E+00}          | 86000     | en-US | 8.6E+04
            {0:00.0e0}             | 0.00999   | en-US | 99.9e-4
            {0:\\#0 "a;b"}         | 7         | en-US | #7 a;b
            {0:$0.00}              | -1        | en-US | -$1.00
            {0:0.0;(0.0);nil}      | -0.04     | en-US | nil
            {0:0.0;(0.0);nil}      | 0.04      | en-US | nil
            {0:0.0;(0.0)}          | -0.04     | en-US | 0.0
            {0:0.0;;nil}           | -2        | en-US | -2.0
            [{0,-6:0}]             | 42        | en-US | [42    ]
            [{0,1}]                | 42        | en-US | [42]
            {{{0:N0}}}             | 42        | en-US | {42}
            """)
    void formatsNumbers(String format, BigDecimal value, String locale, String expected) {
        assertThat(format(format, value, locale)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {0}               | en-US | 6/5/2009 1:45:30 PM
            {0:d}             | en-GB | 05/06/2009
            {0:D}             | en-US | Friday, June 5, 2009
            {0:D}             | de-DE | Freitag, 5. Juni 2009
            {0:f}             | en-US | Friday, June 5, 2009 1:45 PM
            {0:g}             | de-DE | 05.06.2009 13:45
            {0:T}             | de-DE | 13:45:30
            {0:M}             | en-US | June 5
            {0:M}             | es-ES | 5 de junio
            {0:M}             | ja-JP | 6月5日
            {0:Y}             | en-US | June 2009
            {0:Y}             | ja-JP | 2009年6月
            {0:o}             | de-DE | 2009-06-05T13:45:30.6170000
            {0:R}             | de-DE | Fri, 05 Jun 2009 13:45:30 GMT
            {0:u}             | de-DE | 2009-06-05 13:45:30Z
            {0:%d}            | en-US | 5
            {0:ddd hh t}      | en-US | Fri 01 P
            {0:ss.ff ss.FFFFF} | en-US | 30.61 30.617
            {0:yyyyy \\d 'M'} | en-US | 02009 d M
            {0:d MMMM}        | pl-PL | 5 czerwca
            {0:MMMM yyyy}     | pl-PL | czerwiec 2009
            """)
    void formatsDates(String format, String locale, String expected) {
        assertThat(format(format, LocalDateTime.parse("2009-06-05T13:45:30.617"), locale))
                .isEqualTo(expected);
    }

    @Test
    void takesEveryNumberType() {
        assertThat(List.<Number>of(
                        (byte) 12,
                        (short) 12,
                        12,
                        12L,
                        12f,
                        12d,
                        BigInteger.valueOf(12),
                        BigDecimal.valueOf(12),
                        new AtomicInteger(12),
                        new AtomicLong(12)))
                .allSatisfy(n -> assertThat(format("{0} {0:N1} {0:D3} {0:X} {0:0.0}", n, "en-US"))
                        .isEqualTo("12 12.0 012 C 12.0"));
    }

    @Test
    void readsFloatingPointAsItPrints() {
        assertThat(format("{0:F2}", 2.675, "en-US")).isEqualTo("2.68");
        assertThat(format("{0} {0:F9}", 0.1f, "en-US")).isEqualTo("0.1 0.100000000");
        assertThat(format("{0}", 1e7, "en-US")).isEqualTo("10000000");
        assertThat(format("{0}", 1.5e15, "de-DE")).isEqualTo("1,5E+15");
        assertThat(format("{0}", 1e-5, "en-US")).isEqualTo("1E-05");
        assertThat(format("{0:c}", Double.NaN, "en-US")).isEqualTo("NaN");
        assertThat(format("{0:0.0}", Double.NEGATIVE_INFINITY, "en-US")).isEqualTo("-∞");
    }

    @Test
    void writesNegativeHexadecimalInTheWidthOfItsType() {
        assertThat(Stream.of((byte) -2, (short) -2, -2, -2L).map(n -> format("{0:X}", n, "en-US")))
                .containsExactly("FE", "FFFE", "FFFFFFFE", "FFFFFFFFFFFFFFFE");
    }

    @Test
    void takesEveryDateType() {
        LocalDateTime local = LocalDateTime.of(2020, 2, 29, 23, 30);
        ZonedDateTime zoned = local.atZone(ZoneId.systemDefault());
        assertThat(List.of(
                        local,
                        zoned,
                        zoned.toInstant(),
                        local.atOffset(ZoneOffset.ofHours(9)),
                        Date.from(zoned.toInstant()),
                        Timestamp.valueOf(local),
                        GregorianCalendar.from(zoned)))
                .allSatisfy(value -> assertThat(format("{0:yyyy-MM-dd HH:mm}", value, "en-US"))
                        .isEqualTo("2020-02-29 23:30"));
        assertThat(Stream.of(
                                local.toLocalDate(),
                                java.sql.Date.valueOf("2020-02-29"),
                                local.toLocalTime(),
                                java.sql.Time.valueOf("23:30:00"),
                                YearMonth.of(2020, 2),
                                MonthDay.of(2, 29),
                                Year.of(2020))
                        .map(value -> format("{0}", value, "de-DE")))
                .containsExactly(
                        "29.02.2020", "29.02.2020", "23:30:00", "23:30:00", "Februar 2020", "29. Februar", "2020");
        assertThat(format("{0:z zzz} {0:u}", local.atOffset(ZoneOffset.ofHoursMinutes(-3, -30)), "en-US"))
                .isEqualTo("-3 -03:30 2020-03-01 03:00:00Z");
        assertThat(format("{0:ss.FFF}", local, "en-US")).isEqualTo("00");
    }

    @Test
    void nullGivesEmptyTextWithoutTheFormatsWords() {
        assertThat(format("Total: {0:c}", null, "en-US")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{0", "{1}", "{}", "a}", "{0,x}", "{name}", "{0:{}"})
    void refusesBadBracesWithTheValidForms(String text) {
        assertThatThrownBy(() -> FormatString.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("position", "{0,width:format}");
    }

    @Test
    void refusesAFormatThatDoesNotSuitTheValue() {
        assertThatThrownBy(() -> format("{0:Q}", 1, "en")).hasMessageContaining("C, D, E, F");
        assertThatThrownBy(() -> format("{0:D}", 1.5, "en")).hasMessageContaining("whole numbers");
        assertThatThrownBy(() -> format("{0:c}", LocalDate.EPOCH, "en")).hasMessageContaining("d, D, f, F");
        assertThatThrownBy(() -> format("{0:d}", LocalTime.NOON, "en")).hasMessageContaining("has no date");
        assertThatThrownBy(() -> format("{0:yyyy 'x}", LocalDate.EPOCH, "en")).hasMessageContaining("quote");
        assertThatThrownBy(() -> FormatString.parse("{0,999999999}")).hasMessageContaining("width");
    }

    @Test
    void everyLocaleOfTheJdkFormatsNumbersAndDates() {
        FormatString numbers = FormatString.parse("{0:c} {0:N} {0:P} {0:#,0.0%}");
        FormatString dates = FormatString.parse("{0:d} {0:F} {0:M} {0:Y} {0:MMM ddd t g}");
        for (Locale locale : Locale.getAvailableLocales()) {
            assertThat(numbers.format(-1234.5, locale)).as("%s", locale).contains("234");
            assertThat(dates.format(LocalDateTime.of(2031, 1, 27, 3, 4), locale))
                    .as("%s", locale)
                    .contains("2031", "27");
        }
    }

    @Property(seed = "1")
    void fixedPointAndItsPictureAgreeWithBigDecimal(@ForAll long unscaled, @ForAll @IntRange(max = 8) int scale) {
        BigDecimal value = BigDecimal.valueOf(unscaled, scale);
        String expected = value.setScale(2, RoundingMode.HALF_UP).toPlainString();
        assertThat(format("{0:F2}|{0:0.00}", value, "en-US")).isEqualTo(expected + "|" + expected);
        assertThat(format("{0:N2}", value, "de-DE")).isEqualTo(format("{0:#,##0.00}", value, "de-DE"));
    }

    @Property(seed = "2", tries = 2000)
    void anyFormatGivesTextOrAClearRefusal(@ForAll("specifiers") String specifier, @ForAll double number) {
        for (Object value : List.of(number, LocalDateTime.of(2020, 1, 2, 3, 4))) {
            try {
                assertThat(format("<{0:" + specifier + "}>", value, "en-US"))
                        .startsWith("<")
                        .endsWith(">");
            } catch (IllegalArgumentException refused) {
                assertThat(refused)
                        .isExactlyInstanceOf(IllegalArgumentException.class)
                        .message()
                        .hasSizeGreaterThan(20);
            }
        }
    }

    @Provide
    Arbitrary<String> specifiers() {
        return Arbitraries.strings().withChars("0#.,%;'\"\\Ee+-dMyfFzKt:/NX2 ").ofMaxLength(10);
    }
}
