package org.gridwork.faces.guest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gridwork.faces.ItemCommandEvent;

/** The one bean of the application in {@code TwoJarsIT}. */
@Named
@ApplicationScoped
public class OrderDesk {
    public record Order(int id, String customer, LocalDate orderDate, BigDecimal freight, String country) {}

    private final List<Order> orders = new ArrayList<>();
    private String last = "";

    public OrderDesk() throws IOException {
        Files.readAllLines(Path.of(System.getProperty("orders"))).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .forEach(f -> orders.add(
                        new Order(Integer.parseInt(f[0]), f[1], LocalDate.parse(f[3]), new BigDecimal(f[5]), f[9])));
    }

    public List<Order> getOrders() {
        return orders;
    }

    public String getLast() {
        return last;
    }

    public void onCommand(ItemCommandEvent event) {
        last = event.getCommandName() + " " + event.getKey();
        if (event.getCommandName().equals("Ship")) {
            orders.remove((Order) event.getRow());
        }
    }
}
