package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.data.Slice;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.core.jdbc.TableAdapter;
import org.gridwork.core.sort.SortExpression;
import org.gridwork.core.table.DataColumn;
import org.gridwork.core.table.DataRow;
import org.gridwork.core.table.DataTable;
import org.gridwork.core.table.DataView;
import org.gridwork.core.table.DataViewRowState;
import org.gridwork.samples.testing.Database;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;

/** The manual's Java that stands in no sample. {@link DocsTest} keeps the two alike. */
class ManualSnippetsTest {
    public static class Desk {
        final Service service = mock();

        public void save(UpdateCommandEvent event) {
            service.change((Integer) event.getKey(), event.getChanges());
            event.markSaved();
        }
    }

    interface Service {
        void change(int id, Map<String, Object> changes);
    }

    interface Dao {
        List<Order> list(SortExpression order, long offset, int limit);

        long count();
    }

    record Order(int id) {}

    @Test
    void aTableAViewAndAFilter() {
        DataTable table = DataTable.builder()
                .column(DataColumn.of("id", int.class).autoIncrement(1, 1))
                .column(DataColumn.of("name", String.class).notNull().unique())
                .column("price", BigDecimal.class)
                .primaryKey("id")
                .build();
        table.addValues(null, "Tea", 4.5);
        table.findByKey(1).orElseThrow().put("price", 5);
        table.addValues(null, "Saffron", 25);
        DataView dear = table.getDefaultView()
                .withRowFilter("price >= 20")
                .withSort("price DESC, name")
                .withRowStates(DataViewRowState.ADDED, DataViewRowState.MODIFIED_CURRENT);
        assertThat(dear.getRows()).extracting(row -> row.get("name")).containsExactly("Saffron");

        int minimum = 5;
        String word = "ea";
        RowFilter typed = RowFilter.field("price")
                .isAtLeast(minimum)
                .and(RowFilter.field("name").contains(word));
        assertThat(dear.withRowFilter(typed).getRows())
                .extracting(row -> row.get("name"))
                .containsExactly("Tea");
    }

    @Test
    void aRowSource() {
        Dao dao = mock();
        when(dao.list(SortExpression.NONE, 10, 10)).thenReturn(List.of(new Order(11)));
        RowSource<Order> orders =
                query -> Slice.counted(dao.list(query.sort(), query.offset(), query.limit()), dao.count());
        Query second = Query.all().window(10, 10);
        assertThat(orders.fetch(second).rows(second)).containsExactly(new Order(11));
    }

    @Test
    void aTableAdapter() throws Exception {
        try (Database database = new Database(Database.Engine.H2)
                .execute(
                        "CREATE TABLE products (id INT PRIMARY KEY, shop INT)",
                        "INSERT INTO products VALUES (1, 7), (2, 8)")) {
            DataSource dataSource = database.dataSource();
            int shop = 7;
            TableAdapter adapter =
                    new TableAdapter(JdbcSource.ofQuery(dataSource, "SELECT * FROM products WHERE shop = ?", shop));
            DataTable table = adapter.fill();
            table.getRows().forEach(DataRow::delete);
            adapter.update(table);
            assertThat(database.rows("SELECT id FROM products")).containsExactly("2");
        }
    }

    @Test
    void anUpdateListener() {
        Desk desk = new Desk();
        TestApplication.SERVER_STATE.server().publish("desk", desk);
        TestApplication.SERVER_STATE.server().publish("shop", new Shop());
        Visit.open(TestApplication.SERVER_STATE.page(
                        "en",
                        "<h:form>"
                                + PageTest.grid(
                                        "updateCommandListener='#{desk.save}'",
                                        "<g:boundColumn dataField='quantity'/><g:editCommandColumn/>")
                                + "</h:form>"))
                .click("Milk", "Edit")
                .fill("Quantity", "4")
                .click("Update");
        verify(desk.service).change(3, Map.of("quantity", 4));
    }
}
