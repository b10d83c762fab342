package org.gridwork.samples.console;

import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.jdbc.JdbcSource;
import org.gridwork.core.jdbc.TableAdapter;
import org.gridwork.core.table.DataRow;
import org.gridwork.core.table.DataTable;
import org.h2.jdbcx.JdbcConnectionPool;

/** Lists, adds, updates and deletes products. */
public final class Products {
    private static final String USAGE = "Commands: list [FILTER], add NAME PRICE, update ID PRICE, delete ID";

    private final TableAdapter adapter;
    private final DataTable table;

    Products(DataSource database) {
        adapter = new TableAdapter(JdbcSource.ofTable(database, "products"));
        table = adapter.fill();
    }

    public static void main(String[] arguments) throws SQLException {
        JdbcConnectionPool database = ProductDatabase.open();
        try {
            new Products(database).run(List.of(arguments)).forEach(System.out::println);
        } catch (IllegalArgumentException | ChangeRefusedException refused) {
            System.err.println(refused.getMessage());
            System.exit(1);
        } finally {
            database.dispose();
        }
    }

    /** Runs a command, and gives a line for each product. */
    List<String> run(List<String> words) {
        String filter = "";
        switch (words.isEmpty() ? "list" : words.get(0) + " " + (words.size() - 1)) {
            case "list", "list 0" -> {}
            case "list 1" -> filter = words.get(1);
            case "add 2" -> table.add(Map.of("name", words.get(1), "price", words.get(2)));
            case "update 2" -> product(words.get(1)).put("price", words.get(2));
            case "delete 1" -> product(words.get(1)).delete();
            default -> throw new IllegalArgumentException(USAGE);
        }
        adapter.update(table);
        return table.getDefaultView().withRowFilter(filter).withSort("name").getRows().stream()
                .map(row ->
                        String.format(Locale.ROOT, "%4s  %-20s %9s", row.get("id"), row.get("name"), row.get("price")))
                .toList();
    }

    private DataRow product(String id) {
        return table.findByKey(id).orElseThrow(() -> new IllegalArgumentException("There is no product " + id + "."));
    }
}
