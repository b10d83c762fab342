package org.gridwork.core.jpa;

import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Basic;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.PrePersist;
import jakarta.persistence.SecondaryTable;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Max;
import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.DayOfWeek;

/** Entities as an old application has them, whose getters do not tell what is stored. */
final class Ledger {
    private Ledger() {}

    @MappedSuperclass
    public abstract static class Identified<K extends Serializable> {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private K id;

        public K getId() {
            return id;
        }
    }

    @Entity(name = "Account")
    @Table(name = "accounts")
    public static class Account extends Identified<Long> {
        @Version
        private long ver;

        @Column(nullable = false, unique = true, length = 9)
        public String name;

        @Column(updatable = false)
        public String opener;

        @Column(insertable = false, columnDefinition = "varchar(9) default 'new'")
        public String state;

        @Basic(optional = false)
        @Column(nullable = false)
        public String code;

        @Column(name = "credit_limit")
        @Max(value = 1000, message = "too generous")
        public Integer credit;

        @Column(precision = 6, scale = 2)
        public BigDecimal balance;

        @Embedded
        public Address address;

        @Embedded
        @AttributeOverride(name = "city", column = @Column(name = "first_city", updatable = false))
        @AttributeOverride(name = "spot.north", column = @Column(name = "first_north"))
        @AttributeOverride(name = "spot.east", column = @Column(name = "first_east"))
        public Address origin;

        @PrePersist
        void number() {
            code = code == null ? "A-" + name : code;
        }
    }

    @Embeddable
    public static class Address {
        @Column(length = 9)
        public String city;

        @Embedded
        public Spot spot;
    }

    @Embeddable
    public record Spot(Integer north, Integer east) {}

    /** It has no version, and no getter for its id or its secret. */
    @Entity(name = "Entry")
    @Table(name = "entries")
    @SecondaryTable(name = "entry_notes")
    public static class Entry {
        @Id
        private int id;

        private String secret;
        private Integer weekday;
        public String title;

        @Column(table = "entry_notes")
        public String note;

        @ManyToOne
        @JoinColumn(name = "account_id")
        public Account account;

        @Column(name = "account_id", insertable = false, updatable = false)
        public Long accountId;

        protected Entry() {}

        Entry(int id, String secret, Integer weekday) {
            this.id = id;
            this.secret = secret;
            this.weekday = weekday;
        }

        /** What is shown is not what is stored. */
        public DayOfWeek getWeekday() {
            return weekday == null ? DayOfWeek.SUNDAY : DayOfWeek.of(weekday);
        }
    }

    @Entity(name = "Period")
    @Table(name = "periods")
    @Access(AccessType.PROPERTY)
    public static class Period {
        private String key;
        private String caption;
        private Timestamp stamp;

        @Id
        public String getCode() {
            return key;
        }

        public void setCode(String code) {
            key = code;
        }

        public String getTitle() {
            return caption;
        }

        public void setTitle(String title) {
            if ("".equals(title)) {
                throw new IllegalArgumentException("A period needs a title");
            }
            caption = title;
        }

        @Version
        protected Timestamp getTouched() {
            return stamp;
        }

        protected void setTouched(Timestamp touched) {
            stamp = touched;
        }
    }
}
