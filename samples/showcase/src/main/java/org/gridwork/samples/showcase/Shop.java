package org.gridwork.samples.showcase;

import static org.gridwork.samples.showcase.Product.Category.COFFEE;
import static org.gridwork.samples.showcase.Product.Category.KITCHEN;
import static org.gridwork.samples.showcase.Product.Category.PANTRY;
import static org.gridwork.samples.showcase.Product.Category.TEA;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small made-up shop. */
@Named
@ApplicationScoped
public class Shop {
    private static final List<Product> PRODUCTS = List.of(
            product(1, "Assam breakfast", TEA, "6.50", 42),
            product(2, "Sencha", TEA, "8.90", 17),
            product(3, "Rooibos", TEA, "4.75", 0),
            product(4, "Espresso blend", COFFEE, "8.90", 63),
            product(5, "Café de olla", COFFEE, "11.20", 4),
            product(6, "Decaf filter", COFFEE, "6.50", 28),
            product(7, "Heather honey", PANTRY, "8.90", 9),
            product(8, "Oat biscuits", PANTRY, "2.40", 120),
            product(9, "Quince jelly", PANTRY, "4.75", 3),
            product(10, "Hand grinder", KITCHEN, "54.00", 11),
            product(11, "Cast-iron teapot", KITCHEN, "38.50", 6),
            product(12, "Lever machine", KITCHEN, "1249.00", 2));

    private static Product product(int id, String name, Product.Category category, String price, int stock) {
        return new Product(
                id,
                name,
                category,
                new BigDecimal(price),
                stock,
                LocalDate.of(2025, 1, 6).plusDays(23L * id));
    }

    public List<Product> getProducts() {
        return PRODUCTS;
    }

    /** The product whose id a URL gives, if there is one. */
    public @Nullable Product find(String id) {
        return PRODUCTS.stream()
                .filter(product -> String.valueOf(product.id()).equals(id))
                .findFirst()
                .orElse(null);
    }
}
