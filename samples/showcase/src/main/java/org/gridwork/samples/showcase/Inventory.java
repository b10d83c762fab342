package org.gridwork.samples.showcase;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gridwork.core.table.DataColumn;
import org.gridwork.core.table.DataTable;
import org.gridwork.core.table.DataView;
import org.gridwork.core.table.DataViewRowState;

/** The products that all visitors share, and views of what they have changed. */
@Named
@ApplicationScoped
public class Inventory {
    private final DataTable table = DataTable.builder()
            .column(DataColumn.of("id", int.class).autoIncrement(1, 1))
            .column(DataColumn.of("name", String.class).notNull().unique())
            .column(DataColumn.of("category", Product.Category.class))
            .column(DataColumn.of("price", BigDecimal.class).notNull())
            .column(DataColumn.of("added", LocalDate.class))
            .primaryKey("id")
            .locale(Locale.US)
            .build();

    /** A view with a title. */
    public record Part(String title, DataView rows) {}

    public Inventory() {
        new Shop().getProducts().forEach(p -> table.addValues(p.id(), p.name(), p.category(), p.price(), p.added()));
        table.acceptChanges();
    }

    public DataTable getTable() {
        return table;
    }

    public List<Part> getParts() {
        return List.of(
                part("Current", DataViewRowState.CURRENT_ROWS),
                part("Added", Set.of(DataViewRowState.ADDED)),
                part("Deleted", Set.of(DataViewRowState.DELETED)),
                part("Modified, before", Set.of(DataViewRowState.MODIFIED_ORIGINAL)),
                part("Modified, now", Set.of(DataViewRowState.MODIFIED_CURRENT)));
    }

    private Part part(String title, Set<DataViewRowState> states) {
        return new Part(title, table.getDefaultView().withRowStates(states));
    }
}
