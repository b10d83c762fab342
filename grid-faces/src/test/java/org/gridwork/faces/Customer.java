package org.gridwork.faces;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Size;
import java.util.List;

/** A row with a part of its own, and a rule over two fields. */
@Entity(name = "Customer")
public class Customer {
    /** A group of constraints that applies only where a page names it. */
    public interface Strict {}

    @Embeddable
    public static class Address {
        @Size(max = 12)
        String city;

        Integer floor;

        public String getCity() {
            return city;
        }

        public void setCity(String city) {
            this.city = city;
        }

        public Integer getFloor() {
            return floor;
        }

        public void setFloor(Integer floor) {
            this.floor = floor;
        }
    }

    @Id
    int id;

    String name;
    String kind;
    int low = 1;
    int high = 5;

    @Embedded
    Address address;

    transient List<Address> others = List.of(address("Bath"));
    transient Customer parent;

    protected Customer() {}

    Customer(int id, String name, String city) {
        this.id = id;
        this.name = name;
        address = city == null ? null : address(city);
    }

    static Address address(String city) {
        Address address = new Address();
        address.city = city;
        return address;
    }

    public int getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getKind() {
        return kind;
    }

    public void setKind(String kind) {
        this.kind = kind;
    }

    public int getLow() {
        return low;
    }

    public void setLow(int low) {
        this.low = low;
    }

    public int getHigh() {
        return high;
    }

    public void setHigh(int high) {
        this.high = high;
    }

    public Address getAddress() {
        return address;
    }

    public List<Address> getOthers() {
        return others;
    }

    public Customer getParent() {
        return parent;
    }

    @AssertTrue(message = "Low must not be above high")
    public boolean isOrdered() {
        return low <= high;
    }

    @AssertTrue(message = "The range is too wide", groups = Strict.class)
    public boolean isNarrow() {
        return high - low < 10;
    }
}
