package org.gridwork.samples.showcase;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.event.ComponentSystemEvent;
import jakarta.inject.Named;
import java.util.List;
import org.gridwork.core.column.BoundColumn;
import org.gridwork.core.column.ButtonColumn;
import org.gridwork.core.column.Column;
import org.gridwork.core.column.ColumnContext;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.item.Template;
import org.gridwork.faces.DataGrid;

/** Builds a grid's columns in Java. */
@Named
@RequestScoped
public class StockColumns {
    public void addTo(ComponentSystemEvent event) {
        List<Column> columns = ((DataGrid) event.getComponent()).getColumns();

        BoundColumn price = new BoundColumn("price");
        price.setDataFormatString("{0:c}");
        columns.add(price);

        Column stock = new MeterColumn("stock", 120);
        stock.setHeaderText("Stock");
        stock.setSortExpression("stock");
        columns.add(stock);

        columns.add(new ButtonColumn("Reorder", "Reorder"));
    }

    /** A column kind of our own. */
    static final class MeterColumn extends Column {
        private static final long serialVersionUID = 1L;

        MeterColumn(String dataField, int max) {
            settings().set("dataField", dataField);
            settings().set("max", max);
        }

        @Override
        public Template cells(ColumnContext context) {
            FieldPath field = field("dataField", context);
            int max = settings().number("max", 100, 1);
            return (item, out) -> {
                if (field.read(item.row()) instanceof Integer value) {
                    out.html("<meter max='" + max + "' value='" + value + "'></meter> ");
                    out.text(value.toString());
                }
            };
        }
    }
}
