package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

/** What a grid costs grows with its columns, and no faster. */
class WideGridTest {
    private int reads;

    private final class Row extends LinkedHashMap<String, Object> {
        private static final long serialVersionUID = 1L;

        @Override
        public Object get(Object key) {
            reads++;
            return super.get(key);
        }

        @Override
        public void forEach(BiConsumer<? super String, ? super Object> action) {
            reads += size();
            super.forEach(action);
        }
    }

    /** Every third column has no value at all, and so tells no type. */
    private int readsFor(int columns) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            Row row = new Row();
            for (int column = 0; column < columns; column++) {
                row.put("c" + column, column % 3 == 2 ? null : column % 3 == 0 ? "text " + i : i);
            }
            rows.add(row);
        }
        TestApplication application = TestApplication.SERVER_STATE;
        application.server().publish("wide", rows);
        reads = 0;
        Visit page = Visit.open(
                        application.page(
                                "en_US",
                                "<h:form><g:dataGrid value='#{wide}' allowPaging='true' allowSorting='true' allowFiltering='true'/></h:form>"))
                .fill("Filter C1", "7")
                .click("Apply filters");
        assertThat(page.all(".gw-filters input")).hasSize(columns);
        assertThat(page.column(1)).containsExactly("text 7");
        return reads;
    }

    @Test
    void aFilterRowOnMapsIsLinearInItsColumns() {
        assertThat(readsFor(120)).isLessThan(11 * readsFor(12));
    }
}
