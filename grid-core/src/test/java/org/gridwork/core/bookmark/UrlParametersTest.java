package org.gridwork.core.bookmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.sort.SortField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UrlParametersTest {
    private static final UrlParameters ORDERS = new UrlParameters("orders");
    private static final List<SortField> SORTABLE =
            SortExpression.parse("price, shipName").fields();

    /** Users have bookmarked URLs of this form. */
    @Test
    void theNamesStayAsTheyAre() {
        Map<String, String> url = ORDERS.of(
                SortExpression.parse("price DESC, shipName"),
                2,
                25,
                new FilterTexts(Map.of("", "a b", "price", ">= 1")));
        assertThat(UrlParameters.encode(url.entrySet()))
                .isEqualTo(
                        "orders.sort=price+DESC%2C+shipName&orders.page=3&orders.size=25&orders.q=a+b&orders.f.price=%3E%3D+1");
        assertThat(ORDERS.sort(url, SORTABLE)).contains(SortExpression.parse("price DESC, shipName"));
        assertThat(ORDERS.pageIndex(url)).hasValue(2);
        assertThat(ORDERS.pageSize(url, List.of(10, 25))).hasValue(25);
        assertThat(ORDERS.filters(url, List.of()).byField()).containsOnlyKeys("");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "secret",
                "price, secret",
                "price, price",
                "price SIDEWAYS",
                "[",
                "0",
                "-1",
                "99999999999",
                "7\u0000"
            })
    void nonsenseIsNoValue(String text) {
        Map<String, String> url = Map.of("orders.sort", text, "orders.page", text, "orders.size", text);
        assertThat(ORDERS.sort(url, SORTABLE)).isEmpty();
        assertThat(ORDERS.pageIndex(url)).isEmpty();
        assertThat(ORDERS.pageSize(url, List.of(10))).isEmpty();
    }
}
