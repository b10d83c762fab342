package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.gridwork.core.data.Query;
import org.gridwork.core.data.RowSource;
import org.gridwork.core.filter.RowFilter;
import org.junit.jupiter.api.Test;

class RoundingConvertersTest extends PersistenceUnitTests {
    private static final OffsetDateTime NOON = OffsetDateTime.parse("2030-06-01T12:00Z");

    static final class Model {
        @Entity(name = "Fare")
        public static class Fare {
            @Id
            public int id;

            @Convert(converter = RoundedCents.class)
            public BigDecimal price;

            @Convert(converter = Seconds.class)
            public OffsetDateTime sold;
        }

        @Converter
        public static class RoundedCents implements AttributeConverter<BigDecimal, Long> {
            @Override
            public Long convertToDatabaseColumn(BigDecimal value) {
                return value == null
                        ? null
                        : value.setScale(2, RoundingMode.HALF_UP)
                                .unscaledValue()
                                .longValue();
            }

            @Override
            public BigDecimal convertToEntityAttribute(Long stored) {
                return stored == null ? null : BigDecimal.valueOf(stored, 2);
            }
        }

        @Converter
        public static class Seconds implements AttributeConverter<OffsetDateTime, Long> {
            @Override
            public Long convertToDatabaseColumn(OffsetDateTime value) {
                return value == null ? null : value.toEpochSecond();
            }

            @Override
            public OffsetDateTime convertToEntityAttribute(Long stored) {
                return stored == null ? null : Instant.ofEpochSecond(stored).atOffset(ZoneOffset.ofHours(5));
            }
        }
    }

    @Override
    Class<?> model() {
        return Model.class;
    }

    @Test
    void aValueThatAConverterWouldRoundKeepsTheRowsThatItKeepsInMemory() {
        for (int id = 1; id <= 4; id++) {
            Model.Fare fare = new Model.Fare();
            fare.id = id;
            fare.price = id == 4 ? null : BigDecimal.valueOf(98 + id, 2);
            fare.sold = id == 4 ? null : NOON.plusSeconds(id - 2);
            store(fare);
        }
        JpaSource<Model.Fare> fares = JpaSource.of(factory, Model.Fare.class);
        List<RowFilter> filters = new ArrayList<>(List.of(
                RowFilter.parse("price IN (1.004, 1.01)"),
                RowFilter.parse("price NOT IN (1.004)"),
                RowFilter.parse("NOT (price = 1.004)"),
                RowFilter.parse("IIF(price = 1.004, 1, 0) = 0"),
                RowFilter.field("sold").is(NOON),
                RowFilter.field("sold").is(NOON.plusNanos(500_000_000))));
        for (String operator : List.of("=", "<>", "<", "<=", ">", ">=")) {
            for (String value : List.of("0.996", "1", "1.004")) {
                filters.add(RowFilter.parse("price " + operator + " " + value));
            }
        }
        RowSource<Model.Fare> inMemory = RowSource.of(rows(fares, Query.all()));
        for (RowFilter filter : filters) {
            assertThat(ids(fares, filter)).as("%s", filter).isEqualTo(ids(inMemory, filter));
        }
        assertThat(ids(fares, RowFilter.parse("price >= 1.004"))).containsExactly(3);
    }

    private static List<Integer> ids(RowSource<Model.Fare> source, RowFilter filter) {
        return rows(source, Query.all().filteredBy(filter)).stream()
                .map(fare -> fare.id)
                .toList();
    }
}
