package org.gridwork.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.field.FieldWriter;
import org.gridwork.core.field.Schema;
import org.gridwork.core.filter.FilterException;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.table.DataTable;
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

    @Test
    void everyFilterKeepsTheRowsOfADataViewOrIsRefused() {
        List<Order> orders = Conformance.orders();
        DataTable.Builder builder = DataTable.builder().locale(Locale.US).primaryKey("id");
        Schema.ofType(Order.class).fields().forEach(field -> builder.column(field.name(), field.type()));
        DataTable table = builder.build();
        orders.forEach(order -> table.add(FieldWriter.storedValues(order)));
        List<List<String>> cases = Conformance.lines("filters.tsv");
        assertThat(cases).isNotEmpty();
        SoftAssertions.assertSoftly(softly ->
                cases.forEach(c -> Stream.of(RowSource.of(orders), table).forEach(source -> {
                    Supplier<List<Object>> ids = () -> {
                        Query query = Query.all()
                                .sortedBy(SortExpression.NONE, Locale.US)
                                .filteredBy(RowFilter.parse(c.get(0)));
                        return source.fetch(query).rows(query).stream()
                                .<Object>map(FieldPath.of("id")::read)
                                .toList();
                    };
                    if (c.get(1).equals("error")) {
                        softly.assertThatThrownBy(ids::get)
                                .as("%s", c)
                                .isInstanceOf(FilterException.class)
                                .hasMessageContaining(" at ");
                    } else {
                        softly.assertThat(Conformance.crc32(ids.get()))
                                .as("%s", c)
                                .isEqualTo(c.get(3));
                    }
                })));
    }
}
