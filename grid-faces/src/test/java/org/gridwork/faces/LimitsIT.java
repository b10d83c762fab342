package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past each limit of {@code docs/security.md}, in a small heap. */
class LimitsIT extends PageTest {
    private static final int HUGE = 500_000;

    @BeforeAll
    static void theHeapIsSmall() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(128L << 20);
    }

    static Stream<Named<String>> filters() {
        return Stream.of(
                Named.of("length", "name = '" + "x".repeat(HUGE) + "'"),
                Named.of("nesting", "(".repeat(4_000) + "id = 1" + ")".repeat(4_000)),
                Named.of("negations", "not ".repeat(2_000) + "id = 1"),
                Named.of("signs", "id = " + "-".repeat(9_000) + "1"),
                Named.of("chain", "id = 1" + "+1".repeat(4_000)),
                Named.of("exponent", "price + 1e999999999 > 1"),
                Named.of("exponent in text", "price + Convert('1e999999999', 'System.Decimal') > 1"));
    }

    @ParameterizedTest
    @MethodSource("filters")
    void aFilter(String filter) {
        shop.setText(filter);
        Visit page = open(grid("rowFilter='#{shop.text}'", ""));
        assertThat(page.alerts())
                .singleElement()
                .asString()
                .contains("cannot be used")
                .hasSizeLessThan(300);
        assertThat(page.column(1)).isEmpty();
    }

    @Test
    void aLikePatternThatWouldBacktrack() {
        publish("words", List.of("a".repeat(HUGE)));
        shop.setText("Item like '" + "*a".repeat(2_000) + "*b'");
        assertThat(open("<g:dataGrid value='#{words}' rowFilter='#{shop.text}'/>")
                        .column(1))
                .isEmpty();
    }

    @Test
    void aColumnFilterOrASearch() {
        Visit page = open(grid("allowFiltering='true'", "<g:boundColumn dataField='price'/>"));
        for (Map.Entry<String, String> typed : Map.of(
                        "Filter Name",
                        "x".repeat(HUGE),
                        "Filter Price",
                        "> 1e999999999",
                        "Search",
                        "a b ".repeat(HUGE / 4))
                .entrySet()) {
            Visit answer = page.fill(typed.getKey(), typed.getValue()).click("Apply filters");
            assertThat(answer.alerts()).singleElement().asString().contains("ignored");
            assertThat(answer.column(1)).hasSize(5);
            page = answer.click("Clear");
        }
    }

    @Test
    void aNumberInAnEditor() {
        Visit page = open(grid("", "<g:boundColumn dataField='quantity'/><g:editCommandColumn/>"))
                .click("Tea", "Edit");
        for (String text : List.of("9".repeat(HUGE), "1e999999999", "1" + " ".repeat(HUGE) + "1")) {
            assertThat(page.fill("Quantity", text).click("Update").all(".gw-error"))
                    .hasSize(1);
        }
        assertThat(shop.quantities()).isEmpty();
    }

    @Test
    void aCommandASignedFieldOrAUrl() {
        Visit page = open(grid("allowSorting='true' bookmarkable='true'", "<g:buttonColumn commandName='Go'/>"));
        assertThat(page.submit(
                                page.one(".gw-default"),
                                Map.of("f:g", "1".repeat(HUGE), "f:g:state", "A".repeat(HUGE) + ".A"))
                        .alerts())
                .hasSize(1);
        assertThat(page.go(page.uri() + "?g.sort=name" + "+".repeat(501)).column(1))
                .startsWith("Tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{0,999999999}", "{0,-10000}"})
    void aFormatsWidth(String format) {
        assertMistake(grid("", "<g:boundColumn dataField='price' dataFormatString='" + format + "'/>"), "9999");
    }
}
