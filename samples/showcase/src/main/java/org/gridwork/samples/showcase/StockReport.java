package org.gridwork.samples.showcase;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.gridwork.core.format.FormatString;
import org.gridwork.core.item.ItemType;
import org.gridwork.faces.Cell;
import org.gridwork.faces.GridItem;
import org.gridwork.faces.ItemDataBoundEvent;

/** Formats a grid's items as they are bound. */
@Named
@RequestScoped
public class StockReport {
    private static final int LOW = 5;

    private BigDecimal total = BigDecimal.ZERO;

    public void onItem(ItemDataBoundEvent event) {
        GridItem item = event.getItem();
        List<Cell> cells = item.getCells();
        if (event.getRow() instanceof Product product) {
            total = total.add(product.price().multiply(BigDecimal.valueOf(product.stock())));
            if (product.stock() < LOW) {
                item.setStyleClass("low");
                item.setToolTip("Time to reorder");
            }
        } else if (item.getItemType() == ItemType.HEADER) {
            cells.get(1).append(" *");
            cells.get(1).setToolTip("Red below " + LOW);
        } else {
            cells.get(0).setColumnSpan(2);
            cells.get(0).setText("Stock value on this page");
            cells.get(2).setText(FormatString.parse("{0:c}").format(total, Locale.US));
        }
    }
}
