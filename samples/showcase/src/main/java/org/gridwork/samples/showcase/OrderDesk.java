package org.gridwork.samples.showcase;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.gridwork.core.table.DataColumn;
import org.gridwork.core.table.DataTable;

/** One visitor's 830 made-up orders. */
@Named("orders")
@SessionScoped
public class OrderDesk implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final List<String> CITIES = List.of(
            "Århus", "Bilbao", "Cork", "Gdańsk", "Graz", "Leeds", "Lyon", "Malmö", "Porto", "Turin", "Utrecht",
            "Zürich");
    private static final List<String> KINDS = List.of("Café", "Deli", "Tea Room", "Roasters", "Bakery", "Canteen");
    private static final List<String> PLACES =
            List.of("Harbour", "Old Town", "Station", "Orchard", "Lantern", "Riverside", "Market");

    private static final Instant FIRST_ORDER = Instant.parse("2025-01-02T06:00:00Z");
    private static final List<String> ZONES =
            List.of("Europe/Berlin", "Europe/London", "America/New_York", "Asia/Kolkata", "Asia/Tokyo", "UTC");

    /** How far an order has come. */
    public enum Status {
        OPEN,
        PACKED,
        SHIPPED;

        @Override
        public String toString() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** Who takes an order to the customer. An order holds only the code. */
    public record Carrier(int code, String name) {}

    /** One line of an order. */
    public record Line(String product, int quantity, BigDecimal price, BigDecimal amount) {}

    private final DataTable table = DataTable.builder()
            .column("number", int.class)
            .column(DataColumn.of("customer", String.class).notNull())
            .column("city", String.class)
            .column("ordered", Instant.class)
            .column("status", Status.class)
            .column("express", boolean.class)
            .column("amount", BigDecimal.class)
            .column("carrier", Integer.class)
            .primaryKey("number")
            .locale(Locale.US)
            .build();
    private final LinkedHashSet<Integer> selected = new LinkedHashSet<>();
    private String zone = ZONES.get(0);

    public OrderDesk() {
        Random random = new Random(1);
        for (int i = 0; i < 830; i++) {
            int number = 4001 + i;
            table.addValues(
                    number,
                    PLACES.get(random.nextInt(PLACES.size())) + " " + KINDS.get(random.nextInt(KINDS.size())),
                    CITIES.get(random.nextInt(CITIES.size())),
                    FIRST_ORDER.plus(Duration.ofHours(12L * i).plusMinutes(i * 37 % 300)),
                    i < 790 ? Status.SHIPPED : Status.values()[random.nextInt(3)],
                    random.nextInt(5) == 0,
                    lines(number).stream().map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add),
                    1 + i * 7 % 11 % 4);
        }
    }

    public List<Carrier> getCarriers() {
        return List.of(new Carrier(1, "Van"), new Carrier(2, "Bike"), new Carrier(3, "Rail"), new Carrier(4, "Barge"));
    }

    public List<String> getZones() {
        return ZONES;
    }

    public String getZone() {
        return zone;
    }

    public void setZone(String zone) {
        this.zone = zone;
    }

    public List<Line> linesOf(int number) {
        return lines(number);
    }

    private static List<Line> lines(int number) {
        Random random = new Random(number * 7919L);
        return new Shop()
                .getProducts().stream()
                        .limit(11)
                        .filter(product -> product.id() == number % 9 + 1 || random.nextInt(5) == 0)
                        .map(product -> {
                            int quantity = 1 + random.nextInt(24);
                            return new Line(
                                    product.name(),
                                    quantity,
                                    product.price(),
                                    product.price().multiply(BigDecimal.valueOf(quantity)));
                        })
                        .toList();
    }

    public DataTable getTable() {
        return table;
    }

    /** The grid keeps this set up to date. */
    public Set<Integer> getSelected() {
        return selected;
    }

    public void ship() {
        selected.forEach(number -> table.findByKey(number).ifPresent(order -> order.put("status", Status.SHIPPED)));
        selected.clear();
    }
}
