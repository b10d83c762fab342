package org.gridwork.samples.showcase;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;

/** An article of the shop. */
public record Product(int id, String name, Category category, BigDecimal price, int stock, LocalDate added)
        implements Serializable {
    /** A shelf of the shop. */
    public enum Category {
        TEA,
        COFFEE,
        PANTRY,
        KITCHEN;

        @Override
        public String toString() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }
}
