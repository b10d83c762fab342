package org.gridwork.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.SoftAssertions;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.samples.testing.Conformance;
import org.gridwork.samples.testing.Conformance.Order;
import org.junit.jupiter.api.Test;

class ConformanceTest {
    @Test
    void everyFormatGivesWhatDotNetGives() {
        List<List<String>> cases = Conformance.lines("formats.tsv");
        assertThat(cases).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> cases.forEach(c -> {
            Object value = switch (c.get(1)) {
                case "int" -> Integer.valueOf(c.get(2));
                case "decimal" -> new BigDecimal(c.get(2));
                case "dt" -> LocalDateTime.parse(c.get(2));
                default -> c.get(2);
            };
            softly.assertThat(FormatString.parse(c.get(3)).format(value, Locale.forLanguageTag(c.get(0))))
                    .as("%s", c)
                    .isEqualTo(c.get(4));
        }));
    }

    @Test
    void everySortGivesTheOrderOfADataView() {
        RowSource<Order> orders = RowSource.of(Conformance.orders());
        List<List<String>> cases = Conformance.lines("sorts.tsv");
        assertThat(cases).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> cases.forEach(c -> {
            Query query = Query.all().sortedBy(SortExpression.parse(c.get(0)), Locale.US);
            List<Integer> ids =
                    orders.fetch(query).rows(query).stream().map(Order::id).toList();
            softly.assertThat(Conformance.crc32(ids))
                    .as("%s gave %s", c, ids.subList(0, 5))
                    .isEqualTo(c.get(3));
        }));
    }
}
