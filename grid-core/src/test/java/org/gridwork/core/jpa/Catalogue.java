package org.gridwork.core.jpa;

import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Entities with each kind of association, of key and of inheritance. */
final class Catalogue {
    private Catalogue() {}

    @Entity(name = "Land")
    @Table(name = "lands")
    public static class Land {
        @Id
        public int id;

        public String name;
    }

    @Entity(name = "Maker")
    @Table(name = "makers")
    public static class Maker {
        @Id
        private int id;

        private String name;

        @ManyToOne
        private Land land;

        @ElementCollection(fetch = FetchType.EAGER)
        @CollectionTable(name = "phones")
        private Set<String> phones;

        protected Maker() {}

        Maker(int id, Land land) {
            this.id = id;
            this.land = land;
            name = "maker " + id;
            phones = new HashSet<>(Set.of("0" + id));
        }

        public int getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public Land getLand() {
            return land;
        }

        public Set<String> getPhones() {
            return phones;
        }
    }

    @Entity(name = "Product")
    public static class Product {
        @Id
        public int id;

        public String name;

        @ManyToOne(fetch = FetchType.LAZY)
        private Maker maker;

        @ManyToOne
        public Product successor;

        @OneToOne(mappedBy = "product", cascade = CascadeType.ALL)
        public Manual manual;

        @ElementCollection(fetch = FetchType.EAGER)
        @CollectionTable(name = "tags")
        public Set<String> tags = new HashSet<>();

        @OneToMany(mappedBy = "product", fetch = FetchType.EAGER, cascade = CascadeType.ALL)
        public List<Review> reviews = new ArrayList<>();

        @ManyToMany(fetch = FetchType.EAGER)
        public Set<Land> markets = new HashSet<>();

        public Maker getMaker() {
            return maker;
        }

        public void setMaker(Maker maker) {
            this.maker = maker;
        }
    }

    /** Its id is that of its product. */
    @Entity(name = "Leaflet")
    public static class Manual {
        @Id
        public int id;

        @MapsId
        @OneToOne
        @JoinColumn(name = "id")
        public Product product;

        public String name;
    }

    @Entity(name = "Review")
    public static class Review {
        @Id
        public int id;

        @ManyToOne
        public Product product;

        @ManyToOne
        public Land land;
    }

    @Embeddable
    public static class Route {
        @ManyToOne
        public Land goal;
    }

    @Entity(name = "Parcel")
    public static class Parcel {
        @Id
        public int id;

        @Embedded
        public Route route;
    }

    /** Its fields are not declared in the order of their names. */
    @Embeddable
    public static class Place implements Serializable {
        private static final long serialVersionUID = 1;

        @Column(length = 9)
        public String shelf;

        public int bay;

        @Override
        public boolean equals(Object other) {
            return other instanceof Place place && Objects.equals(place.shelf, shelf) && place.bay == bay;
        }

        @Override
        public int hashCode() {
            return Objects.hash(shelf, bay);
        }
    }

    @Entity(name = "Bin")
    public static class Bin {
        @EmbeddedId
        public Place id;

        public String name;
    }

    @Entity(name = "Slot")
    @IdClass(Place.class)
    public static class Slot {
        @Id
        @Column(length = 9)
        public String shelf;

        @Id
        public int bay;

        public String name;
    }

    @Embeddable
    public record OfferId(int landId, int edition) implements Serializable {}

    @Entity(name = "Offer")
    public static class Offer {
        @EmbeddedId
        public OfferId id;

        public String name;
    }

    public record DutyId(int land, int band) implements Serializable {}

    /** A part of its id is an association. */
    @Entity(name = "Duty")
    @IdClass(DutyId.class)
    public static class Duty {
        @Id
        @ManyToOne
        public Land land;

        @Id
        public int band;

        public String name;
    }

    @Entity(name = "Payment")
    public abstract static class Payment {
        @Id
        public int id;

        public String name;
    }

    @Entity(name = "Card")
    public static class Card extends Payment {
        public String detail;

        @ManyToOne
        public Land issuer;
    }

    @Entity(name = "Cash")
    public static class Cash extends Payment {}

    @Entity(name = "Party")
    @Inheritance(strategy = InheritanceType.JOINED)
    public static class Party {
        @Id
        public int id;

        public String name;
    }

    @Entity(name = "Firm")
    public static class Firm extends Party {
        public String detail;
    }

    @Entity(name = "Vehicle")
    @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
    public static class Vehicle {
        @Id
        public int id;

        public String name;
    }

    @Entity(name = "Van")
    public static class Van extends Vehicle {
        public String detail;
    }
}
