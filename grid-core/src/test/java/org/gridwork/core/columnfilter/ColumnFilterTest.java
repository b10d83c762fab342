package org.gridwork.core.columnfilter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.RowSourceContract;
import org.gridwork.core.data.SourceKind;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.format.UnreadableTextException;
import org.gridwork.core.presentation.Presentation;
import org.gridwork.core.presentation.ShownField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnFilterTest {
    public record Row(
            int id, String name, String city, BigDecimal price, LocalDate due, LocalDateTime seen, boolean sold) {}

    private static final List<Row> ROWS = List.of(
            new Row(
                    1,
                    "Tea 5%",
                    "Uji",
                    new BigDecimal("-2"),
                    LocalDate.of(2030, 1, 2),
                    LocalDateTime.of(2030, 1, 2, 0, 0),
                    true),
            new Row(
                    2,
                    "Green tea",
                    "Oslo",
                    new BigDecimal("1.5"),
                    LocalDate.of(2030, 2, 1),
                    LocalDateTime.of(2030, 1, 2, 23, 59),
                    false),
            new Row(3, "[Jam]*", null, new BigDecimal("1500"), null, LocalDateTime.of(2030, 1, 3, 0, 0), false));
    private static final List<ColumnFilter> COLUMNS = Schema.ofType(Row.class).fields().stream()
            .map(field -> column(field.name(), "en-US"))
            .toList();

    private static ColumnFilter column(String field, String locale) {
        Presentation plain = Presentation.of(FormatString.GENERAL, Locale.forLanguageTag(locale), ZoneOffset.UTC);
        return new ColumnFilter(
                new ShownField("", FieldPath.of(field), plain, ShownField.RowScope.NONE),
                TypedValues.boxed(Schema.ofType(Row.class).typeOf(field).orElseThrow()),
                SourceKind.MEMORY,
                "");
    }

    private static String kept(RowFilter filter) {
        return RowSourceContract.ids(RowSource.of(ROWS), Query.all().filteredBy(filter)).stream()
                .map(String::valueOf)
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en-US | name  | TEA | 12
        en-US | name  | %   | 1
        en-US | name  | ]*  | 3
        en-US | price | >= 1.5 | 23
        en-US | price | 1,500 | 3
        de-DE | price | 1,5 | 2
        de-DE | price | 1.5 | refused
        en-US | price | -2  | 1
        en-US | price | -5--1 | 1
        en-US | price | 1-2 | 2
        en-US | price | 1.5..1500 | 23
        en-US | price | ..0 | 1
        en-US | price | <> 1.5 | 13
        en-US | price | .. | refused
        en-US | price | 12abc | refused
        en-US | id    | > 1.5 | 23
        en-US | due   | 1/2/2030 | 1
        de-DE | due   | 1.2.2030 | 2
        de-DE | due   | 1.1.2030 – 31.1.2030 | 1
        en-US | due   | 2030-01-01 - 2030-02-01 | 12
        en-US | due   | 2/31/2030 | refused
        en-US | seen  | 1/2/2030 | 12
        en-US | seen  | > 1/2/2030 | 3
        en-US | seen  | <= 1/2/2030 12:00 | 1
        en-US | sold  | false | 23
        en-US | sold  | maybe | refused
        """)
    void aTextKeepsTheseRows(String locale, String field, String text, String ids) {
        ColumnFilter inMemory = column(field, locale);
        for (ColumnFilter column :
                List.of(inMemory, new ColumnFilter(inMemory.shown(), inMemory.type(), SourceKind.OTHER, ""))) {
            if (ids.equals("refused")) {
                assertThatThrownBy(() -> column.parse(text)).isInstanceOf(UnreadableTextException.class);
            } else {
                assertThat(kept(column.parse(text))).isEqualTo(ids);
            }
        }
    }

    @Test
    void eachWordOfASearchMustStandInSomeTextColumn() {
        assertThat(kept(new FilterTexts(Map.of(FilterTexts.SEARCH, " tea  OSLO")).condition(COLUMNS)))
                .isEqualTo("2");
        for (String tooLong : List.of("a ".repeat(11), "a".repeat(9_999))) {
            assertThatThrownBy(() -> new FilterTexts(Map.of(FilterTexts.SEARCH, tooLong)).search(COLUMNS))
                    .isInstanceOf(UnreadableTextException.class);
        }
    }
}
