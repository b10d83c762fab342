package org.gridwork.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What .NET's tables and views take, and code that is moved from there relies on. */
class LenientInputTest {
    private final DataTable table = DataTable.builder()
            .column(DataColumn.of("n", Integer.class))
            .column(DataColumn.of("text", String.class))
            .build();

    @Test
    void simpleValuesGoIntoATextColumnInTheirInvariantForm() {
        table.addValues(1, 12);
        table.addValues(2, new BigDecimal("1234.5"));
        table.addValues(3, true);
        assertThat(table.getDefaultView()).extracting(row -> row.get("text")).containsExactly("12", "1234.5", "True");
    }

    @Test
    void nullIsNoFilterAndNoOrder() {
        table.addValues(2, "b");
        table.addValues(1, "a");
        DataView view = table.getDefaultView().withRowFilter("n = 1").withSort("n");
        assertThat(view.withRowFilter((String) null).withSort((String) null))
                .extracting(row -> row.get("n"))
                .containsExactly(2, 1);
    }

    @ParameterizedTest
    @CsvSource({"n < = 1, 1", "n > = 1, 2", "n < > 2, 1", "n <  = 2, 2"})
    void anOperatorMayHaveSpacesInIt(String filter, int rows) {
        table.addValues(1, "a");
        table.addValues(2, "b");
        assertThat(table.getDefaultView().withRowFilter(filter)).hasSize(rows);
    }
}
