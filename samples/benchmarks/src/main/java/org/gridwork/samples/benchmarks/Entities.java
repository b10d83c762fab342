package org.gridwork.samples.benchmarks;

import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Month;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table of {@link IndexedColumns} as an entity, once for each type that its columns may have. */
public final class Entities {
    private Entities() {}

    /** Each kind has a required column {@code v} and a nullable one {@code w}. */
    @MappedSuperclass
    public abstract static class Row {
        @Id
        public int id;
    }

    /** Whole numbers. */
    @Entity(name = "OfInteger")
    @Table(name = "t")
    public static class OfInteger extends Row {
        @Basic(optional = false)
        public @Nullable Integer v;

        public @Nullable Integer w;
    }

    /** Decimals. */
    @Entity(name = "OfDecimal")
    @Table(name = "t")
    public static class OfDecimal extends Row {
        @Basic(optional = false)
        public @Nullable BigDecimal v;

        public @Nullable BigDecimal w;
    }

    /** Floats. */
    @Entity(name = "OfFloat")
    @Table(name = "t")
    public static class OfFloat extends Row {
        @Basic(optional = false)
        public @Nullable Float v;

        public @Nullable Float w;
    }

    /** Times with an offset. */
    @Entity(name = "OfInstant")
    @Table(name = "t")
    public static class OfInstant extends Row {
        @Basic(optional = false)
        public @Nullable OffsetDateTime v;

        public @Nullable OffsetDateTime w;
    }

    /** UUIDs. */
    @Entity(name = "OfUuid")
    @Table(name = "t")
    public static class OfUuid extends Row {
        @Basic(optional = false)
        public @Nullable UUID v;

        public @Nullable UUID w;
    }

    /** An enum, stored by its ordinal. */
    @Entity(name = "OfMonth")
    @Table(name = "t")
    public static class OfMonth extends Row {
        @Basic(optional = false)
        public @Nullable Month v;

        public @Nullable Month w;
    }

    /** Text. */
    @Entity(name = "OfText")
    @Table(name = "t")
    public static class OfText extends Row {
        @Basic(optional = false)
        public @Nullable String v;

        public @Nullable String w;
    }
}
