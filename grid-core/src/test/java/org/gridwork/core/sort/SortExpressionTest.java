package org.gridwork.core.sort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            price desc,name ASC                 | price DESC, name
            price DESCENDING ,  name ascending  | price DESC, name
            [price]desc                         | price DESC
            [unit price] DESC, customer.city    | [unit price] DESC, customer.city
            desc desc                           | desc DESC
            """)
    void printsInOneForm(String text, String printed) {
        assertThat(SortExpression.parse(text)).hasToString(printed);
    }

    @Test
    void reversingFlipsEveryField() {
        assertThat(SortExpression.parse("price DESC, name").reversed()).hasToString("price, name DESC");
    }

    @Test
    void askingAgainForThePresentOrderReversesIt() {
        SortExpression column = SortExpression.parse("price DESC, name");
        assertThat(SortExpression.NONE.toggled(column)).isEqualTo(column);
        assertThat(SortExpression.parse("PRICE desc, Name").toggled(column)).isEqualTo(column.reversed());
        assertThat(column.reversed().toggled(column)).isEqualTo(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            price DOWN     | position 7: expected ASC, DESC
            price,         | position 7: expected a field name
            ,price         | position 1: expected a field name
            [price         | expected a closing ]
            price DESC ASC | position 12: expected a comma
            """)
    void refusesWithThePositionAndWhatIsValid(String text, String message) {
        assertThatThrownBy(() -> SortExpression.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "3")
    void printedTextParsesBackAndReversingTwiceChangesNothing(@ForAll("orders") SortExpression order) {
        assertThat(SortExpression.parse(order.toString())).isEqualTo(order);
        assertThat(order.reversed().reversed()).isEqualTo(order);
    }

    @Provide
    Arbitrary<SortExpression> orders() {
        return Combinators.combine(
                        Arbitraries.strings()
                                .withChars("aB.,[]\\ \tå")
                                .ofMinLength(1)
                                .ofMaxLength(6),
                        Arbitraries.of(true, false))
                .as(SortField::new)
                .list()
                .ofMaxSize(4)
                .map(SortExpression::new);
    }

    private static List<String> headers(String present, String... columns) {
        return SortHeader.of(Stream.of(columns).map(SortExpression::parse).toList(), SortExpression.parse(present))
                .stream()
                .map(header -> header.request()
                        + header.sortedBy()
                                .map(field -> field.descending() ? " v" : " ^")
                                .orElse(""))
                .toList();
    }

    @Test
    void theHeaderWithThePresentOrderShowsItsPrimaryDirection() {
        assertThat(headers("a DESC, c DESC", "a, b", "a, c", "c")).containsExactly("a, b", "a, c v", "c");
        assertThat(headers("", "a")).containsExactly("a");
    }

    @Test
    void aHeaderThatSharesOnlyThePrimaryFieldStillTurnsItRound() {
        assertThat(headers("a, id", "b", "a")).containsExactly("b", "a DESC ^");
        assertThat(headers("a DESC, id", "b", "a")).containsExactly("b", "a v");
    }

    @Test
    void aShiftClickAddsAColumnOrTurnsItRound() {
        SortExpression order = SortExpression.parse("name").extended(SortExpression.parse("price DESC, name"));
        assertThat(order).hasToString("name, price DESC");
        assertThat(order.extended(SortExpression.parse("PRICE"))).hasToString("name, price");
        assertThat(SortHeader.of(
                        Stream.of("price", "id", "name")
                                .map(SortExpression::parse)
                                .toList(),
                        order))
                .extracting(SortHeader::rank)
                .containsExactly(2, 0, 1);
    }
}
