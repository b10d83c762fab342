package org.gridwork.samples.showcase;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.gridwork.core.table.DataColumn;
import org.gridwork.core.table.DataTable;
import org.gridwork.core.table.DataView;
import org.gridwork.core.table.DataViewRowState;
import org.jspecify.annotations.Nullable;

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

    /** Five views of a table; none of no table. */
    public List<Part> partsOf(@Nullable DataTable any) {
        if (any == null) {
            return List.of();
        }
        DataView all = any.getDefaultView();
        return List.of(
                new Part("Current", all),
                new Part("Added", all.withRowStates(DataViewRowState.ADDED)),
                new Part("Deleted", all.withRowStates(DataViewRowState.DELETED)),
                new Part("Modified, before", all.withRowStates(DataViewRowState.MODIFIED_ORIGINAL)),
                new Part("Modified, now", all.withRowStates(DataViewRowState.MODIFIED_CURRENT)));
    }
}
