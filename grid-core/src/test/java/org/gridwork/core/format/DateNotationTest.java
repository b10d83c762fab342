package org.gridwork.core.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gridwork.core.caption.Captions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateNotationTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static DateNotation notation(String format, String locale) {
        return DateNotation.of(FormatString.parse("{0:" + format + "}"), Locale.forLanguageTag(locale), BERLIN);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName("java.time." + name);
    }

    private static Object value(String type, String iso) throws ReflectiveOperationException {
        return type(type).getMethod("parse", CharSequence.class).invoke(null, iso);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        dd/MM/yyyy | en-US | LocalDate | | 04/03/2031 | 2031-03-04
        dd/MM/yyyy | en-US | LocalDate | | 4.3.2031 | 2031-03-04
        dd/MM/yyyy | en-US | LocalDate | | 2031-03-04 | 2031-03-04
        dd/MM/yyyy | en-US | LocalDate | | 12/31/2031 | 2031-12-31
        dd/MM/yyyy | en-US | LocalDate | | 4/3/31 | yearDigits
        dd/MM | en-US | LocalDate | 1990-01-01 | 4/3/2031 | 2031-03-04
        dd/MM | en-US | LocalDate | 1990-01-01 | 4/3 | 1990-03-04
        yyyy-MM-dd | en-US | LocalDate | | 3/4/2031 | 2031-03-04
        yyyy-dd-MM | en-US | LocalDate | | 2031-04-03 | 2031-03-04
        M/d/yy | en-US | LocalDate | 1965-03-04 | 3/5/65 | 1965-03-05
        M/d/yy | en-US | LocalDate | 1999-03-04 | 3/4/00 | 2000-03-04
        M/d/yy | en-US | LocalDate | 1965-03-04 | 3/4/2065 | 2065-03-04
        '' | en-US | LocalDate | | March 4 2031 | 2031-03-04
        '' | en-US | LocalDate | | Tue, 4th mar. 2031 | 2031-03-04
        '' | en-US | LocalDate | | Sept 4, 2031 | 2031-09-04
        '' | de-DE | LocalDate | | 4. Okt. 2031 | 2031-10-04
        '' | fr-FR | LocalDate | | 1er fevrier 2031 | 2031-02-01
        '' | es-ES | LocalDate | | 4 de marzo de 2031 | 2031-03-04
        '' | ja-JP | LocalDate | | ２０３１年３月４日 | 2031-03-04
        '' | ar-EG | LocalDate | | ٤/٣/٢٠٣١ | 2031-03-04
        '' | en-US | LocalDate | | 2/30/2031 | noSuchDay
        '' | en-US | LocalDate | | Feb 29, 2031 | noLeapDay
        '' | en-US | LocalDate | | 13/4/2031 | noSuchMonth
        '' | en-US | LocalDate | | Mar 4, 31 | yearDigits
        '' | en-US | LocalDate | | 3/4/20311 | yearDigits
        '' | en-US | LocalDate | | Monday, March 4, 2031 | wrongWeekday
        '' | en-US | LocalDate | 2031-01-01 | March 2031 | notDate
        '' | en-US | LocalDate | | 3/4/2031 10:00 | notDate
        '' | en-US | LocalDate | | 3/4/2031 x | notDate
        '' | sv-SE | LocalDate | | 3/4/2031 | notDate
        Y | en-US | LocalDate | 2031-01-31 | February 2031 | 2031-02-28
        '' | en-US | YearMonth | | March 2031 | 2031-03
        '' | en-US | YearMonth | | 3/2031 | 2031-03
        '' | en-US | YearMonth | | 2031-03-04 | notDate
        '' | de-DE | MonthDay | | 29.2. | --02-29
        '' | en-US | Year | | 2031 | 2031
        '' | en-US | LocalTime | | 2pm | 14:00
        '' | en-US | LocalTime | | 12:05 a.m. | 00:05
        '' | fr-FR | LocalTime | | 14h30 | 14:30
        '' | ja-JP | LocalTime | | 午後2:30 | 14:30
        '' | en-US | LocalTime | | 25:00 | noSuchHour
        '' | en-US | LocalTime | | 10:61 | noSuchMinute
        '' | en-US | LocalTime | | 13:00 PM | hourOfHalf
        h:mm | en-US | LocalTime | 14:30:15 | 2:31 | 14:31:15
        t | en-US | LocalTime | 14:30:15.5 | 14:31 | 14:31:15.500
        t | en-US | LocalTime | 14:30:15.5 | 14:31:00 | 14:31
        T | en-US | LocalTime | 14:30:15.5 | 14:31 | 14:31
        HH:mm:ss.fff | en-US | LocalTime | 14:30:15.123456 | 14:30:15.124 | 14:30:15.124456
        t | en-US | OffsetTime | 14:30+05:00 | 2:31 PM | 14:31+05:00
        d | en-US | LocalDateTime | 2031-03-04T14:30 | 3/5/2031 | 2031-03-05T14:30
        '' | en-US | LocalDateTime | 2031-03-04T14:30 | 3/5/2031 | 2031-03-05T00:00
        t | en-US | LocalDateTime | 2031-03-04T14:30 | 9:00 AM | 2031-03-04T09:00
        t | en-US | LocalDateTime | 2031-03-04T14:30 | 1430 | notDate
        '' | en-US | LocalDateTime | | 2pm | notDate
        '' | en-US | Instant | 2030-10-27T01:30:00Z | 10/27/2030 02:31 | 2030-10-27T01:31:00Z
        '' | en-US | Instant | 2030-10-27T00:30:00Z | 10/27/2030 02:31 | 2030-10-27T00:31:00Z
        '' | en-US | Instant | | 3/30/2031 2:30 AM | skippedTime
        dd/MM/yyyy HH:mm | en-US | Instant | | 06/04/1980 02:30 | skippedTime
        d | en-US | Instant | 2031-03-29T01:30:00Z | 3/30/2031 | 2031-03-30T01:30:00Z
        '' | en-US | Instant | | 2031-03-04T14:30+09:00 | 2031-03-04T05:30:00Z
        R | teo | Instant | | Tue, 08 Mar 2005 08:36:55 GMT | 2005-03-08T08:36:55Z
        U | en-US | LocalDateTime | | Tuesday, March 4, 2031 1:30:00 PM | 2031-03-04T14:30
        u | en-US | Instant | | 2031-03-04 14:30:00Z | 2031-03-04T14:30:00Z
        '' | en-US | OffsetDateTime | 2031-03-04T23:30Z | 3/5/2031 00:31 | 2031-03-04T23:31Z
        '' | en-US | OffsetDateTime | 2031-03-04T23:30Z | 2031-03-04T10:00-05:00 | 2031-03-04T10:00-05:00
        O | en-US | OffsetDateTime | 2031-03-04T23:30Z | 2031-03-05T00:31:00.0000000+01:00 | 2031-03-04T23:31Z
        g | en-US | ZonedDateTime | 2031-03-04T09:00+09:00[Asia/Tokyo] | 3/4/2031 2am | 2031-03-04T10:00+09:00[Asia/Tokyo]
        g | en-US | ZonedDateTime | | 2031-03-04T09:00+09:00[Asia/Tokyo] | 2031-03-04T09:00+09:00[Asia/Tokyo]
        """)
    void readsAsMeantOrNamesTheCause(
            String format, String locale, String type, @Nullable String before, String typed, String expected)
            throws ReflectiveOperationException {
        String read;
        try {
            read = notation(format, locale)
                    .read(typed, type(type), before == null ? null : value(type, before))
                    .toString();
        } catch (UnreadableTextException refused) {
            read = refused.caption();
        }
        assertThat(read).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '' | LocalDate | March 2031 | [2031-03-01, 2031-03-31]
        '' | LocalDate | 2031 | [2031-01-01, 2031-12-31]
        '' | YearMonth | 2031 | [2031-01, 2031-12]
        '' | LocalDateTime | 3/4/2031 | [2031-03-04T00:00, 2031-03-05T00:00)
        '' | LocalDateTime | 12/31/9999 | [9999-12-31T00:00, 9999-12-31T23:59:59.999999999]
        '' | LocalDate | 12/31/999999999 | some of
        '' | LocalTime | 2:30:15 PM | [14:30:15, 14:30:16)
        t | LocalTime | 11:59 PM | [23:59, 23:59:59.999999999]
        '' | Instant | 10/27/2030 | [2030-10-26T22:00:00Z, 2030-10-27T23:00:00Z)
        g | Instant | 10/27/2030 2:30 AM | [2030-10-27T00:30:00Z, 2030-10-27T00:31:00Z) [2030-10-27T01:30:00Z, 2030-10-27T01:31:00Z)
        g | Instant | 2030-10-27T02:30+01:00 | [2030-10-27T01:30:00Z, 2030-10-27T01:31:00Z)
        M/d/yy | LocalDate | 3/4/31 | some of [2031-03-04, 2031-03-04]
        M/d/yy | LocalDate | 3/4/2031 | [2031-03-04, 2031-03-04]
        h:mm | LocalTime | 2:30 | some of [02:30, 02:31)
        t | LocalDateTime | 2:30 PM | some of
        dddd | LocalDate | Monday | some of
        '' | LocalDateTime | 2:30 PM | notDate
        '' | LocalTime | 10:00-12:00 | notDate
        '' | Instant | 2031-03-04 10:00-12:00 | notDate
        '' | LocalDate | 2030-2031 | notDate
        '' | LocalDate | 3/4/2031.. | notDate
        '' | LocalDate | ..3/4/2031 | notDate
        """)
    void aTextCoversWhatShowsAsIt(String format, String type, String typed, String expected)
            throws ClassNotFoundException {
        String covered;
        try {
            Coverage coverage = notation(format, "en-US").coverage(typed, type(type));
            covered = coverage.spans().stream()
                    .map(span -> "[" + span.low() + ", " + span.high() + (span.withHigh() ? "]" : ")"))
                    .collect(Collectors.joining(" ", coverage.complete() ? "" : "some of ", ""));
        } catch (UnreadableTextException refused) {
            covered = refused.caption();
        }
        assertThat(covered.strip()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '' | LocalDate | 2031-03-04 | 3/4/2031 | date |
        D | LocalDate | 2031-03-04 | 3/4/2031 | date | dddd, mmmm d, yyyy
        dd/MM/yyyy | LocalDate | 2031-12-31 | 31/12/2031 | date | dd/mm/yyyy
        yyyy-dd-MM | LocalDate | 2031-03-04 | 3/4/2031 | '' | yyyy-dd-mm
        Y | LocalDate | 2031-03-04 | 3/4/2031 | month | mmmm yyyy
        d | Instant | 2031-03-04T23:30:15Z | 3/5/2031 00:30:15 | date | m/d/yyyy
        g | OffsetDateTime | 2031-03-04T23:30Z | 3/5/2031 00:30 | datetime-local | m/d/yyyy h:mm AM/PM
        s | LocalDateTime | 2031-03-04T23:30 | 3/4/2031 23:30 | datetime-local | yyyy-mm-dd"T"hh:mm:ss
        HH:mm:ss.ffff | LocalDateTime | 2031-03-04T23:30 | 3/4/2031 23:30 | time | hh:mm:ss.000
        mm:ss | LocalTime | 14:30 | 30:00 | '' | mm:ss
        hh:mm | LocalTime | 14:30 | 14:30 | '' | hh:mm
        mm | LocalTime | 14:30 | 14:30 | time |
        MM/yy | YearMonth | 2031-03 | 2031-03 | month | mm/yy
        """)
    void theEditorThePickerAndTheSpreadsheetFollowTheFormat(
            String format, String type, String iso, String editor, String picker, @Nullable String spreadsheet)
            throws ReflectiveOperationException {
        DateNotation notation =
                format.isEmpty() ? DateNotation.of(FormatString.GENERAL, Locale.US, BERLIN) : notation(format, "en-US");
        assertThat(List.of(
                        notation.editorText(value(type, iso)),
                        notation.picker(type(type)),
                        notation.spreadsheetFormat(type(type))))
                .containsExactly(editor, picker, Objects.toString(spreadsheet, ""));
    }

    @Test
    void everyInstantIsInTheOneZone() {
        ZonedDateTime moment = ZonedDateTime.parse("2031-03-05T08:30+09:00[Asia/Tokyo]");
        DateNotation notation = notation("g", "de-DE");
        assertThat(List.of(
                        moment,
                        moment.toOffsetDateTime(),
                        moment.toInstant(),
                        GregorianCalendar.from(moment),
                        Date.from(moment.toInstant())))
                .allSatisfy(value -> {
                    assertThat(notation.text(value)).isEqualTo("05.03.2031 00:30");
                    assertThat(notation.local(value)).isEqualTo(LocalDateTime.of(2031, 3, 5, 0, 30));
                });
        assertThat(notation("R", "de-DE").zone()).isEqualTo(ZoneOffset.UTC);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en | 2/30/2031 | Due: 30 February does not exist. Please type a valid date or time, such as 12/31/2030.
        de | 30.2.2031 | Due: Den 30. Februar gibt es nicht. Erwartet wird eine gültige Datums- oder Zeitangabe wie 31.12.2030.
        en | Mon 4 March 2031 | Due: the weekday does not fit, since that date is a Tuesday.
        """)
    void aRefusalNamesItsCause(String locale, String typed, String message) {
        UnreadableTextException refused = catchThrowableOfType(
                UnreadableTextException.class, () -> notation("d", locale).read(typed, LocalDate.class, null));
        assertThat(new Captions(Locale.forLanguageTag(locale)).get(refused.caption(), refused.values("Due")))
                .isEqualTo(message);
    }
}
