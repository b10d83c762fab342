package org.gridwork.core.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValuesTest {
    private static String read(String text, Class<?> type, String locale) {
        return TypedValues.parse(text.replace('_', '\u00a0'), type, Locale.forLanguageTag(locale))
                .map(Object::toString)
                .orElse("refused");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `_ 1,234.50 _` | en-US | 1234.50
            $1,234         | en-US | 1234
            -$5            | en-US | -5
            ($5.00)        | en-US | -5.00
            .5             | en-US | 0.5
            1,5            | en-US | refused
            1,23,456       | en-US | refused
            12abc          | en-US | refused
            1e3            | en-US | refused
            5%             | en-US | refused
            1 2            | en-US | refused
            --5            | en-US | refused
            $              | en-US | refused
            1½             | en-US | refused
            １２           | en-US | 12
            1.5            | de-DE | refused
            0.500          | de-DE | refused
            1.500          | de-DE | 1500
            1.234,5_€      | de-DE | 1234.5
            1_234,5        | fr-FR | 1234.5
            −7,5 kr        | sv-SE | -7.5
            CHF 1'234.5    | de-CH | 1234.5
            """)
    void readsNumbersAsMeantOrRefuses(String text, String locale, String expected) {
        assertThat(read(text, BigDecimal.class, locale)).isEqualTo(expected);
    }

    @Test
    void aNumberMustFitItsType() {
        assertThat(Stream.of("3000000000", "1.5", "2,147,483,647", "12.0").map(text -> read(text, int.class, "en")))
                .containsExactly("refused", "refused", "2147483647", "12");
        assertThat(read("1" + "0".repeat(50), float.class, "en")).isEqualTo("refused");
        assertThat(TypedValues.fit(300L, byte.class)).isEmpty();
        assertThat(TypedValues.fit(2.5, BigDecimal.class)).contains(new BigDecimal("2.5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3/4/2026       | en-US | 2026-03-04
            3/4/2026       | en-GB | 2026-04-03
            _3. 4. 2026    | de-DE | 2026-04-03
            2026-03-04     | de-DE | 2026-03-04
            2026/3/4       | ja-JP | 2026-03-04
            mar 4, 2026    | en-US | 2026-03-04
            4. März 2026   | de-DE | 2026-03-04
            31.2.2026      | de-DE | refused
            Feb 31, 2026   | en-US | refused
            13/4/2026      | en-US | refused
            3/4/26         | en-US | refused
            Mar 4, 26      | en-US | refused
            3/4/2026       | sv-SE | refused
            3/4/2026 x     | en-US | refused
            3/4/2026 10:00 | en-US | refused
            """)
    void readsDatesAsMeantOrRefuses(String text, String locale, String expected) {
        assertThat(read(text, LocalDate.class, locale)).isEqualTo(expected);
    }

    @Test
    void readsTimes() {
        assertThat(Stream.of(
                                "3/4/2026 12:05 am",
                                "2026-03-04T13:05:06.5",
                                "3/4/2026",
                                "3/4/2026 24:00",
                                "3/4/2026 13:00 PM")
                        .map(text -> read(text, LocalDateTime.class, "en-US")))
                .containsExactly(
                        "2026-03-04T00:05", "2026-03-04T13:05:06.500", "2026-03-04T00:00", "refused", "refused");
    }

    @Test
    void inEveryLocaleAnEditorsTextReadsBackWithoutLoss() {
        List<Object> values = List.of(
                new BigDecimal("-1234567.8900"),
                0.1 + 0.2,
                1e-7f,
                Long.MIN_VALUE,
                LocalDate.of(987, 1, 2),
                LocalDate.of(2026, 11, 12),
                LocalDateTime.of(2026, 1, 2, 3, 4, 5, 6),
                new Date(1_234_567_890_123L),
                LocalTime.NOON,
                Month.MAY,
                UUID.randomUUID(),
                true,
                'c');
        for (Locale locale : Locale.getAvailableLocales()) {
            for (Object value : values) {
                String text = TypedValues.text(value, locale);
                assertThat(TypedValues.parse(text, value.getClass(), locale))
                        .as("%s in %s", text, locale)
                        .contains(value);
            }
        }
    }

    @Test
    void otherWaysOfWritingAreReadAndCentsAreNotDollars() {
        assertThat(TypedValues.parse("50¢", int.class, Locale.US)).isEmpty();
        assertThat(TypedValues.parse("1,23,456", int.class, Locale.forLanguageTag("en-IN")))
                .contains(123_456);
        assertThat(TypedValues.parse("1,23,456", int.class, Locale.US)).isEmpty();
        assertThat(TypedValues.parse("١٢٫٥", double.class, Locale.forLanguageTag("ar-EG")))
                .contains(12.5);
        assertThat(TypedValues.parse("2031-03-04T14:30:00Z", Instant.class, Locale.US))
                .contains(Instant.parse("2031-03-04T14:30:00Z"));
    }
}
