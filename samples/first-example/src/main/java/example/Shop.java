package example;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The bean that the page knows as {@code shop}. */
@Named
@ApplicationScoped
public class Shop {
    /** A row. */
    public record Product(int id, String name, BigDecimal price, int quantity) {}

    private final List<Product> products = new CopyOnWriteArrayList<>(List.of(
            new Product(1, "Tea", new BigDecimal("4.50"), 12), new Product(2, "Coffee", new BigDecimal("7.25"), 3)));

    public List<Product> getProducts() {
        return products;
    }

    public void remove(Product product) {
        products.remove(product);
    }
}
