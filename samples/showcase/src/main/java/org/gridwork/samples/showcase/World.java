package org.gridwork.samples.showcase;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The countries, currencies and time zones that the JDK knows. */
@Named
@ApplicationScoped
public class World {
    /** An ISO 3166 country. */
    public record Country(
            String code, String name, @Nullable Currency currency) {}

    /** An ISO 4217 currency. */
    public record Money(String code, String name, int number, int decimals) {}

    /** A time zone, as it is now. */
    public record Zone(String id, BigDecimal hoursFromUtc, LocalDateTime localTime) implements Serializable {}

    private final List<Country> countries = Arrays.stream(Locale.getISOCountries())
            .map(code -> new Locale.Builder().setRegion(code).build())
            .map(place -> new Country(
                    place.getCountry(), place.getDisplayCountry(Locale.ENGLISH), Currency.getInstance(place)))
            .toList();

    public List<Country> getCountries() {
        return countries;
    }

    /** Those that some country uses. */
    public List<Money> getCurrencies() {
        return countries.stream()
                .map(Country::currency)
                .filter(Objects::nonNull)
                .distinct()
                .map(c -> new Money(
                        c.getCurrencyCode(),
                        c.getDisplayName(Locale.ENGLISH),
                        c.getNumericCode(),
                        c.getDefaultFractionDigits()))
                .sorted(Comparator.comparing(Money::code))
                .toList();
    }

    public List<Country> countriesUsing(@Nullable String currency) {
        return countries.stream()
                .filter(country -> country.currency() != null
                        && country.currency().getCurrencyCode().equals(currency))
                .toList();
    }

    public List<String> getZoneIds() {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.matches("(?!Etc|SystemV)\\w+/.*"))
                .sorted()
                .toList();
    }

    public List<Zone> getZones() {
        Instant now = Instant.now();
        return getZoneIds().stream()
                .map(id -> now.atZone(ZoneId.of(id)))
                .map(time -> new Zone(
                        time.getZone().getId(),
                        BigDecimal.valueOf(time.getOffset().getTotalSeconds() / 3600.0),
                        time.toLocalDateTime()))
                .toList();
    }
}
