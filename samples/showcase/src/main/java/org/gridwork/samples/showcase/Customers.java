package org.gridwork.samples.showcase;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** The made-up shop's trade customers. */
@Named
@ApplicationScoped
public class Customers {
    /** A business with its orders. */
    public record Customer(String name, List<Order> orders) {}

    /** An order for one product. */
    public record Order(int number, Product product, int quantity, LocalDate placed) {}

    public List<Customer> getAll() {
        return List.of(
                customer("Harbour Café", 100, 7),
                customer("Hilltop Hostel", 200, 5),
                customer("Station Kiosk", 300, 2));
    }

    private static Customer customer(String name, int firstNumber, int orders) {
        List<Product> products = new Shop().getProducts();
        return new Customer(
                name,
                IntStream.range(firstNumber, firstNumber + orders)
                        .mapToObj(n -> new Order(
                                n,
                                products.get(n * 5 % products.size()),
                                n * 7 % 9 + 1,
                                LocalDate.of(2026, 1, 1).plusDays(n % 100 * 11L)))
                        .toList());
    }
}
