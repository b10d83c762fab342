package org.gridwork.core.jpa;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.PreUpdate;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;

/** The entities of the tests. */
final class Entities {
    static final List<Class<?>> ALL =
            List.of(Fruit.class, Thing.class, Order.class, Maker.class, Tea.class, LineId.class, Line.class);

    private Entities() {}

    @Entity
    @Table(name = "fruit")
    public static class Fruit {
        @Id
        int id;

        String name;

        public int getId() {
            return id;
        }

        public String getName() {
            return name;
        }
    }

    @Entity
    @Table(name = "things")
    public static class Thing {
        @Id
        int id;

        String name;
        Integer n;
        BigDecimal price;
        LocalDate due;
        Boolean sold;

        public int getId() {
            return id;
        }

        public void setId(int id) {
            this.id = id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public void setN(Integer n) {
            this.n = n;
        }

        public Integer getN() {
            return n;
        }

        public BigDecimal getPrice() {
            return price;
        }

        public void setPrice(BigDecimal price) {
            this.price = price;
        }

        public LocalDate getDue() {
            return due;
        }

        public Boolean getSold() {
            return sold;
        }
    }

    @Entity(name = "Sale")
    @Table(name = "orders")
    public static class Order {
        @Id
        int id;

        String customer;
        int employee;
        LocalDate orderDate;
        LocalDate shippedDate;
        BigDecimal freight;
        String shipName;
        String city;
        String region;
        String country;
        boolean late;

        public int getId() {
            return id;
        }

        public String getCustomer() {
            return customer;
        }

        public int getEmployee() {
            return employee;
        }

        public LocalDate getOrderDate() {
            return orderDate;
        }

        public LocalDate getShippedDate() {
            return shippedDate;
        }

        public BigDecimal getFreight() {
            return freight;
        }

        public String getShipName() {
            return shipName;
        }

        public String getCity() {
            return city;
        }

        public String getRegion() {
            return region;
        }

        public String getCountry() {
            return country;
        }

        public boolean getLate() {
            return late;
        }
    }

    @Entity
    @Table(name = "makers")
    public static class Maker {
        @Id
        int id;

        String city;

        public int getId() {
            return id;
        }

        public String getCity() {
            return city;
        }
    }

    @Entity
    @Table(name = "teas")
    public static class Tea {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        Integer id;

        @Version
        int version;

        String name;

        @Enumerated(EnumType.STRING)
        DayOfWeek picked;

        @ManyToOne(fetch = FetchType.LAZY)
        Maker maker;

        @ManyToOne
        Maker packer;

        public Integer getId() {
            return id;
        }

        public int getVersion() {
            return version;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public DayOfWeek getPicked() {
            return picked;
        }

        public Maker getMaker() {
            return maker;
        }

        public Maker getPacker() {
            return packer;
        }

        public String getLabel() {
            return name + "!";
        }

        @PreUpdate
        void trim() {
            name = name.strip();
        }
    }

    @Embeddable
    public static class LineId {
        int sale;
        int pos;

        public int getSale() {
            return sale;
        }

        public void setSale(int sale) {
            this.sale = sale;
        }

        public int getPos() {
            return pos;
        }

        public void setPos(int pos) {
            this.pos = pos;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof LineId id && id.sale == sale && id.pos == pos;
        }

        @Override
        public int hashCode() {
            return sale * 31 + pos;
        }
    }

    @Entity
    @Table(name = "sale_lines")
    public static class Line {
        @EmbeddedId
        LineId id;

        int quantity;

        public LineId getId() {
            return id;
        }

        public void setId(LineId id) {
            this.id = id;
        }

        public int getQuantity() {
            return quantity;
        }

        public void setQuantity(int quantity) {
            this.quantity = quantity;
        }
    }
}
