package org.gridwork.samples.showcase;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** One visitor's basket, which all their tabs share. */
@Named
@SessionScoped
public class Basket implements Serializable {
    private static final long serialVersionUID = 1L;

    private final CopyOnWriteArrayList<Line> lines = new CopyOnWriteArrayList<>();

    /** A product and how many of it. */
    public static final class Line implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Product product;
        private int quantity = 1;

        Line(Product product) {
            this.product = product;
        }

        public Product getProduct() {
            return product;
        }

        public int getQuantity() {
            return quantity;
        }

        public void setQuantity(int quantity) {
            this.quantity = quantity;
        }

        public BigDecimal getAmount() {
            return product.price().multiply(BigDecimal.valueOf(quantity));
        }
    }

    @jakarta.annotation.PostConstruct
    public void refill() {
        lines.clear();
        new Shop().getProducts().stream().limit(5).map(Line::new).forEach(lines::add);
    }

    public List<Line> getLines() {
        return lines;
    }

    public void remove(Line line) {
        lines.remove(line);
    }
}
