package org.gridwork.core.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.gridwork.core.caption.Captions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberNotationTest {
    private static final Map<String, Class<?>> TYPES = Map.of(
            "int", Integer.class,
            "big", BigInteger.class,
            "float", Float.class,
            "double", Double.class,
            "decimal", BigDecimal.class);

    private static NumberNotation notation(String format, String locale) {
        return NumberNotation.of(FormatString.parse(format), Locale.forLanguageTag(locale));
    }

    private static Class<?> type(String name) {
        return TYPES.getOrDefault(name, Number.class);
    }

    /** The value, or the key of the refusal, which must have a caption. */
    private static String read(NumberNotation notation, String text, Class<?> type) {
        try {
            return notation.read(text, type, null).toString();
        } catch (UnreadableTextException e) {
            assertThat(new Captions(Locale.ENGLISH).get(e.caption(), e.values("Price")))
                    .startsWith("Price: ")
                    .doesNotContain("{");
            return e.caption();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {0:P1}               | en-US | decimal | 12.5%          | 0.125
            {0:P1}               | en-US | decimal | 12.55 ％       | 0.1255
            {0:P1}               | en-US | decimal | 0.125          | 0.125
            {0:P1}               | tr-TR | decimal | -12,5%         | -0.125
            {0:P1}               | en-US | decimal | 5%%            | notNumber
            {0:N2}               | en-US | decimal | 5%             | notPercent
            {0:0'%'}             | en-US | decimal | 5%             | 5
            {0:0.0‰}             | en-US | decimal | 5‰             | 0.005
            {0}                  | en-US | double  | 1E-07          | 1.0E-7
            {0}                  | en-US | decimal | 1e3            | 1000
            {0}                  | ja-JP | decimal | －１２．５     | -12.5
            {0}                  | en-US | decimal | 5²             | notNumber
            {0}                  | en-US | decimal | €13            | 13
            {0}                  | en-US | decimal | 50¢            | notNumber
            {0}                  | en-US | double  | -Infinity      | -Infinity
            {0:C}                | en-US | float   | NaN            | NaN
            {0}                  | en-US | decimal | NaN            | notNumber
            {0}                  | en-US | number  | 1.50           | 1.50
            {0:C}                | en-US | decimal | ($5.00)        | -5.00
            {0:C}                | en-US | decimal | 13 usd         | 13
            {0:C}                | en-US | decimal | €13            | wrongCurrency
            {0:C}                | en-US | decimal | CA$13          | wrongCurrency
            {0:C}                | en-US | decimal | 13 CHF         | wrongCurrency
            {0:C}                | sv-SE | decimal | $13            | wrongCurrency
            {0:C}                | ja-JP | decimal | ¥13            | 13
            {0:C}                | de-CH | decimal | CHF 1'234.5    | 1234.5
            {0:N2} €             | en-US | decimal | $13            | wrongCurrency
            EUR {0:N2}           | en-US | decimal | €13            | 13
            {0:N2}               | en-US | decimal | 1,5            | misplacedSeparator
            {0:N2}               | en-US | decimal | 1 2.00         | misplacedSeparator
            {0:N0}               | de-DE | decimal | 0.500          | misplacedSeparator
            {0:0,000}            | de-DE | decimal | 0.500          | 500
            {0:N0}               | en-IN | int     | 1,23,456       | 123456
            {0}                  | en-US | decimal | --5            | notNumber
            {0:0;(0);'nil'}      | en-US | int     | Nil            | 0
            {0:0 CR;0 DR}        | en-US | decimal | DR 5.5         | -5.5
            {0:0 CR;0 DR}        | en-US | decimal | 5              | 5
            {0:0.0 'up';0.0}     | en-US | decimal | 5              | 5
            ({0:N0})             | en-US | decimal | (5.5)          | 5.5
            No. ID-{0}           | en-US | int     | ID-5           | 5
            {0:N0} - net         | en-US | int     | -5             | -5
            {0:(###) ###-####}   | en-US | big     | (555)123-4567  | 5551234567
            {0:(###) ###-####}   | en-US | big     | (555) 12-34567 | notWhole
            {0:#,##0,}           | en-US | int     | 1,234.5        | 1234500
            {0:$#,##0,K}         | en-US | int     | 1.5k           | 1500
            {0:$#,##0,K}         | en-US | int     | $1500          | 1500
            {0:X}                | en-US | int     | 10             | 16
            {0:X}                | en-US | int     | ffffffff       | -1
            0x{0:X}              | en-US | int     | 10             | 10
            {0:E2}               | en-US | int     | 2.15E+009      | 2147483647
            {0}                  | en-US | int     | 1.5            | notWhole
            {0}                  | en-US | int     | 12abc          | notWhole
            {0}                  | en-US | int     | 3000000000     | outOfRange
            {0}                  | en-US | int     | 1E999999999999 | outOfRange
            {0}                  | en-US | int     | 1E-99999999999 | notWhole
            {0}                  | en-US | int     | 0E999999999999 | 0
            {0}                  | en-US | big     | 1E999999999    | tooLarge
            {0}                  | en-US | float   | 1E39           | tooLarge
            {0:N2}               | en-US | decimal | 1E999999999    | tooLarge
            {0:N2}               | en-US | decimal | 1E-999999999   | tooManyPlaces
            """)
    void readsAsMeantOrNamesTheCause(String format, String locale, String type, String text, String expected) {
        assertThat(read(notation(format, locale), text, type(type))).isEqualTo(expected);
    }

    @Test
    void whatThePlainReaderTakesKeepsItsMeaningAndNoTextFailsOtherwise() {
        String[] pieces = {"1", "0", "23", "456", ",", ".", " ", "-", "+", "(", ")", "$", "'", "e", "%", "\u066b"};
        Random random = new Random(13);
        for (String tag : new String[] {"en-US", "fr-CA", "es-AR", "de-CH", "en-IN"}) {
            for (String format : new String[] {"{0}", "{0:N2}", "{0:P1}", "{0:0.0;(0.0)} kg"}) {
                NumberNotation notation = notation(format, tag);
                for (int i = 0; i < 500; i++) {
                    String text = random.ints(1 + random.nextInt(5), 0, pieces.length)
                            .mapToObj(piece -> pieces[piece])
                            .collect(Collectors.joining());
                    String read = read(notation, text, BigDecimal.class);
                    TypedValues.parse(text, BigDecimal.class, Locale.forLanguageTag(tag))
                            .ifPresent(plain -> assertThat(read)
                                    .as("%s as %s in %s", text, format, tag)
                                    .isEqualTo(plain.toString()));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {0:C}              | 4.505   | 4.505    | 4.505  | 4.505
            {0:C}              | 4.505   | 4.505    | $4.51  | 4.51
            {0:C}              | 4.5     | 4.5      | $4.50  | 4.5
            {0:C}              | 4.50    | 4.50     | 4.5    | 4.5
            {0:P1}             | 0.1254  | 0.1254   | 12.5%  | 0.125
            {0:#,##0,}         | 1234567 | 1234.567 | 1234.5 | 1234500
            {0:X}              | 255     | FF       | FE     | 254
            {0:0.0;0.0}        | -5.04   | -5.04    | 5.0    | -5.04
            {0:'up';'down'}    | 42      | 42       | up     | 42
            {0:0 'up';0}       | 5       | 5 up     | 6 up   | 6
            """)
    void anEditorKeepsWhatTheUserDidNotChange(
            String format, BigDecimal before, String editor, String typed, BigDecimal stored) {
        NumberNotation notation = notation(format, "en-US");
        assertThat(notation.editorText(before)).isEqualTo(editor);
        assertThat(notation.read(typed, BigDecimal.class, before)).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {0:C}             | decimal | $0.30      | [0.295, 0.305)
            {0:C}             | decimal | 0.3        | [0.295, 0.305)
            {0:C}             | decimal | -0.3       | (-0.305, -0.295]
            {0:C}             | decimal | 0          | (-0.005, 0.005)
            {0:C}             | decimal | 0.300      | [0.3, 0.3]
            {0:C}             | decimal | 0.304      | [0.304, 0.304]
            {0:C}             | double  | $0.30      | [0.295, 0.30499999999999994]
            {0:P1}            | decimal | 0.125      | [0.1245, 0.1255)
            {0:E2}            | decimal | 1.00E+003  | [999.5, 1005)
            {0:E2}            | decimal | 0          | [0, 0]
            {0:E2}            | int     | 2.15E+009  | [2145000000, 2147483647]
            {0:0.00;(0);nil}  | decimal | nil        | (-0.5, 0.005)
            {0:#,##0,}        | int     | 2          | [1500, 2499]
            {0}               | float   | 0.1        | [0.1, 0.1]
            {0}               | int     | 1.5        | [1.5, 1.5]
            {0:N2}            | int     | 1.5        | [1.5, 1.5]
            {0:D4}            | int     | 1.5        | [1.5, 1.5]
            {0:N0}            | int     | 3000000000 | [3000000000, 3000000000]
            {0:0;0}           | decimal | 2          | [1.5, 2.5) and more
            {0}               | double  | NaN        | and more
            """)
    void aTextCoversWhatShowsAsIt(String format, String type, String text, String expected) {
        Coverage coverage = notation(format, "en-US").coverage(text, type(type));
        String spans = coverage.spans().stream()
                .map(span -> (span.withLow() ? "[" : "(") + plain(span.low()) + ", " + plain(span.high())
                        + (span.withHigh() ? "]" : ")"))
                .collect(Collectors.joining());
        assertThat((spans + (coverage.complete() ? "" : " and more")).strip()).isEqualTo(expected);
    }

    private static String plain(Object bound) {
        return ((BigDecimal) bound).stripTrailingZeros().toPlainString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {0}                    | sv-SE | double | ``
            {0:C}                  | en-US | double | "$"#,##0.00
            {0:C}                  | de-DE | double | #,##0.00"\u00a0€"
            {0:C}                  | de-CH | double | "CHF\u00a0"#,##0.00;"CHF-"#,##0.00
            {0:N1}                 | sv-SE | double | #,##0.0
            {0:P1}                 | en-US | double | #,##0.0%
            {0:D5}                 | en-US | int    | 00000
            {0:E2}                 | en-US | double | 0.00E+000
            {0:0.0e0}              | en-US | double | 0.0E-0
            {0:0,0.#0#}            | en-US | double | #,#00.00#
            {0:0.##}               | en-US | int    | 0
            {0:0,,.0M}             | en-US | double | 0.0,,"M"
            {0:0'%'}               | en-US | double | 0"%"
            {0:000-00}             | en-US | int    | 000-00
            {0:0;(0);'nil'}        | en-US | int    | 0;(0);"nil"
            {0} kg                 | en-US | double | General" kg"
            {0:0}"_[Red];@\\\\d    | en-US | int    | 0\\"\\_"[Red];@"\\\\\\\\"d"
            {0:0‰}                 | en-US | double | ``
            {0:X}                  | en-US | int    | ``
            {0} {0}                | en-US | int    | ``
            """)
    void aSpreadsheetGetsTheSameFormat(String format, String locale, String type, String expected) {
        assertThat(notation(format, locale).spreadsheetFormat(type(type))).isEqualTo(expected);
    }

    @Test
    void wordsTooLongForASpreadsheetLeaveItsDefault() {
        assertThat(notation("{0:0}" + "x".repeat(300), "en").spreadsheetFormat(Long.class))
                .isEmpty();
    }
}
