package org.gridwork.core.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridwork.core.filter.RowFilter.field;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.gridwork.core.field.Schema;
import org.gridwork.core.sort.ValueOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowFilterTest {
    record Maker(String city) {}

    record Row(int id, String name, BigDecimal price, Boolean sold, LocalDate since, Month month, Maker maker) {}

    private static final List<Row> ROWS = List.of(
            new Row(
                    1,
                    "Café 50%",
                    new BigDecimal("2.50"),
                    true,
                    LocalDate.of(2020, 12, 31),
                    Month.MAY,
                    new Maker("Oslo")),
            new Row(2, "o'neil [x] ", new BigDecimal("-20"), false, LocalDate.of(2021, 1, 1), Month.JUNE, null),
            new Row(3, null, null, null, null, null, null));

    private static String ids(RowFilter filter) {
        return filter.keep(ROWS, Schema.ofRows(ROWS), new ValueOrder(Locale.US)).stream()
                .map(row -> "" + row.id())
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                          | 123
            id != 2                                     | 13
            id BETWEEN 2 AND 3 AND name IS NULL         | 3
            price NOT BETWEEN 0 AND 3                   | 2
            name LIKE 'c*é*[%]'                         | 1
            name LIKE '*[[]x[]]'                        | 2
            name LIKE 'cafe*'                           | ""
            name = 'O''NEIL [X]'                        | 2
            Abs(price) = 20                             | 2
            NOT (sold AND id < 3)                       | 23
            NOT (sold OR id = 1)                        | 2
            sold OR id = 3                              | 13
            id IN (NULL, -1, '2')                       | 2
            NOT price IN (2.5)                          | 2
            7 % 2 * 2 = 3 AND id = 1                    | 1
            id / 2 = 1.5                                | 3
            id * 9223372036854775807 > 1e19             | 23
            id + '!' = '1!'                             | 1
            since > #12/31/2020 1:00 PM#                | 2
            since = '2020-12-31'                        | 1
            month = 'may' OR month LIKE 'J*'            | 12
            maker.city = 'oslo'                         | 1
            Substring(name, 6, 99) = '50%'              | 1
            Convert(price, 'System.Int32') = 2          | 1
            Convert(id, 'System.String') LIKE '2'       | 2
            IIf(sold, 'a', 'b') = 'b'                   | 23
            price > Avg(price)                          | 1
            id = Count(name) + StDev(id) - Var(id)      | 2
            id = Sum(id) - Max(id) - Min(id)            | 2
            since > DateTimeOffset(#2019-01-01#, 2, 0)  | 12
            """)
    void keepsTheRowsForWhichItIsTrueAndPrintsWhatItMeans(String text, String expected) {
        assertThat(ids(RowFilter.parse(text))).isEqualTo(expected);
        assertThat(ids(RowFilter.parse(RowFilter.parse(text).toString()))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            prise > 1           | no field 'prise' at 1; did you mean 'price'?
            id = 1 or class = 2 | no field 'class' at 11; valid choices: id, name, price, sold, since, month, maker
            Lenn(name) = 1      | no function 'Lenn' at 1; did you mean 'Len'?
            name = "x"          | unexpected " at 8; text goes in straight single quotes
            name = 'x           | no closing ' for the one that opens at 8
            id >                | the filter ends at 5; expected a field or a value
            id = 'abc'          | 'abc' is not a number at 4
            id IN (id)          | IN takes only constants at 8
            id LIKE '1'         | '1' is not text at 4
            price % 2 = 0       | '2.50' is not a whole number, as % needs at 7
            price / 0 = 0       | division by zero at 7
            id                  | '1' is not true or false at 1
            since = #2/30/2020# | #2/30/2020# is no date at 9; write #12/31/2020# or #2020-12-31#
            """)
    void aBadFilterGivesThePositionAndTheCause(String text, String message) {
        assertThatThrownBy(() -> ids(RowFilter.parse(text)))
                .isInstanceOf(FilterException.class)
                .hasMessage(message);
    }

    @Test
    void javaBuildsTheSameTreeWithTypedValues() {
        assertThat(field("price")
                        .isAtLeast(20L)
                        .and(field("name").like("c*"))
                        .and(field("id").isNull().not()))
                .isEqualTo(RowFilter.parse("price >= 20 and name like 'c*' and id is not null"));
        assertThat(ids(field("since")
                        .is(java.sql.Date.valueOf("2021-01-01"))
                        .or(field("month").isIn(List.of(Month.MAY)))))
                .isEqualTo("12");
        assertThat(ids(field("name").contains("[x"))).isEqualTo("2");
        assertThat(ids(field("name").is("x' OR 'a' = 'a"))).isEmpty();
    }

    @Test
    void anAllowListDoesNotGiveAwayOtherFields() {
        assertThat(RowFilter.parse("Len(NAME) > 1").allowingOnly(List.of("name")))
                .hasToString("Len(NAME) > 1");
        assertThatThrownBy(() -> RowFilter.parse("name = 'a' OR Abs(price) > 1").allowingOnly(List.of("name")))
                .hasMessage("no field 'price' at 19; valid choices: name");
    }

    @Test
    void namesThatDifferOnlyInCaseMustBeExact() {
        List<Map<String, Integer>> rows = List.of(Map.of("ab", 1, "AB", 2));
        assertThat(RowFilter.parse("AB = 2").keep(rows, Schema.ofRows(rows), new ValueOrder(Locale.US)))
                .hasSize(1);
        assertThatThrownBy(() -> RowFilter.parse("Ab = 2").keep(rows, Schema.ofRows(rows), new ValueOrder(Locale.US)))
                .hasMessageContaining("only in case");
    }

    @Test
    void limitsAreKeptAndLongRunsWork() {
        assertThat(ids(RowFilter.parse(
                        IntStream.rangeClosed(3, 1002).mapToObj(n -> "id=" + n).collect(Collectors.joining(" OR ")))))
                .isEqualTo("3");
        assertThat(ids(RowFilter.parse("(".repeat(100) + "id = 1" + ")".repeat(100))))
                .isEqualTo("1");
        assertThatThrownBy(() -> RowFilter.parse(" ".repeat(10_001))).hasMessageContaining("10,000 characters");
        for (String deep : List.of(
                "(".repeat(101) + "sold" + ")".repeat(101),
                "NOT ".repeat(101) + "sold",
                "-".repeat(101) + "id",
                "Abs(".repeat(101))) {
            assertThatThrownBy(() -> RowFilter.parse(deep)).hasMessageContaining("100 levels");
        }
        assertThatThrownBy(() -> RowFilter.parse("1" + "+1".repeat(4_000) + "=1"))
                .hasMessageContaining("300 operations");
    }

    @Test
    void aPatternThatWouldMakeABacktrackerRunForEverIsAnswered() {
        assertThat(LikePattern.parse("*a".repeat(2_000) + "*b*").matches("a".repeat(10_000)))
                .isFalse();
    }

    @Property(seed = "11", tries = 1000)
    void likeAgreesWithARegularExpression(@ForAll("patterns") String pattern, @ForAll("patterns") String text) {
        assertThat(LikePattern.parse(pattern).matches(text)).isEqualTo(text.matches(pattern.replace("*", ".*")));
    }

    @Provide
    Arbitrary<String> patterns() {
        return Arbitraries.strings().withChars("ab*").ofMaxLength(6);
    }

    @Property(seed = "12", tries = 5000)
    void anyTextGivesRowsOrAFilterException(@ForAll("soups") String text) {
        try {
            assertThat(ids(RowFilter.parse(text)))
                    .isEqualTo(ids(RowFilter.parse(RowFilter.parse(text).toString())));
        } catch (FilterException refused) {
            assertThat(refused.position()).isPositive();
        }
    }

    @Provide
    Arbitrary<String> soups() {
        Arbitrary<String> values = Arbitraries.of(
                "id",
                "name",
                "price",
                "sold",
                "since",
                "month",
                "maker",
                "0",
                "1.5",
                "'a'",
                "'['",
                "NULL",
                "#1/2/2003#",
                "Len(name)",
                "Sum(name)",
                "-id",
                "(sold)",
                "'",
                "(");
        Arbitrary<String> operators = Arbitraries.of(
                "=", "<", "+", "/", "%", "AND", "OR NOT", "LIKE", "IS NULL OR", "IN (1) AND", "BETWEEN 1 AND");
        return Combinators.combine(
                        values,
                        Combinators.combine(operators, values)
                                .as((a, b) -> " " + a + " " + b)
                                .list()
                                .ofMaxSize(3))
                .as((first, rest) -> first + String.join("", rest));
    }
}
