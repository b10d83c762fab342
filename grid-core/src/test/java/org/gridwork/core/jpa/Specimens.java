package org.gridwork.core.jpa;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.EnumeratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.Table;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** An entity with an attribute of each basic type of Jakarta Persistence 3.2, and of each kind of converter. */
@SuppressWarnings("deprecation") // @Temporal is what old entities have
final class Specimens {
    private Specimens() {}

    @Entity(name = "Specimen")
    @Table(name = "specimens")
    public static class Specimen {
        @Id
        public int id;

        public String note;
        public boolean plainFlag;
        public int plainInt;
        public long plainLong;
        public double plainDouble;
        public Boolean flag;
        public Byte tiny;
        public Short small;
        public Integer whole;
        public Long big;
        public Float single;
        public Double wide;
        public Character letter;
        public String words;

        @Column(precision = 30)
        public BigInteger huge;

        @Column(precision = 12, scale = 4)
        public BigDecimal amount;

        public UUID plainToken;
        public LocalDate localDay;
        public LocalTime localClock;
        public LocalDateTime localMoment;
        public OffsetTime offsetClock;
        public OffsetDateTime offsetMoment;
        public Instant instant;
        public Year vintage;

        @Temporal(TemporalType.DATE)
        public Date utilDay;

        @Temporal(TemporalType.TIME)
        public Date utilClock;

        @Temporal(TemporalType.TIMESTAMP)
        public Date utilMoment;

        @Temporal(TemporalType.TIMESTAMP)
        public Calendar calendar;

        public java.sql.Date sqlDay;
        public java.sql.Time sqlClock;
        public Timestamp sqlMoment;
        public Size byOrdinal;

        @Enumerated(EnumType.STRING)
        public Size byName;

        public Grade byValue;

        @Convert(converter = SizeCode.class)
        public Size byCode;

        @Convert(converter = YesNo.class)
        public Boolean yesNo;

        @Convert(converter = Cents.class)
        public BigDecimal cents;

        @Convert(converter = MonthText.class)
        public YearMonth monthText;

        @Convert(converter = Digits.class)
        public Integer digits;

        @Convert(converter = Reversed.class)
        public String reversed;

        @Convert(converter = Joined.class)
        public List<String> joined;

        public Sku sku;

        @Convert(converter = SettingsText.class)
        public Settings settings;

        public Settings serialised;
        public byte[] bytes;
        public char[] chars;

        @Lob
        public String essay;

        @Lob
        public byte[] picture;
    }

    /** Neither its names nor its codes are in the order of the constants. */
    public enum Size {
        SMALL,
        MEDIUM,
        LARGE
    }

    public enum Grade {
        FIRST(30),
        SECOND(20),
        THIRD(25);

        @EnumeratedValue
        final int code;

        Grade(int code) {
            this.code = code;
        }
    }

    public record Sku(String code) {}

    /** It has no equality of its own. */
    public static class Settings implements Serializable {
        private static final long serialVersionUID = 1;

        final String theme;

        Settings(String theme) {
            this.theme = theme;
        }
    }

    private static <A, B> B unlessNull(A value, Function<A, B> conversion) {
        return value == null ? null : conversion.apply(value);
    }

    @Converter
    public static class SizeCode implements AttributeConverter<Size, String> {
        @Override
        public String convertToDatabaseColumn(Size value) {
            return unlessNull(value, size -> size.name().substring(0, 1));
        }

        @Override
        public Size convertToEntityAttribute(String stored) {
            return unlessNull(stored, code -> Size.values()["SML".indexOf(code)]);
        }
    }

    @Converter
    public static class YesNo implements AttributeConverter<Boolean, String> {
        @Override
        public String convertToDatabaseColumn(Boolean value) {
            return unlessNull(value, yes -> yes ? "J" : "N");
        }

        @Override
        public Boolean convertToEntityAttribute(String stored) {
            return unlessNull(stored, "J"::equals);
        }
    }

    @Converter
    public static class Cents implements AttributeConverter<BigDecimal, Long> {
        @Override
        public Long convertToDatabaseColumn(BigDecimal value) {
            return unlessNull(value, sum -> sum.movePointRight(2).longValueExact());
        }

        @Override
        public BigDecimal convertToEntityAttribute(Long stored) {
            return unlessNull(stored, cents -> BigDecimal.valueOf(cents, 2));
        }
    }

    @Converter
    public static class MonthText implements AttributeConverter<YearMonth, String> {
        @Override
        public String convertToDatabaseColumn(YearMonth value) {
            return unlessNull(value, YearMonth::toString);
        }

        @Override
        public YearMonth convertToEntityAttribute(String stored) {
            return unlessNull(stored, YearMonth::parse);
        }
    }

    @Converter
    public static class Digits implements AttributeConverter<Integer, String> {
        @Override
        public String convertToDatabaseColumn(Integer value) {
            return unlessNull(value, String::valueOf);
        }

        @Override
        public Integer convertToEntityAttribute(String stored) {
            return unlessNull(stored, Integer::valueOf);
        }
    }

    @Converter
    public static class Reversed implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String value) {
            return unlessNull(value, text -> new StringBuilder(text).reverse().toString());
        }

        @Override
        public String convertToEntityAttribute(String stored) {
            return convertToDatabaseColumn(stored);
        }
    }

    @Converter
    public static class Joined implements AttributeConverter<List<String>, String> {
        @Override
        public String convertToDatabaseColumn(List<String> value) {
            return unlessNull(value, all -> String.join(",", all));
        }

        @Override
        public List<String> convertToEntityAttribute(String stored) {
            return unlessNull(stored, text -> List.of(text.split(",")));
        }
    }

    @Converter(autoApply = true)
    public static class SkuText implements AttributeConverter<Sku, String> {
        @Override
        public String convertToDatabaseColumn(Sku value) {
            return unlessNull(value, Sku::code);
        }

        @Override
        public Sku convertToEntityAttribute(String stored) {
            return unlessNull(stored, Sku::new);
        }
    }

    @Converter
    public static class SettingsText implements AttributeConverter<Settings, String> {
        @Override
        public String convertToDatabaseColumn(Settings value) {
            return unlessNull(value, settings -> settings.theme);
        }

        @Override
        public Settings convertToEntityAttribute(String stored) {
            return unlessNull(stored, Settings::new);
        }
    }
}
