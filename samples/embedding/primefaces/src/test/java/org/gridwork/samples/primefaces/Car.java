package org.gridwork.samples.primefaces;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row for lazy models. It has no {@code equals}, and is made afresh by each load, as from a database. */
@Entity
public class Car {
    public enum Fuel {
        PETROL,
        DIESEL,
        ELECTRIC
    }

    private static final List<String> BRANDS = List.of("Audi", "Fiat", "Saab", "Volvo", "Audi Sport");

    @Id
    private int id;

    private String brand;
    private int seats;
    private BigDecimal price;

    @Enumerated(EnumType.STRING)
    private Fuel fuel;

    private boolean sold;
    private LocalDate built;
    private LocalDateTime seen;

    protected Car() {}

    Car(int id) {
        this.id = id;
        brand = BRANDS.get(Math.floorMod(id, BRANDS.size()));
        seats = 2 + Math.floorMod(id, 7);
        price = BigDecimal.valueOf(1000 + 50L * id, 2);
        fuel = Fuel.values()[Math.floorMod(id, 3)];
        sold = id % 4 == 0;
        built = LocalDate.of(2030, 1, 1).plusDays(id);
        seen = LocalDate.of(2031, 1, 1).atStartOfDay().plusHours(6L * id);
    }

    /** Those with the ids from 1. */
    static List<Car> first(int count) {
        return new CopyOnWriteArrayList<>(
                IntStream.rangeClosed(1, count).mapToObj(Car::new).collect(Collectors.toList()));
    }

    Car copy() {
        Car copy = new Car(id);
        copy.brand = brand;
        return copy;
    }

    public int getId() {
        return id;
    }

    public String getBrand() {
        return brand;
    }

    public void setBrand(String brand) {
        this.brand = brand;
    }

    public int getSeats() {
        return seats;
    }

    public BigDecimal getPrice() {
        return price;
    }

    public Fuel getFuel() {
        return fuel;
    }

    public boolean isSold() {
        return sold;
    }

    public LocalDate getBuilt() {
        return built;
    }

    public LocalDateTime getSeen() {
        return seen;
    }

    @Override
    public String toString() {
        return brand + " " + id;
    }
}
