package org.gridwork.samples.benchmarks;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The row of every benchmark: two integers, a date, an amount and four texts. */
public final class Order {
    private static final List<String> SYLLABLES = List.of(
            "bé", "la", "ör", "mi", "ån", "co", "tu", "ñe", "ri", "sa", "zü", "de", "ko", "vi", "ça", "el", "no", "pé",
            "ha", "ju");
    private static final List<String> CITIES = List.of("Århus", "Lyon", "Porto", "Zürich", "Leeds", "Graz");

    private final int id;
    private final int quantity;
    private final LocalDate ordered;
    private final BigDecimal amount;
    private final String customer;
    private final String city;
    private final String country;
    private final String product;

    private Order(int id, Random random) {
        this.id = id;
        quantity = 1 + random.nextInt(500);
        ordered = LocalDate.of(2020, 1, 1).plusDays(random.nextInt(2_000));
        amount = BigDecimal.valueOf(random.nextInt(1_000_000), 2);
        customer = word(random, 3) + " " + word(random, 2);
        city = CITIES.get(random.nextInt(CITIES.size()));
        country = word(random, 3);
        product = word(random, 4);
    }

    private static String word(Random random, int length) {
        String word = random.ints(length, 0, SYLLABLES.size())
                .mapToObj(SYLLABLES::get)
                .collect(Collectors.joining());
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    /** The same orders on every run, with ids from 0. */
    static List<Order> list(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(id -> new Order(id, random))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static List<Order> shuffled(int count) {
        List<Order> orders = list(count);
        Collections.shuffle(orders, new Random(2));
        return orders;
    }

    public int getId() {
        return id;
    }

    public int getQuantity() {
        return quantity;
    }

    public LocalDate getOrdered() {
        return ordered;
    }

    public BigDecimal getAmount() {
        return amount;
    }

    public String getCustomer() {
        return customer;
    }

    public String getCity() {
        return city;
    }

    public String getCountry() {
        return country;
    }

    public String getProduct() {
        return product;
    }

    /** The action of a row's button. */
    public void press() {}
}
